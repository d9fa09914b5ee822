import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from '@nats-io/transport-node';
import { createClient, type Client } from '@rookery/client';
import * as contracts from '@rookery/contracts';
import { parse } from 'yaml';
import { checkMainJob } from '../e2e/main-job.ts';
import { mainJobScript } from '../kit/main-job-script.ts';
import { SERVICES } from '../kit/rookery.ts';
import { startScriptedModel, type ScriptedModel } from '../kit/scripted-model/index.ts';
import { runSql } from '../kit/servers/index.ts';
import { until } from '../kit/until.ts';
import { containerOfPod, makeSecrets } from './containers.ts';
import { CHART, render } from './helm.ts';
import { Installation } from './installation.ts';
import { componentOf, type Manifests } from './manifests.ts';
import { WITH_KEDA } from './releases.ts';

// These tests are the stages of one installation's life, in order.

const SOUL =
  'name: scribe\nintent: Keep notes.\npurpose: Keep notes.\ncapabilities: [shell_exec]\n';
const secrets = makeSecrets();
for (const key of Object.keys(secrets).filter((name) => name.endsWith('_PASSWORD'))) {
  secrets[key] = `7e@/:#?%2F, $x"\\${secrets[key]}`;
}

let chart: Manifests;
let model: ScriptedModel;
let cluster: Installation;
let api: Client;

const logOf = (component: string): string => cluster.running.get(component)!.output();
const violations = (): string[] =>
  logOf('nats').match(/.*(Violation|authentication error).*/gi) ?? [];

beforeAll(async () => {
  model = await startScriptedModel(mainJobScript);
  const values = { secrets: { providers: 'keys' }, souls: { files: { 'scribe.yaml': SOUL } } };
  chart = await render({ values, flags: WITH_KEDA });
  cluster = new Installation({
    containerOf: (component) =>
      containerOfPod(chart, component, { rookery: secrets, keys: model.env('anthropic') }),
    hostsOf: (component) =>
      chart
        .ofKind('Service')
        .filter((service) => componentOf(service) === component)
        .map(({ metadata }) => metadata.name),
    databasePassword: secrets.DATABASE_PASSWORD!,
  });
  await cluster.start();
  const url = `http://${cluster.addressOf('gateway')}`;
  api = createClient({ url, token: secrets.ROOKERY_TOKEN! });
}, 120_000);

afterAll(async () => {
  await cluster?.stop();
  await model?.close();
});

test('pods that start before the migration live, and are ready after it', async () => {
  const probes = (service: string) => chart.pod(service).spec.containers[0]!;
  for (const service of SERVICES) cluster.run(service);
  for (const service of SERVICES) {
    await cluster.untilAnswered(service, probes(service).livenessProbe!.httpGet!.path!);
  }
  expect((await cluster.get('gateway', '/readyz')).status).toBe(503);

  await cluster.migrate();
  for (const service of SERVICES) {
    await cluster.untilAnswered(service, probes(service).readinessProbe!.httpGet!.path!);
  }
  expect(await cluster.run('test').exited).toBe(0);
  await until(async () => (await api.listSouls()).items.some(({ name }) => name === 'scribe'));
}, 120_000);

test('the main job is done, within the permissions of NATS', async () => {
  const before = SERVICES.map((service) => logOf(service).length);
  const errors = (): string[] =>
    SERVICES.flatMap((service, at) => logOf(service).slice(before[at]).split('\n')).filter((line) =>
      line.includes('"level":"error"'),
    );
  await checkMainJob({ api, model, errors });

  const report = 'var/lib/rookery/workspaces/default/default/report.md';
  expect(existsSync(cluster.pathOf('tool-runner', report))).toBe(true);
  expect(violations()).toEqual([]);
}, 120_000);

test('times are right, though the database has another zone', async () => {
  const [turn] = (await api.listTurns()).items;
  expect(Math.abs(Date.parse(turn!.created_at) - Date.now())).toBeLessThan(600_000);
  const columns = await runSql<{ name: string }>(
    cluster.databaseUrl,
    "SELECT table_name AS name FROM information_schema.columns WHERE column_name = 'created_at'",
  );
  const astray = columns.map(
    ({ name }) =>
      `SELECT '${name}' FROM ${name} WHERE abs(extract(epoch FROM created_at - now())) > 600`,
  );
  expect(await runSql(cluster.databaseUrl, astray.join(' UNION '))).toEqual([]);
});

