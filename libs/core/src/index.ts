export {
  forgetEndedLogins,
  redeemCode,
  signOut,
  type Browser,
  type NewLogin,
} from './access/logins.ts';
export { expirePairings, isPairingPending, requestPairing } from './access/pairings.ts';
export { signInThroughSso, type SsoIdentity } from './access/sso.ts';
export { ensureFirstTenant } from './access/tenants.ts';
export { authenticate, countRequest } from './access/tokens.ts';
export { EventFeed, type Follower } from './events/event-feed.ts';
export { numberAllEvents, type StoredEvent } from './events/event-log.ts';
export { person, tenantWide } from './operations/access.ts';
export { forgetOldKeys } from './operations/idempotency.ts';
export { explain, invoke } from './operations/invoke.ts';
export type { Operation } from './operations/operation.ts';
export type { TokenHolder } from './operations/principal.ts';
export { Waiters } from './operations/waiters.ts';
export { redispatchTasks, requeueTurns, restartGates } from './recovery/lost-hints.ts';
export { OrphanedTurns } from './recovery/orphaned-turns.ts';
export { OPERATIONS } from './registry.ts';
export { pruneOldRecords } from './retention/prune.ts';
export { folderFingerprint } from './souls/folder-fingerprint.ts';
export { importFiles, type ImportReport } from './souls/import-files.ts';
export { dispatch } from './tasks/dispatch.ts';
export { runGates } from './tasks/gates.ts';
export { resendCancels } from './tools/runner-calls.ts';
export { Toolbox } from './tools/toolbox.ts';
export { CHECKPOINTS } from './turns/checkpoints.ts';
export { TurnWorker } from './turns/turn-worker.ts';
export { chargeLostCalls } from './budgets/reserve.ts';
export { serveAllWaiters } from './budgets/waiters.ts';
export { fireBeats } from './heartbeats/fire.ts';
export { resumeProviderWaits, withdrawSolvedNotices } from './providers/holds.ts';
export { measureBacklog } from './scaling/backlog.ts';
export { measureDemand, type Demand } from './scaling/demand.ts';
export { resealSecrets } from './providers/reseal.ts';
export { fireSchedules } from './schedules/fire.ts';
export { nextDue } from './time/timetable.ts';
export { pauseOf } from './health/pause-of.ts';
export { reader } from './operations/transaction.ts';
export { readWorkspaceFile } from './runner/index.ts';
export { answerConversation, type ConversationMessage } from './threads/conversation.ts';
export { MAX_IMAGE_BYTES, SHOWN_IMAGES } from './turns/images.ts';
export { withFiles, type Attached } from './turns/person-message.ts';
export { GrowingText, ReplyText } from './turns/reply-text.ts';
export { TurnWatcher, type WatchedTurn } from './turns/turn-watcher.ts';
export { Embedder } from './search/embedder.ts';
export { importSkills, skillFolders, skillsFingerprint } from './skills/import-folders.ts';
export { VaultWatcher } from './vault/watcher.ts';
export { endLongWaits } from './delegation/waiting.ts';
export { returnLapsedClaims } from './external/lapsed-claims.ts';
export { endLostRuns } from './satellite/runs.ts';
export { callRelayTool, type RelayClient } from './relay/call.ts';
export { listRelayTools, RELAY_TOOLS, TOOL_SETS } from './relay/catalogue.ts';
