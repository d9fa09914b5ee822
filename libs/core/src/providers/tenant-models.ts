import { createModels, providerInfo, type Models } from '@rookery/llm';
import type { Environment, Platform } from '@rookery/platform';
import type { Rows } from '@rookery/platform/database';
import type { Reader } from '../operations/transaction.ts';
import { pluginsOf, type Active } from '../plugins/catalog.ts';
import { pluginProviders, withPluginProviders } from '../plugins/models.ts';

export type StoredKey = Pick<
  Rows.ProviderKey,
  'tenant_id' | 'provider' | 'key' | 'base_url' | 'model'
>;

export function keyContext({
  tenant_id,
  provider,
}: Pick<StoredKey, 'tenant_id' | 'provider'>): string {
  return `provider key:${tenant_id}:${provider}`;
}

/** The environment with a tenant's own keys in place of the operator's. */
export function environmentWith({ config, cipher }: Platform, keys: StoredKey[]): Environment {
  const env = { ...config.env };
  for (const stored of keys) {
    const provider = providerInfo(config.env, stored.provider);
    if (!provider) continue;
    // A key that cannot be opened must not give way to the operator's, at the tenant's address.
    env[provider.keyVariable] = cipher.open(stored.key, keyContext(stored)) ?? 'unreadable';
    if (stored.base_url) env[provider.urlVariable] = stored.base_url;
    if (stored.model) env.ROOKERY_MODEL = stored.model;
  }
  return env;
}

export async function tenantEnvironment(ctx: Reader): Promise<Environment> {
  const keys = await ctx.db.providerKey.findMany({ where: { tenant_id: ctx.tenantId } });
  return withPluginProviders(environmentWith(ctx.platform, keys), await pluginsOf(ctx));
}

export interface Access {
  env: Environment;
  models: Models;
}

const MAX_KEPT = 500;

/** The providers' clients, kept for each set of keys so that connections are reused. */
export class TenantModels {
  private readonly platform: Platform;
  private readonly kept = new Map<string, Access>();

  constructor(platform: Platform) {
    this.platform = platform;
  }

  for(keys: StoredKey[], plugins: Active[] = []): Access {
    const providing = plugins.filter(({ has }) => has.providers.length > 0);
    const id = [
      ...keys.flatMap(({ key, model }) => [key, model]),
      ...providing.flatMap(({ ref, has }) => [ref.key, ...has.providers]),
    ].join();
    let access = this.kept.get(id);
    if (!access) {
      const env = withPluginProviders(environmentWith(this.platform, keys), providing);
      // Each attempt is reserved against the budgets, so retrying is left to the caller.
      access = {
        env,
        models: createModels(env, { attempts: 1 }, pluginProviders(this.platform, providing)),
      };
      if (this.kept.size >= MAX_KEPT) this.kept.clear();
      this.kept.set(id, access);
    }
    return access;
  }
}

const outsideTurns = new WeakMap<Platform, TenantModels>();

/** For a call that no worker makes. */
export async function tenantAccess(ctx: Reader): Promise<Access> {
  const { platform, db, tenantId } = ctx;
  const models = outsideTurns.get(platform) ?? new TenantModels(platform);
  outsideTurns.set(platform, models);
  return models.for(
    await db.providerKey.findMany({ where: { tenant_id: tenantId } }),
    await pluginsOf(ctx),
  );
}
