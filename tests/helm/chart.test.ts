import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readConfig, SETTING_NAMES, VERSION } from '@rookery/platform';
import { SERVICES } from '../kit/rookery.ts';
import { CHART, helm, render } from './helm.ts';
import { componentOf, type Manifests } from './manifests.ts';
import { reaches, selects } from './reach.ts';
import { RELEASES } from './releases.ts';
import { schemaErrors, unknownKeys } from './validate.ts';

type Name = keyof typeof RELEASES;
const NAMES = Object.keys(RELEASES) as Name[];
const WITH_DATABASE = SERVICES.filter((name) => name !== 'tool-runner');
const charts = {} as Record<Name, Manifests>;

beforeAll(async () => {
  for (const name of NAMES) charts[name] = await render(RELEASES[name]);
});

describe.each(NAMES)('the %s release', (name) => {
  test('passes a strict lint', async () => {
    const release =
      name === 'upgrade' ? { values: { autoscaling: { mode: 'keda' } } } : RELEASES[name];
    expect(await helm(['lint', '--strict', CHART], release)).toContain('0 chart(s) failed');
  });

  test('fits the schemas, with names that Kubernetes takes', async () => {
    const { all } = charts[name];
    expect(await schemaErrors(all)).toEqual([]);
    for (const { metadata } of all) expect(metadata.name).toMatch(/^[a-z][a-z0-9-]{0,61}[a-z0-9]$/);
    expect(new Set(all.map((one) => `${one.kind}/${one.metadata.name}`)).size).toBe(all.length);
  });

  test('holds no Secret, and is the same at each render', async () => {
    expect(charts[name].ofKind('Secret')).toEqual([]);
    expect(await render(RELEASES[name])).toEqual(charts[name]);
  });

  test('has selectors that pick their own component alone', () => {
    const { all, pods } = charts[name];
    for (const manifest of all.filter(({ kind }) => kind !== 'PodMonitor')) {
      const { selector, podSelector = selector } = Object(manifest.spec);
      if (!podSelector) continue;
      const query = manifest.kind === 'Service' ? { matchLabels: selector } : podSelector;
      const picked = pods.filter(({ labels }) => selects(query, labels));
      expect(picked.map((pod) => pod.component)).toEqual([componentOf(manifest)]);
    }
  });

  test('confines every pod, and gives services settings that Rookery reads', () => {
    for (const { spec } of charts[name].pods) {
      expect(spec).toMatchObject({
        enableServiceLinks: false,
        automountServiceAccountToken: false,
        securityContext: { runAsNonRoot: true },
        containers: [{ securityContext: { readOnlyRootFilesystem: true } }],
      });
    }
    for (const service of SERVICES) {
      const env = charts[name].settings(service);
      const ours = Object.keys(env).filter((variable) => variable.startsWith('ROOKERY_'));
      expect(SETTING_NAMES).toEqual(expect.arrayContaining(ours));
      const { ROOKERY_LINGER_SECONDS, ROOKERY_DRAIN_SECONDS } = readConfig(env);
      expect(charts[name].pod(service).spec.terminationGracePeriodSeconds).toBeGreaterThan(
        ROOKERY_LINGER_SECONDS + ROOKERY_DRAIN_SECONDS + 45,
      );
    }
  });
});

test('no manifest has a key that Kubernetes does not know', () => {
  const service = charts.default.get('Service', 'gateway');
  const misspelt = { ...service, spec: { ports: [{ port: 80, targetport: 'http' }] } };
  const all = NAMES.flatMap((name) => charts[name].all);
  expect(unknownKeys([...all, misspelt])).toEqual([expect.stringContaining('targetport')]);
});

test('the default image is of this version', () => {
  expect(charts.default.pod('gateway').spec.containers[0]?.image).toBe(`rookery:${VERSION}`);
});

test('each secret reaches only those who need it', () => {
  const readers: Record<string, string[]> = {};
  for (const { component, spec } of charts.production.pods) {
    const { env = [], envFrom = [] } = spec.containers[0]!;
    const keys = env.flatMap(({ valueFrom }) => valueFrom?.secretKeyRef?.key ?? []);
    for (const key of [...keys, ...envFrom.map(({ secretRef }) => `all of ${secretRef?.name}`)]) {
      readers[key] = [...(readers[key] ?? []), component].sort();
    }
    expect(spec.volumes?.filter((volume) => volume.secret) ?? []).toEqual([]);
  }
  expect(readers).toEqual({
    DATABASE_URL: [...WITH_DATABASE, 'migration'].sort(),
    REDIS_URL: WITH_DATABASE.toSorted(),
    ROOKERY_SECRET_KEY: [...WITH_DATABASE, 'migration'].sort(),
    ROOKERY_OLD_SECRET_KEY: [...WITH_DATABASE, 'migration'].sort(),
    OTEL_EXPORTER_OTLP_HEADERS: SERVICES.toSorted(),
    ROOKERY_TOKEN: ['migration'],
    ROOKERY_OIDC_CLIENT_SECRET: ['dashboard-api'],
    'all of rookery-providers': ['agent-worker', 'dashboard-api', 'gateway', 'scheduler'],
    'all of rookery-channels': ['gateway'],
    'all of rookery-search': ['tool-runner'],
    NATS_GATEWAY_PASSWORD: ['gateway'],
    NATS_DASHBOARD_API_PASSWORD: ['dashboard-api'],
    NATS_SCHEDULER_PASSWORD: ['scheduler'],
    NATS_DISPATCHER_PASSWORD: ['dispatcher'],
    NATS_AGENT_WORKER_PASSWORD: ['agent-worker'],
    NATS_TOOL_RUNNER_PASSWORD: ['tool-runner'],
  });
});

