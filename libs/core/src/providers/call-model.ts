import { setTimeout as sleep } from 'node:timers/promises';
import type { AssistantMessage } from '@rookery/contracts';
import {
  defaultMaxOutputTokens,
  ModelError,
  type CallOptions,
  type ModelReply,
  type ModelRequest,
} from '@rookery/llm';
import { costOf, worstCost } from '@rookery/llm/prices';
import type { Platform } from '@rookery/platform';
import type { Rows } from '@rookery/platform/database';
import { amountOf } from '../budgets/budgets.ts';
import { reserve, settle } from '../budgets/reserve.ts';
import {
  bytesOf,
  likelyTokens,
  mostTokens,
  requestBytes,
  type Measured,
} from '../compaction/size.ts';
import { NO_TENANT, transact } from '../operations/transaction.ts';
import { watchedCall } from '../plugins/turn/model-call.ts';
import type { TurnPlugins } from '../plugins/turn/turn-plugins.ts';
import { observedModelCall } from '../telemetry/model-call.ts';
import { chooseModels } from '../turns/choose-model.ts';
import type { ClaimedTurn } from '../turns/claim.ts';
import { Superseded } from '../turns/journal.ts';
import { MustWait } from '../turns/must-wait.ts';
import { holdKeysOf, liftHold, placeHold, takeProbe, tellOfProvider } from './holds.ts';
import type { Access } from './tenant-models.ts';

export interface Caller extends Access {
  platform: Platform;
  turn: ClaimedTurn;
  plugins: TurnPlugins;
  /** Ends a call in flight, and the waits between attempts. */
  abort: AbortSignal;
  yielding: AbortSignal;
}

export interface Ask extends Omit<CallOptions, 'signal'> {
  request: Omit<ModelRequest, 'model'>;
  measured?: Measured;
  /** Stores the reply before its cost is settled, so that a crash between them loses no reply. */
  keep(reply: AssistantMessage, measured: Measured | undefined): Promise<void>;
}

/** With another model to fall back on, patience is shorter. */
const PATIENCE = {
  last: { attempts: 5, waitMs: 60_000 },
  fallback: { attempts: 3, waitMs: 10_000 },
};

/** How often an unattended turn waits out an outage before it fails: about two hours in all. */
const MAX_PROVIDER_WAITS = 12;

interface Failure {
  model: string;
  error: ModelError;
  hold?: Rows.ProviderHold;
}

/** Gets one reply, by retries and fallbacks, within the budgets. Only this call is ever repeated. */
export async function callModel(caller: Caller, ask: Ask): Promise<void> {
  const { platform, turn, env } = caller;
  const models = chooseModels(env, turn);
  const failures: Failure[] = [];
  for (const model of models) {
    if (failures.length > 0) ask.onRetry?.();
    const failure = await tryModel(
      caller,
      ask,
      model,
      model === models.at(-1) ? 'last' : 'fallback',
    );
    if (!failure) return tellOfBypassedKeys(caller, failures);
    if (failure.error.kind === 'too_long') throw failure.error;
    failures.push(failure);
  }

  // No model here can see, or an image is broken. That must not end the thread for good.
  const images = [...(ask.request.images ?? [])];
  if (images.length > 0 && failures.some(({ error }) => error.kind === 'lasting')) {
    const fewer = new Map(images.length > 1 ? images.slice(-1) : []);
    return callModel(caller, { ...ask, request: { ...ask.request, images: fewer } });
  }

  // A person who is waiting is told at once. Unattended work waits for the provider instead.
  const curable = failures.find(({ error }) => error.kind !== 'lasting');
  const badKey = curable?.error.kind === 'credentials';
  if (
    !curable ||
    turn.cause === 'message' ||
    (!badKey && turn.provider_waits >= MAX_PROVIDER_WAITS)
  ) {
    const messages = failures.map(({ error }) => error.message);
    throw new ModelError(messages.join(' Then: '), { retryable: false });
  }
  const { model, error, hold } = curable;
  const backoff = badKey ? 0 : Math.min(30_000 * 2 ** turn.provider_waits, 900_000);
  const until = new Date(Math.max(hold?.until.getTime() ?? 0, platform.now().getTime() + backoff));
  const key = hold?.key ?? holdKeysOf(env, model).overloaded;
  throw new MustWait({
    kind: 'provider',
    key,
    until,
    badKey,
    reason: error.message,
    since: hold?.created_at,
  });
}

async function tellOfBypassedKeys({ platform, turn }: Caller, failures: Failure[]): Promise<void> {
  for (const { hold } of failures) {
    if (hold?.kind !== 'credentials') continue;
    const trouble = { ...hold, since: hold.created_at, badKey: true, bypassed: true };
    await transact(platform, turn.tenant_id, (tx) => tellOfProvider(tx, turn, trouble));
  }
}

