// Rules for every import, also one of types alone. See also .dependency-cruiser.runtime.cjs.
const { devDependencies } = module.require('./package.json');

/** What each library may import besides itself. */
const LIBRARIES = {
  contracts: [],
  client: [],
  'plugin-sdk': ['contracts'],
  platform: ['contracts'],
  llm: ['platform', 'contracts'],
  core: ['plugin-host', 'plugin-sdk', 'llm', 'platform', 'contracts'],
  api: ['core', 'llm', 'platform', 'contracts'],
};

const WORKSPACE = '^(apps|libs|plugins|services)/';

/** Matches an installed package by its path, and a missing one by its name. */
function packages(...names) {
  return `(^|node_modules/)(${names.join('|')})(/|$)`;
}

const forbidden = [
  ...Object.entries(LIBRARIES).map(([name, allowed]) => ({
    name: `${name}-imports-downwards`,
    comment: 'Imports point one way: apps and services, api, core and llm, platform, contracts.',
    from: { path: `^libs/${name}/` },
    to: { path: WORKSPACE, pathNot: `^libs/(${[name, ...allowed].join('|')})/` },
  })),
  {
    name: 'plugin-host-imports-downwards',
    from: { path: '^libs/plugin-host/' },
    to: {
      path: WORKSPACE,
      pathNot: '^(plugins|libs/(plugin-host|plugin-sdk|platform|contracts))/',
    },
  },
  {
    name: 'services-stand-alone',
    comment: 'Services talk over the bus. Put shared code in a library.',
    from: { path: '^services/([^/]+)/' },
    to: { path: '^(apps|services)/', pathNot: '^services/$1/' },
  },
  {
    name: 'plugins-use-only-the-sdk',
    from: { path: '^plugins/([^/]+)/' },
    to: { path: WORKSPACE, pathNot: '^(plugins/$1|libs/plugin-sdk)/' },
  },
  {
    name: 'only-the-cli-composes-services',
    from: { path: '^apps/', pathNot: '^apps/cli/' },
    to: { path: '^services/' },
  },
  {
    name: 'core-knows-no-transport',
    from: { path: '^libs/core/' },
    to: {
      path: [
        packages('@nestjs', 'fastify', '@fastify'),
        '^(node:)?(http|https|http2)$',
        '^libs/platform/src/service/',
      ],
    },
  },
  {
    name: 'browser-safe',
    from: { path: '^(libs/(contracts|client)|apps/dashboard/src)/' },
    to: { dependencyTypes: ['core'] },
  },
  {
    name: 'dashboard-is-a-client',
    from: { path: '^apps/dashboard/' },
    to: {
      path: WORKSPACE,
      pathNot: '^(apps/dashboard/|libs/client/|libs/contracts/src/(board|markdown-cost))',
    },
  },
  {
    name: 'client-has-no-dependencies',
    from: { path: '^libs/client/' },
    to: { path: 'node_modules/' },
  },
  {
    name: 'no-development-dependency',
    comment: 'An installed package has only the dependencies. The dashboard ships as a bundle.',
    from: { path: WORKSPACE, pathNot: '^apps/dashboard/' },
    to: { path: packages(...Object.keys(devDependencies)), dependencyTypesNot: ['type-only'] },
  },
  {
    name: 'no-test-code',
    from: { path: WORKSPACE },
    to: { path: '^(tests|scripts)/' },
  },
  {
    name: 'resolvable',
    from: { path: WORKSPACE },
    to: { couldNotResolve: true },
  },
];

module.exports = {
  forbidden: forbidden.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    exclude: '^(apps|libs|plugins|services)/[^/]+/(node_modules/|test/|.*[.]test[.]ts$)',
    doNotFollow: 'node_modules',
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    skipAnalysisNotInRules: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
