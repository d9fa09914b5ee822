import { callerOf } from '@rookery/api';
import { RookeryError, type Spending } from '@rookery/contracts';
import {
  answerConversation,
  GrowingText,
  invoke,
  pauseOf,
  reader,
  type WatchedTurn,
} from '@rookery/core';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { call } from '../call.ts';
import { knownError, stillRunning, type Gateway } from '../gateway.ts';
import { Chunks } from './chunks.ts';
import { errorBody } from './errors.ts';
import { readCompletion } from './request.ts';

/** One request is one turn. It is answered when the turn ends, or can go on only with a person's help. */
export async function complete(
  gateway: Gateway,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<unknown> {
  const { platform, watcher } = gateway;
  const principal = await callerOf(platform, request);
  const {
    model,
    stream,
    withUsage,
    conversation: input,
  } = await readCompletion(request, platform.config);
  const idempotencyKey = request.headers['idempotency-key']?.toString();
  const invocation = { operation: answerConversation, principal, input, idempotencyKey };
  const { turn_id } = (await invoke(platform, watcher.waiters, invocation)) as { turn_id: string };

  const left = new AbortController();
  const onClose = (): void => {
    if (reply.raw.writableEnded) return;
    left.abort();
    // Hanging up is a front end's stop button. A caller with a key means to come back for the answer.
    if (idempotencyKey === undefined)
      call(gateway, principal, 'cancelTurn', { id: turn_id }).catch((error: unknown) =>
        knownError(error, platform.log),
      );
  };
  if (reply.raw.destroyed) onClose();
  else reply.raw.once('close', onClose);

  reply.header('x-rookery-turn-id', turn_id);
  const head = { id: `chatcmpl-${turn_id}`, created: Math.floor(Date.now() / 1000), model };
  const chunks = stream ? new Chunks(reply, head) : undefined;
  const growing = new GrowingText();
  let pause: string | undefined;
  try {
    const turn = await watcher.watch(turn_id, {
      signal: left.signal,
      onDelta: (delta) => chunks?.text(growing.take(delta)),
      async onOpen({ status, wait_kind, agent_id, created_at }) {
        if (status !== 'queued' || Date.now() - created_at.getTime() < 1000)
          return status === 'waiting' && wait_kind !== 'delegate';
        const agent = await platform.database.db.agent.findUniqueOrThrow({
          where: { id: agent_id },
        });
        return (pause = await pauseOf(reader(platform, principal.tenant_id), agent)) !== undefined;
      },
    });
    if (turn?.status !== 'completed') throw turn ? unanswered(turn, pause) : stillRunning(turn_id);

    const [content, usage] = [turn.response ?? '', usageOf(turn.usage)];
    chunks?.text(growing.finish(content));
    if (chunks) return chunks.finish(withUsage ? usage : undefined);
    const message = { role: 'assistant', content, refusal: null };
    return {
      ...head,
      object: 'chat.completion',
      choices: [{ index: 0, message, logprobs: null, finish_reason: 'stop' }],
      usage,
    };
  } catch (error) {
    const known = knownError(error, platform.log);
    if (chunks?.isOpen) return chunks.fail(errorBody(known));
    throw new RookeryError(known.code, known.message, { ...known.details, turn_id });
  } finally {
    chunks?.close();
  }
}

function unanswered(
  { id, status, error, waiting_for, wait_kind }: WatchedTurn,
  pause?: string,
): RookeryError {
  if (status === 'failed')
    return new RookeryError('unavailable', error ?? '', { code: 'turn_failed', status: 502 });
  if (status === 'cancelled')
    return new RookeryError('conflict', error ?? '', { code: 'turn_cancelled' });
  const problem = `${pause ?? `The agent waits for: ${waiting_for}`} The turn is kept, and its answer will be in the dashboard and at GET /api/turns/${id}.`;
  return wait_kind === 'budget' && !pause
    ? new RookeryError('rate_limited', problem, { code: 'insufficient_quota' })
    : new RookeryError('conflict', problem, { code: 'turn_waiting' });
}

/** Of all the turn's model calls. OpenAI counts cached input as part of the prompt. */
function usageOf({
  input_tokens,
  output_tokens,
  cache_read_tokens,
  cache_write_tokens,
}: Spending): object {
  const prompt_tokens = input_tokens + cache_read_tokens + cache_write_tokens;
  return {
    prompt_tokens,
    completion_tokens: output_tokens,
    total_tokens: prompt_tokens + output_tokens,
    prompt_tokens_details: { cached_tokens: cache_read_tokens },
  };
}
