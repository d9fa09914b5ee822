import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf } from '../libs/contracts/src/index.ts';
import { applyMigrations, readMigrations } from '../libs/platform/src/database/migrations.ts';
import { PACKAGE_ROOT } from '../libs/platform/src/package-root.ts';
import { startPostgres } from '../tests/kit/servers/postgres.ts';
import { diffToSchema } from './migrations/schema-diff.ts';

const USAGE = `Usage: npm run migration -- COMMAND [--prisma FOLDER]

  new NAME   Write the migration that takes the database to schema.prisma. NAME is snake_case.
  check      Fail if the migrations and schema.prisma disagree.
  squash     Replace all migrations with one. Databases that applied the old ones stop working.`;

const { values, positionals } = parseArgs({
  options: { prisma: { type: 'string', default: join(PACKAGE_ROOT, 'prisma') } },
  allowPositionals: true,
});
const schemaFile = join(values.prisma, 'schema.prisma');
const folder = join(values.prisma, 'migrations');

/** The SQL that a scratch database lacks, compared with the schema. */
async function missingSql(from: 'migrated' | 'empty'): Promise<string> {
  const postgres = await startPostgres();
  try {
    if (from === 'migrated') await applyMigrations(postgres.url, folder);
    return await diffToSchema(postgres.url, schemaFile);
  } finally {
    await postgres.stop();
  }
}

async function write(name: string, sql: string): Promise<void> {
  const last = (await readMigrations(folder)).at(-1);
  const number = String(Number.parseInt(last?.name ?? '0') + 1).padStart(4, '0');
  const target = join(folder, `${number}_${name}`);
  await mkdir(target);
  await writeFile(join(target, 'migration.sql'), sql);
  console.log(`Wrote ${relative('.', join(target, 'migration.sql'))}.`);
}

async function create(name: string): Promise<void> {
  const sql = await missingSql('migrated');
  if (!sql) throw new Error('The migrations already match the schema. Change schema.prisma first.');
  await write(name, sql);
}

async function check(): Promise<void> {
  const sql = await missingSql('migrated');
  if (sql) {
    throw new Error(
      `The migrations do not match schema.prisma. They lack:\n\n${sql}\n` +
        'Run "npm run migration -- new NAME".',
    );
  }
  console.log('The migrations match the schema.');
}

async function squash(): Promise<void> {
  const sql = await missingSql('empty');
  const storage = await readFile(join(values.prisma, 'storage.sql'), 'utf8').catch(() => '');
  for (const { name } of await readMigrations(folder)) {
    await rm(join(folder, name), { recursive: true });
  }
  await write('initial', storage ? `${sql}\n${storage}` : sql);
}

const [command, name = ''] = positionals;
try {
  if (command === 'new' && /^[a-z0-9_]+$/.test(name)) await create(name);
  else if (command === 'check') await check();
  else if (command === 'squash') await squash();
  else {
    console.error(USAGE);
    process.exitCode = 2;
  }
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
