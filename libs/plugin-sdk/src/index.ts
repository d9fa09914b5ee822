export type * from './api.ts';
export * from './context.ts';
export type {
  HookContext,
  HookEvent,
  HookHandler,
  HookName,
  HookOptions,
  HookResult,
} from './hooks.ts';
export type * from './media.ts';
export * from './plugin-entry.ts';
export type * from './provider.ts';
export type * from './slots.ts';
export type * from './surfaces.ts';
export * from './tool-plugin.ts';
export * from './tools.ts';
export type * from './web.ts';
