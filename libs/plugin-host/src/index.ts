export { bundledPlugins, type BundledPlugin } from './bundled.ts';
export { CodeStore, digestOf } from './code-store.ts';
export { hostedChannel, type Host } from './host.ts';
export { Hosts } from './hosts.ts';
export type { Callbacks, Input, MethodName, Output } from './methods.ts';
export type { HostedChannel } from './channel.ts';
export { isSdkImport } from './sdk-imports.ts';
