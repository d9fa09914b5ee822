import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Env } from '../kit/process.ts';
import { startRookery, type Rookery } from '../kit/rookery.ts';
import {
  createDatabase,
  freePort,
  startNats,
  startRedis,
  tempFolder,
} from '../kit/servers/index.ts';
import { steps } from '../kit/steps.ts';
import { until } from '../kit/until.ts';
import { shellIn } from './shell.ts';

const folder = tempFolder('doctor');
const closedPort = await freePort();
const shell = shellIn(folder.path, { ROOKERY_PORT: String(closedPort) });
let rookery: Rookery;

beforeAll(async () => void (rookery = await startRookery({ database: 'embedded' })), 120_000);
afterEach(() => rookery.model.reset());
afterAll(() => Promise.all([rookery?.stop(), folder.remove()]));

/** The exit code, all that was printed, and each check's findings as "status: message". */
async function doctor(env: Env): Promise<Record<string, unknown>> {
  const { code, stdout, stderr } = await shell.with(env).run(['doctor', '--json']);
  const findings: { check: string; status: string; message: string }[] = JSON.parse(stdout);
  const byCheck = findings.map(({ check, status, message }) => [check, `${status}: ${message}`]);
  return { code, printed: stdout + stderr, ...Object.fromEntries(byCheck) };
}

const like = expect.stringMatching;

test('before the first start, only the missing model fails, and nothing is created', async () => {
  const { code, stdout } = await shell.run(['doctor']);

  expect(code).toBe(1);
  expect(stdout.match(/^failure.*/gm)).toEqual([like(/model +No model .* Set ANTHROPIC_API_KEY/)]);
  expect(existsSync(join(folder.path, '.rookery'))).toBe(false);
});

test.each(['anthropic', 'openai'] as const)(
  'beside a running Rookery, it makes a tool call over the %s protocol',
  async (protocol) => {
    const { model, home, token } = rookery;
    model.script(steps(({ tools }) => ({ calls: [{ name: tools[0]! }] }), 'Some number.'));
    const env = { ROOKERY_HOME: home, ROOKERY_TOKEN: token, ROOKERY_PORT: undefined };

    expect(await doctor({ ...env, ...model.env(protocol) })).toMatchObject({
      code: 0,
      database: 'ok: The embedded Postgres answers, and is up to date.',
      server: like(/^ok: Rookery runs at .* owner/),
      model: like(/^ok: .* called a tool/),
    });
    expect(model.requests.map(({ results }) => results)).toEqual([
      [],
      [{ number: expect.any(Number) }],
    ]);
    expect(model.refusals).toEqual([]);
  },
);

test('a model that calls no tool, and a missing sandbox, are only warnings', async () => {
  expect(await doctor({ ...rookery.model.env('openai'), PATH: folder.path })).toMatchObject({
    code: 0,
    model: like(/^warning: .* called no tool.* ROOKERY_MODEL/),
    sandbox: like(/^warning: .* Install bubblewrap/),
  });
});

test('all that is broken is named with its fix, soon, and with no secret', async () => {
  const { model, url } = rookery;
  model.script(() => ({ status: 500, message: 'No luck with scripted-model-key' }));
  mkdirSync(join(folder.path, 'souls'));
  shell.write('souls/broken.yaml', 'name: broken\n');
  const nowhere = `me:hush-hush@127.0.0.1:${closedPort}`;

  const found = await doctor({
    ...model.env('anthropic'),
    ROOKERY_URL: url,
    ROOKERY_TOKEN: 'hush-hush-token',
    ROOKERY_SOULS_DIR: 'souls',
    DATABASE_URL: `postgres://${nowhere}/rookery`,
    REDIS_URL: `redis://${nowhere}`,
    NATS_URL: `nats://${nowhere}`,
  });

  expect(found).toMatchObject({
    code: 1,
    database: like(/^failure: .*ECONNREFUSED.* DATABASE_URL/),
    redis: like(/^failure: .*ECONNREFUSED.* REDIS_URL/),
    nats: like(/^failure: .* NATS_URL/),
    server: like(/^failure: .* refuses ROOKERY_TOKEN/),
    files: like(/^failure: .*broken.yaml:1: .*purpose/),
    model: like(/^failure: .* answered 500/),
  });
  expect(found.printed).not.toMatch(/hush|scripted-model-key/);
  expect(model.requests).toHaveLength(2);
});

test("a cluster's stores are checked, and pending migrations are named", async () => {
  const [redis, nats, database] = await Promise.all([
    startRedis(),
    startNats(),
    createDatabase({ migrated: false }),
  ]);
  try {
    const env = { DATABASE_URL: database.url, REDIS_URL: redis.url, NATS_URL: nats.url };
    expect(await doctor(env)).toMatchObject({
      database: like(/^warning: .*0001_initial.* "rookery migrate"/),
      redis: 'ok: Redis answers.',
      nats: 'ok: NATS answers.',
    });
  } finally {
    await Promise.all([redis.stop(), nats.stop(), database.drop()]);
  }
});

test('an embedding model is asked once, and one that cannot embed is a failure', async () => {
  const env = { ...rookery.model.env('anthropic'), ...rookery.model.env('openai') };

  expect(await doctor({ ...env, ROOKERY_EMBEDDING_MODEL: 'openai/embedder' })).toMatchObject({
    code: 0,
    search: like(/^ok: openai\/embedder embeds text, in [1-9]\d* dimensions/),
  });
  expect(await doctor({ ...env, ROOKERY_EMBEDDING_MODEL: 'anthropic/any' })).toMatchObject({
    code: 1,
    search: like(/^failure: .*no embedding models/),
  });
});

test('a vault whose folder is gone is a failure', async () => {
  const { api, home, url, token } = rookery;
  const path = join(home, 'vaults', 'wiki');
  mkdirSync(path, { recursive: true });
  const { id } = await api.createVault({ path });
  rmSync(path, { recursive: true });
  await until(async () => (await api.getVault({ id })).problem);

  expect(await doctor({ ROOKERY_URL: url, ROOKERY_TOKEN: token })).toMatchObject({
    vaults: like(/^failure: wiki is not being indexed: .*vault remove/s),
  });
  await api.deleteVault({ id });
});

test('a bad setting is a finding like any other', async () => {
  expect(await doctor({ ROOKERY_PORT: 'eighty' })).toMatchObject({
    code: 1,
    settings: like(/^failure: ROOKERY_PORT: expected a whole number/),
  });
});
