// What the gateway needs to run bots.
export { WEBHOOK_PATH, webhookUrlOf } from './channels.ts';
export { CHAT_COMMANDS } from './commands.ts';
export * from './delivery.ts';
export { botsInEnvironment, registerBot, type EnvironmentBot } from './environment.ts';
export { handleInput } from './handle.ts';
export { inputLanes, nextInput, storeInput } from './inputs.ts';
export * from './lease.ts';
export type { WorkspaceFile } from './outbox.ts';
export { relayEvents, writeDraft, type Running } from './relay.ts';
export { secretsOf } from './secrets.ts';
export { kindOf } from './kinds.ts';