async function tryModel(
  caller: Caller,
  ask: Ask,
  model: string,
  place: keyof typeof PATIENCE,
): Promise<Failure | undefined> {
  const { platform, turn, env, yielding } = caller;
  const { attempts, waitMs } = PATIENCE[place];
  const keys = holdKeysOf(env, model);
  const maxOutputTokens = ask.request.maxOutputTokens ?? defaultMaxOutputTokens(model);
  const request = { ...ask.request, model, maxOutputTokens };
  const inputTokens = mostTokens(model, requestBytes(request), ask.measured);
  const need = amountOf(
    worstCost(model, inputTokens, maxOutputTokens),
    inputTokens + maxOutputTokens,
  );
  const pause = (ms: number): Promise<void> => sleep(ms, undefined, { signal: yielding });
  let probed: Rows.ProviderHold | undefined;
  let waited = 0;

  for (let attempt = 1; ;) {
    yielding.throwIfAborted();
    const holdKeys = probed ? [] : Object.values(keys);
    const admission = await reserve(platform, turn, { model, need, holdKeys });
    if (admission.kind === 'over_budget')
      throw new MustWait({ kind: 'budget', key: admission.budget_id, need });
    if (admission.kind === 'held') {
      const { hold } = admission;
      const badKey = hold.kind === 'credentials';
      const left = hold.until.getTime() - platform.now().getTime();
      // A person may have just mended the account, so their message always tries it.
      if (
        (badKey && turn.cause === 'message') ||
        (left <= 0 && (await takeProbe(platform, hold)))
      ) {
        probed = hold;
      } else if (badKey || waited + left > waitMs) {
        const kind = badKey ? 'credentials' : 'overloaded';
        return { model, hold, error: new ModelError(hold.reason, { retryable: !badKey, kind }) };
      } else {
        const nap = Math.max(0, Math.min(left, 500)) + Math.random() * 100;
        waited += await pause(nap).then(() => nap);
      }
      continue;
    }
    if (admission.kind !== 'reserved') {
      throw admission.kind === 'paused' ? new MustWait({ kind: 'paused' }) : new Superseded();
    }

    const error = await callOnce(caller, ask, request, admission.id);
    const { kind } = error ?? {};
    const lifted = probed?.key;
    if (lifted && kind !== probed?.kind)
      await transact(platform, NO_TENANT, (tx) => liftHold(tx, lifted));
    if (!error) return undefined;

    const holds = kind === 'overloaded' || (kind === 'credentials' && turn.cause !== 'message');
    const hold = holds
      ? await placeHold(platform, { key: keys[kind], kind }, error, probed)
      : undefined;
    probed = undefined;
    if (!error.retryable || attempt >= attempts) return { model, error, hold };
    ask.onRetry?.();
    // The jitter keeps turns that failed together from coming back together.
    const backoff = 500 * 2 ** (attempt - 1) * (1 - Math.random() / 4);
    if (!hold) await pause(Math.min(error.retryAfterMs ?? backoff, waitMs));
    attempt += 1;
  }
}

/** Makes one reserved call and settles it. Returns the provider's failure, and throws any other. */
async function callOnce(
  { platform, turn, models, plugins, abort }: Caller,
  ask: Ask,
  request: ModelRequest,
  reservation: string,
): Promise<ModelError | undefined> {
  const call = { ...turn, id: reservation };
  const started = performance.now();
  let reply: ModelReply;
  try {
    reply = await observedModelCall(platform.config, request, () =>
      watchedCall(plugins, request, () =>
        models.call(request, { signal: abort, onText: ask.onText }),
      ),
    );
  } catch (error) {
    const status = error instanceof ModelError && !error.billable ? 'refused' : 'lost';
    await settle(platform, { call, status, duration_ms: Math.round(performance.now() - started) });
    if (error instanceof ModelError) return error;
    throw error;
  }

  const { model } = request;
  const { message, usage } = reply;
  const duration_ms = Math.round(performance.now() - started);
  const bytes = requestBytes(request);
  const tokens = usage.input_tokens + usage.cache_read_tokens + usage.cache_write_tokens;
  // Some servers report no usage. Token caps must hold there too.
  const counted =
    tokens + usage.output_tokens > 0
      ? usage
      : {
          ...usage,
          input_tokens: likelyTokens(bytes),
          output_tokens: likelyTokens(bytesOf(message)),
        };
  const charge = amountOf(
    costOf(model, counted),
    Object.values(counted).reduce((a, b) => a + b),
  );
  try {
    await ask.keep(message, tokens > 0 ? { model, bytes, tokens } : undefined);
  } finally {
    await settle(platform, { call, status: 'settled', charge, usage, duration_ms });
  }
  return undefined;
}
