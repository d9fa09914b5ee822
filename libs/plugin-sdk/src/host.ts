// For Rookery itself. It is not part of the packed SDK.
export * from './facts.ts';
export * from './hooks.ts';
export * from './registry.ts';
export * from './run-hooks.ts';
