import { RookeryError } from '@rookery/contracts';
import { tenantWide, type TokenHolder } from '@rookery/core';
import {
  callerOf,
  catalogOf,
  localHost,
  outside,
  type Active,
  type Catalog,
} from '@rookery/core/plugins';
import type { Caller } from '@rookery/plugin-sdk';
import type { Platform } from '@rookery/platform';
import type { Method } from '../socket/peer.ts';

const METHOD_MS = 60_000;

/** A plugin knows nothing of projects, and serves only the tenants that it is enabled for. */
export function admitted(holder: TokenHolder, plugin: Active, catalog: Catalog): Caller {
  const { allows, who } = tenantWide('operator');
  if (allows(holder) && catalog.for(holder.tenant_id).includes(plugin)) return callerOf(holder);
  throw new RookeryError('forbidden', `This is for ${who}, in a tenant that has the plugin.`);
}

export async function pluginMethod(platform: Platform, name: string): Promise<Method | undefined> {
  const catalog = await catalogOf(outside(platform));
  const plugin = catalog.active.find(({ has }) => has.methods.includes(name));
  if (!plugin) return undefined;
  return async ({ holder }, { params = {} }) => {
    const caller = admitted(holder, plugin, catalog);
    const host = await localHost(platform, plugin.ref);
    return host.call('method', { name, params, caller }, { timeoutMs: METHOD_MS });
  };
}
