// For a provider that calls an HTTP service with a key.
export * from './account.ts';
export * from './failures.ts';
export * from './request.ts';
