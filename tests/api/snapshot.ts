import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runSql } from '../kit/servers/index.ts';
import type { Json } from '../kit/scripted-model/index.ts';
import type { Tenant } from '../kit/tenant.ts';
import { watch } from './watch.ts';

export function query({ rookery }: Tenant, sql: string): Promise<Json[]> {
  return runSql(rookery.env.DATABASE_URL!, sql);
}

/** All of a tenant's rows, in every table that has tenants, the plugins, and the files of its workspaces. */
export async function snapshot(tenant: Tenant): Promise<Record<string, Json[]>> {
  // A reader gives events their places, which the sweep would otherwise do at some later time.
  await watch(tenant.api);
  const tables = await query(
    tenant,
    `SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public' AND tablename !~ '^_|provider_holds'`,
  );
  const selects = tables.map(
    ({ name }) => `(
      SELECT coalesce(jsonb_agg(r ORDER BY r::text), '[]') FROM ${name} r
      WHERE ${name.startsWith('plugin') ? 'true' : `${name === 'tenants' ? 'id' : 'tenant_id'} = '${tenant.id}'`}
    ) AS ${name}`,
  );
  const [rows] = await query(tenant, `SELECT ${selects.join()}`);

  const folder = join(tenant.rookery.home, 'workspaces');
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .filter((path) => path.startsWith(join(folder, rows.tenants[0].name, '/')))
    .map((path) => [path, readFileSync(path, 'utf8')]);
  return { ...rows, files };
}
