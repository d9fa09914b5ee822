// What the scheduler and the gateway need to run plugins.
export { catalogOf, outside, type Active, type Catalog } from './catalog.ts';
export { callerOf } from './commands.ts';
export { localHost, stopLocalPlugins } from './local.ts';
export { noteFailure } from './store.ts';
export { announceInUse, applyPlugins } from './upkeep/apply.ts';
export { RENEW_SERVICES_MS, ServiceKeeper } from './upkeep/services.ts';