test('values reach the pods as they were written', () => {
  const { customised } = charts;
  expect(customised.settings('dashboard-api')).toMatchObject({
    ROOKERY_DAILY_UNPRICED_TOKENS: '80000000',
    ROOKERY_DAILY_USD: '12.5',
    ROOKERY_PROXY_HOPS: '2',
    ROOKERY_OIDC_ROLES: 'group:$$(a)=admin',
    NATS_URL: 'nats://dashboard-api@a.bus,nats://dashboard-api@b.bus:4333',
  });
  expect(customised.pod('migration').spec.containers[0]?.env).toContainEqual({
    name: 'DATABASE_URL',
    valueFrom: { secretKeyRef: { name: 'db-app', key: 'uri' } },
  });
  expect(customised.pod('tool-runner').spec).toMatchObject({
    nodeSelector: { pool: 'sandboxes' },
    tolerations: [{ key: 'spot' }, { key: 'sandbox' }],
  });
});

describe('the network', () => {
  const outside = { labels: {} };
  const inNamespace = (namespace: string) => ({ namespace, labels: {} });

  test('lets only their clients reach the bundled stores', () => {
    const chart = charts.default;
    const clientsOf = (store: string, port: number): string[] =>
      chart.pods.map((pod) => pod.component).filter((from) => reaches(chart, from, store, port));
    expect(clientsOf('postgres', 5432).sort()).toEqual([...WITH_DATABASE, 'migration'].sort());
    expect(clientsOf('redis', 6379).sort()).toEqual(WITH_DATABASE.toSorted());
    expect(clientsOf('nats', 4222).sort()).toEqual(SERVICES.toSorted());
    expect(reaches(chart, inNamespace('agents'), 'postgres', 5432)).toBe(false);
  });

  test('keeps tool-runners from managed stores, private addresses and the other services', () => {
    const open = (to: Parameters<typeof reaches>[2]): number[] =>
      [53, 80, 443, 3000, 4222, 4318, 5432, 6379, 6432].filter((port) =>
        reaches(charts.production, 'tool-runner', to, port),
      );
    expect(open(outside)).toEqual([53, 80, 443, 4222]);
    for (const address of ['169.254.169.254', '172.20.0.1', '192.168.0.1']) {
      expect(open({ ...outside, address })).toEqual([53, 4222]);
    }
    expect(reaches(charts.customised, 'tool-runner', outside, 443)).toBe(false);
    expect(open(inNamespace('other'))).toEqual([53, 4222, 4318]);
    expect(open('gateway')).toEqual([]);
  });

  test('lets in the ingress, KEDA, Prometheus and the test', () => {
    const { production, customised } = charts;
    expect(reaches(production, outside, 'gateway', 3000)).toBe(true);
    expect(reaches(production, outside, 'scheduler', 3000)).toBe(false);
    expect(reaches(production, outside, 'gateway', 9464)).toBe(false);
    expect(reaches(production, inNamespace('keda'), 'scheduler', 3000)).toBe(true);
    for (const service of SERVICES) {
      expect(reaches(production, inNamespace('monitoring'), service, 9464)).toBe(true);
    }
    expect(reaches(customised, inNamespace('other'), 'gateway', 3000)).toBe(false);
    expect(reaches(customised, 'test', 'scheduler', 3000)).toBe(true);
    expect(reaches(production, 'test', 'tool-runner', 3000)).toBe(true);
    expect(reaches(production, inNamespace('other'), 'tool-runner', 3000)).toBe(false);
  });

  test('has an ingress that leads to neither /scale nor /metrics', () => {
    const { rules, tls } = charts.production.get('Ingress', 'ingress').spec!;
    expect(rules?.[0]?.http?.paths.map(({ path, backend }) => [path, backend.service])).toEqual([
      ['/', { name: 'rookery-dashboard-api', port: { name: 'http' } }],
      ...['/api', '/hooks', '/mcp', '/v1', '/ws'].map((path) => [
        path,
        { name: 'rookery-gateway', port: { name: 'http' } },
      ]),
    ]);
    for (const { spec } of charts.production.ofKind('Service')) {
      expect(spec?.ports?.map((port) => port.targetPort)).toEqual(['http']);
    }
    expect(tls).toEqual([{ hosts: ['rookery.example.org'], secretName: 'rookery-tls' }]);
    expect(charts.production.settings('gateway')).toMatchObject({
      ROOKERY_URL: 'https://rookery.example.org',
      ROOKERY_PROXY_HOPS: '1',
    });
  });
});

