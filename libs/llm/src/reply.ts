import { randomUUID } from 'node:crypto';
import { storable, toStorable } from '@rookery/contracts';
import type { AssistantMessage, ReplyPart } from '@rookery/contracts';

export interface DraftText {
  type: 'text';
  text: string;
}

export interface DraftCall {
  type: 'tool_call';
  providerId: string;
  name: string;
  arguments: string;
  fields: Record<string, unknown>;
}

export interface DraftOpaque {
  type: 'opaque';
  block: Record<string, unknown>;
}

/** A part of a reply that is still being streamed. */
export type Draft = DraftText | DraftCall | DraftOpaque;

/**
 * Makes streamed parts fit for the journal. Text is mended only here, because a character may
 * arrive in two halves. `stop` is undefined when the stream never said why it ended.
 */
export function finishReply(
  origin: string,
  drafts: Draft[],
  stop: AssistantMessage['stop'] | undefined,
): AssistantMessage {
  if (!stop) throw new Error('the stream ended before the reply did');
  const parts = drafts.filter((draft) => draft.type !== 'text' || draft.text).map(finishPart);
  return { role: 'assistant', origin, parts, stop };
}

/** Compatible servers leave counts out, or send null. */
export function tokenCount(count: number | null | undefined): number {
  return typeof count === 'number' && count > 0 ? Math.round(count) : 0;
}

function finishPart(draft: Draft): ReplyPart {
  if (draft.type === 'text') return { type: 'text', text: toStorable(draft.text) };
  if (draft.type === 'opaque') return { type: 'opaque', json: JSON.stringify(draft.block) };

  const fields = Object.entries(draft.fields).filter(([, value]) => value !== null);
  return {
    type: 'tool_call',
    id: `call_${randomUUID().replaceAll('-', '')}`,
    provider_id: toStorable(draft.providerId),
    name: toStorable(draft.name),
    arguments: draft.arguments.trim() ? toStorable(draft.arguments) : '{}',
    ...(fields.length > 0 && { provider_fields: storable(Object.fromEntries(fields)) }),
  };
}
