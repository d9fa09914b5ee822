import { Scrubber, secretsIn, type Environment } from '@rookery/platform';
import { refreshIfOld } from '../mcp/refresh.ts';
import { reader } from '../operations/transaction.ts';
import { pluginTools } from '../plugins/turn/tools.ts';
import type { Caller } from '../providers/call-model.ts';
import { ownTools, serversOf } from './own-tools.ts';
import { likelySecrets, readSecrets } from './stored-secrets.ts';
import type { Toolbox } from './toolbox.ts';

export interface Equipment {
  toolbox: Toolbox;
  /** It knows the secrets that no runner is given, such as the providers' keys. */
  scrubber: Scrubber;
}

const scrubbers = new WeakMap<Environment, Scrubber>();

/** A turn's tools. For a tenant that has defined none, this asks the database nothing. */
export async function equip(caller: Caller, builtIn: Toolbox): Promise<Equipment> {
  const isBuiltIn = (name: string): boolean =>
    builtIn.tools.some(({ capability }) => capability === name);
  const withPlugins = builtIn.withPlugins(await pluginTools(caller, isBuiltIn));
  const { toolbox, scrubber } = await withOwnTools(caller, withPlugins);
  return { scrubber, toolbox: toolbox.only(caller.turn.shaping?.toolsAllow) };
}

async function withOwnTools({ platform, turn, env }: Caller, builtIn: Toolbox): Promise<Equipment> {
  if (!turn.has_own_tools) {
    const scrubber = scrubbers.get(env) ?? new Scrubber(secretsIn(env));
    scrubbers.set(env, scrubber);
    return { toolbox: builtIn, scrubber };
  }
  const ctx = reader(platform, turn.tenant_id);
  const servers = await serversOf(ctx, turn);
  for (const server of servers) await refreshIfOld(ctx, server);

  const holders = await ctx.sql<{ id: string; name: string; secrets: string }>`
    SELECT id, name, secrets FROM custom_tools WHERE tenant_id = ${ctx.tenantId}::uuid UNION ALL
    SELECT id, name, secrets FROM mcp_servers WHERE tenant_id = ${ctx.tenantId}::uuid`;
  const stored = holders.flatMap((holder) => likelySecrets(readSecrets(platform, holder) ?? {}));
  return {
    toolbox: builtIn.with(await ownTools(ctx, turn, servers)),
    scrubber: new Scrubber([...secretsIn(env), ...stored]),
  };
}
