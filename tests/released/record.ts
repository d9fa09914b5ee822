// `npm run fixtures` runs this under Jest, which starts Postgres. It rewrites this version's fixtures.
import { mkdirSync, writeFileSync } from 'node:fs';
import { VERSION } from '@rookery/platform';
import { obey } from '../api/obey.ts';
import { populate } from '../api/world.ts';
import { closeAtEnd, managedDatabase, newPlace } from '../backup/place.ts';
import { startRookery } from '../kit/rookery.ts';
import { SCRIPTED_EMBEDDING_MODEL } from '../kit/scripted-model/index.ts';
import { runSql } from '../kit/servers/index.ts';
import { newTenant } from '../kit/tenant.ts';
import { fixturePath, interfacesOf, printTables, ROOKERY_SECRET_KEY } from './fixtures.ts';
import { addRareRows } from './rare-rows.ts';

function write(file: string, value: unknown): void {
  // Prose is no promise. A field that is called `description` has a schema, and stays.
  const bare = (key: string, part: unknown) =>
    ['description', 'summary'].includes(key) && typeof part === 'string' ? undefined : part;
  writeFileSync(fixturePath(VERSION, file), `${JSON.stringify(value, bare)}\n`);
}

test(`records the fixtures of ${VERSION}`, async () => {
  const rookery = await startRookery({
    ...{ protocol: 'openai', script: obey },
    env: { ROOKERY_SECRET_KEY, ROOKERY_EMBEDDING_MODEL: SCRIPTED_EMBEDDING_MODEL },
  });
  closeAtEnd(rookery.stop);
  const tenant = await newTenant(rookery);
  const world = await populate(tenant);
  const { openApi, tools } = await interfacesOf(tenant);
  await addRareRows(tenant, world);
  mkdirSync(fixturePath(VERSION), { recursive: true });
  const backup = fixturePath(VERSION, 'backup.tar.gz');
  expect(await rookery.cli(['backup', backup])).toMatchObject({ code: 0 });

  const { url } = await managedDatabase();
  const copy = newPlace({ DATABASE_URL: url, ROOKERY_SECRET_KEY });
  expect(await copy.run(['restore', backup])).toMatchObject({ code: 0 });
  const columns = await runSql(
    url,
    `SELECT table_name AS name, array_agg(column_name::text ORDER BY ordinal_position) AS columns
     FROM information_schema.columns WHERE table_schema = 'public' AND table_name !~ '^_'
     GROUP BY 1 ORDER BY 1`,
  );
  const tables = await printTables(url, Object.fromEntries(columns.map((one) => [one.name, one])));
  expect(Object.keys(tables).filter((name) => tables[name]!.rows === 0)).toEqual([]);

  write('openapi.json', openApi);
  write('mcp-tools.json', tools);
  write('contents.json', { token: tenant.token, world, tables });
});
