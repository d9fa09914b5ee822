import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '@rookery/platform';
import { connectRelay } from '../kit/relay.ts';
import type { Json } from '../kit/scripted-model/index.ts';
import { runSql } from '../kit/servers/index.ts';
import type { Tenant } from '../kit/tenant.ts';

const FOLDER = join(PACKAGE_ROOT, 'tests/released/fixtures');

/** It seals nothing but the made-up secrets in the recorded backups. */
export const ROOKERY_SECRET_KEY = '5e'.repeat(32);

export function recordedVersions(): string[] {
  return readdirSync(FOLDER);
}

export function fixturePath(version: string, file = ''): string {
  return join(FOLDER, version, file);
}

export function readFixture(version: string, file: string): Json {
  return JSON.parse(readFileSync(fixturePath(version, file), 'utf8'));
}

/** What a running Rookery promises to programs. */
export async function interfacesOf(tenant: Tenant): Promise<{ openApi: Json; tools: Json[] }> {
  const { client } = await connectRelay(tenant);
  return {
    openApi: (await tenant.http('GET /api/openapi.json')).body,
    tools: (await client.listTools()).tools,
  };
}

export interface TablePrint {
  columns: string[];
  rows: number;
  hash: string;
}

/** A hash of these columns of each table, which later columns and tables leave as it is. */
export async function printTables(
  url: string,
  tables: Record<string, { columns: string[] }>,
): Promise<Record<string, TablePrint>> {
  const inUtc = `${url}${url.includes('?') ? '&' : '?'}options=-c%20TimeZone%3DUTC`;
  const prints: Record<string, TablePrint> = {};
  for (const [table, { columns }] of Object.entries(tables)) {
    const row = `ROW("${columns.join('", "')}")::text COLLATE "C"`;
    const [print] = await runSql(
      inUtc,
      `SELECT count(*)::int AS rows, md5(string_agg(${row}, '' ORDER BY ${row})) AS hash FROM ${table}`,
    );
    prints[table] = { columns, rows: print!.rows, hash: print!.hash };
  }
  return prints;
}