describe('scaling', () => {
  test.each([
    ['default', 'HorizontalPodAutoscaler'],
    ['upgrade', 'ScaledObject'],
    ['production', 'ScaledObject'],
  ] as const)(
    'in the %s release, one autoscaler owns the replicas of each service',
    (name, kind) => {
      const chart = charts[name];
      const scalers = [...chart.ofKind('HorizontalPodAutoscaler'), ...chart.ofKind('ScaledObject')];
      for (const service of SERVICES) {
        const { metadata, spec } = chart.get('Deployment', service);
        const own = scalers.filter((one) => one.spec?.scaleTargetRef.name === metadata.name);
        expect(own).toMatchObject([service === 'agent-worker' ? { kind } : {}]);
        expect(spec).not.toHaveProperty('replicas');
      }
    },
  );

  test('KEDA starts a worker for each set of slots in demand, from none', () => {
    const { ROOKERY_WORKER_SLOTS, ROOKERY_MAX_TENANT_TURNS } =
      charts.production.settings('scheduler');
    const url = 'http://rookery-scheduler.agents.svc.cluster.local:3000/scale';
    const metadata = { url, valueLocation: 'demand', targetValue: ROOKERY_WORKER_SLOTS };
    expect(charts.production.get('ScaledObject', 'agent-worker').spec).toMatchObject({
      minReplicaCount: 0,
      maxReplicaCount: Number(ROOKERY_MAX_TENANT_TURNS) / Number(ROOKERY_WORKER_SLOTS),
      triggers: [{ type: 'metrics-api', metadata }],
    });
  });

  test('without KEDA a worker always runs', () => {
    const hpa = charts.default.get('HorizontalPodAutoscaler', 'agent-worker');
    expect(hpa.spec?.minReplicas).toBe(1);
    const fixed = charts['old and small'];
    expect(fixed.get('Deployment', 'agent-worker').spec?.replicas).toBe(1);
    expect(fixed.ofKind('HorizontalPodAutoscaler')).toEqual([]);
  });
});

test('the migration is a hook, except where its database comes with the same install', () => {
  const hookOf = (name: Name) =>
    charts[name].get('Job', 'migration').metadata.annotations?.['helm.sh/hook'];
  expect(hookOf('production')).toBe('pre-install,pre-upgrade');
  expect(hookOf('upgrade')).toBe('pre-install,pre-upgrade');
  expect(hookOf('default')).toBeUndefined();
  const hook = JSON.stringify(charts.production.pod('migration').spec);
  expect(charts.production.all.filter(({ metadata }) => hook.includes(metadata.name))).toEqual([]);
});

test('only tool-runners get the workspaces and what the sandbox needs', () => {
  const { pods } = charts.production;
  const special = pods.filter(({ spec }) =>
    /Unconfined|Claim|hostUsers/.test(JSON.stringify(spec)),
  );
  expect(special).toMatchObject([
    {
      component: 'tool-runner',
      spec: { hostUsers: false, containers: [{ securityContext: { procMount: 'Unmasked' } }] },
    },
  ]);
  expect(charts.production.pod('tool-runner').spec.affinity).toBeUndefined();
  expect(charts.default.pod('tool-runner').spec.affinity).toHaveProperty('podAffinity');
  expect(charts.customised.pod('tool-runner').spec.runtimeClassName).toBe('kata');
  expect(charts.default.settings('tool-runner').ROOKERY_SANDBOX).toBe('auto');
  expect(charts.customised.settings('tool-runner').ROOKERY_SANDBOX).toBe('bubblewrap');
});

test('every service has a disruption budget, unless it would keep a node from draining', () => {
  const budgeted = (name: Name) =>
    charts[name].ofKind('PodDisruptionBudget').map(componentOf).sort();
  expect(budgeted('production')).toEqual(SERVICES.toSorted());
  expect(budgeted('default')).toEqual(WITH_DATABASE.toSorted());
});

test("the alerts go by the PodMonitor's job, and the dashboard arrives whole", () => {
  const { all } = charts.production;
  const monitor = all.find(({ kind }) => kind === 'PodMonitor')!;
  const rules = JSON.stringify(all.find(({ kind }) => kind === 'PrometheusRule'));
  expect(new Set(rules.match(/(?<=job=\\")[^\\]+/g))).toEqual(
    new Set([`agents/${monitor.metadata.name}`]),
  );
  expect(charts.production.get('ConfigMap', 'grafana').data).toEqual({
    'rookery.json': readFileSync(join(CHART, 'files', 'dashboard.json'), 'utf8'),
  });
});

test('the notes state the connections that a size needs', async () => {
  const values = { postgres: { pool: 5 }, services: { 'agent-worker': { maxReplicas: 40 } } };
  // Services at 6, 4, 3, 4 and 40 pods, and a quarter more of each in a rollout.
  const needed = (8 + 5 + 4 + 5 + 50) * 5 + 3;
  expect(await helm(['install', 'rookery', CHART, '--dry-run=client'], { values })).toContain(
    `Database: up to ${needed} connections`,
  );
});