test("KEDA's address gives the demand, and only the scheduler has it", async () => {
  const { metadata } = chart.get('ScaledObject', 'agent-worker').spec!.triggers[0]!;
  const { pathname, port } = new URL(metadata.url!);
  const answer = await cluster.get('scheduler', pathname, Number(port));
  expect(await answer.json()).toHaveProperty(metadata.valueLocation!, expect.any(Number));
  for (const service of ['gateway', 'dashboard-api']) {
    for (const path of [pathname, '/metrics']) {
      expect(await (await cluster.get(service, path)).text()).not.toMatch(/"demand"|# TYPE/);
    }
  }
});

test('every metric and label of the dashboard and the alerts is exported', async () => {
  const scrape = async (service: string): Promise<string> =>
    (await cluster.get(service, '/metrics', 9464)).text();
  const exported = (await Promise.all(SERVICES.map(scrape))).join('\n');

  const queries: string[] = [];
  for (const file of ['dashboard.json', 'alerts.yaml']) {
    parse(readFileSync(join(CHART, 'files', file), 'utf8'), (key, value) => {
      if (key === 'expr') queries.push(value as string);
      return value;
    });
  }
  expect(queries.length).toBeGreaterThan(30);
  for (const query of queries) {
    const selectors = [...query.matchAll(/(\w+)\{([^}]*)\}/g)];
    const grouped = [...query.matchAll(/by \(([^)]*)\)/g)].flatMap(([, by]) => by!.split(', '));
    expect(selectors.length).toBeGreaterThan(0);
    for (const [, metric, matchers] of selectors) {
      const series = new RegExp(`^${metric}\\{(.*)\\}`, 'm').exec(exported)?.[1] ?? '';
      const labels = (text: string): string[] => text.match(/\w+(?==~?")/g) ?? [];
      // Prometheus adds the job.
      expect({ metric, labels: ['job', ...labels(series)] }).toEqual({
        metric,
        labels: expect.arrayContaining(['service', ...labels(matchers!), ...grouped]),
      });
    }
  }
});

describe('NATS', () => {
  const hints = Object.values(contracts)
    .filter((value) => typeof value === 'object' && 'payload' in value)
    .map(({ name }) => name);
  const calls = [
    ...Object.values(contracts.ANY_RUNNER),
    ...Object.values(contracts.oneRunner('a')),
  ];
  const SUBJECTS = [...hints, ...calls.map(({ name }) => name)];

  /** Those of Rookery's subjects that the server lets a service use. */
  async function allowed(user: string, use: 'publish' | 'subscribe'): Promise<string[]> {
    const pass = secrets[`NATS_${user.toUpperCase().replace('-', '_')}_PASSWORD`];
    const nats = await connect({ servers: cluster.addressOf('nats', 4222), user, pass });
    const refused: string[] = [];
    const listening = (async () => {
      for await (const status of nats.status()) {
        if (status.type === 'error') refused.push(Object(status.error).subject);
        if (refused.includes('the.end')) return;
      }
    })();
    for (const subject of [...SUBJECTS, 'the.end']) nats[use](subject);
    await listening;
    await nats.close();
    return SUBJECTS.filter((subject) => !refused.includes(subject));
  }

  test('lets a tool-runner publish on no subject, and hear only its requests', async () => {
    expect(hints).toContain('turns.delta');
    expect(await allowed('tool-runner', 'publish')).toEqual([]);
    expect(await allowed('tool-runner', 'subscribe')).toEqual(
      [contracts.pluginsInUse, contracts.releaseScope, ...calls].map(({ name }) => name),
    );
  });

  test('gives every subject a sender and a receiver, and commands only two senders', async () => {
    for (const use of ['publish', 'subscribe'] as const) {
      const each = await Promise.all(SERVICES.map((service) => allowed(service, use)));
      expect(new Set(each.flat())).toEqual(new Set(SUBJECTS));
      expect(SERVICES.filter((_, at) => each[at]!.includes('runner.run'))).toEqual(
        use === 'publish' ? ['dispatcher', 'agent-worker'] : ['tool-runner'],
      );
    }
  });
});
