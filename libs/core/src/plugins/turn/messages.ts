import { toolCallsOf, toStorable, type TranscriptMessage } from '@rookery/contracts';
import type { Message } from '@rookery/plugin-sdk';
import { z } from 'zod';

/** A bus message holds 768 KiB, and an event has other fields too. */
const MAX_BYTES = 400 * 1024;

export function argumentsIn(json: string): Record<string, unknown> {
  try {
    return z.record(z.string(), z.unknown()).parse(JSON.parse(json));
  } catch {
    return {};
  }
}

export function resultFor(
  message: TranscriptMessage & { role: 'tool' },
): Message & { role: 'toolResult' } {
  const { call_id: toolCallId, name: toolName, is_error: isError } = message;
  return {
    role: 'toolResult',
    toolCallId,
    toolName,
    isError,
    content: [{ type: 'text', text: message.content }],
  };
}

export function forPlugins(messages: TranscriptMessage[]): Message[] {
  return messages.map((message, index): Message => {
    if (message.role === 'tool') return { ...resultFor(message), index };
    if (message.role === 'user')
      return { role: 'user', index, content: [{ type: 'text', text: message.text }] };
    const content = message.parts.flatMap((part): (Message & { role: 'assistant' })['content'] => {
      if (part.type === 'opaque') return [];
      return part.type === 'text'
        ? [part]
        : [
            {
              type: 'toolCall',
              id: part.id,
              name: part.name,
              arguments: argumentsIn(part.arguments),
            },
          ];
    });
    return { role: 'assistant', index, content };
  });
}

/** As many of the newest as a hook's event has room for. */
export function forHooks(messages: TranscriptMessage[]): Message[] {
  const all = forPlugins(messages);
  let room = MAX_BYTES;
  return all.slice(
    all.findLastIndex((one) => (room -= Buffer.byteLength(JSON.stringify(one))) < 0) + 1,
  );
}

const Content = z.union([z.string(), z.array(z.object({ text: z.string().optional() }))]);

export function textIn(content: unknown): string {
  const parsed = Content.parse(content);
  return toStorable(
    typeof parsed === 'string' ? parsed : parsed.map(({ text = '' }) => text).join(''),
  );
}

const Given = z
  .array(z.object({ role: z.string(), index: z.int().optional(), content: z.unknown() }))
  .min(1);

/**
 * What a context engine has chosen, as a model can be shown it. A reply that it passes on stays
 * whole, with its signed parts. Throws if a provider would refuse the result.
 */
export function fromPlugin(given: unknown, originals: TranscriptMessage[]): TranscriptMessage[] {
  const messages = Given.parse(given).map(({ role, index, content }): TranscriptMessage => {
    const original = index === undefined ? undefined : originals[index];
    if (original?.role === 'assistant') return original;
    const text = textIn(content);
    if (original)
      return original.role === 'tool' ? { ...original, content: text } : { ...original, text };
    if (role === 'assistant')
      return { role, origin: 'plugin', stop: 'end', parts: [{ type: 'text', text }] };
    if (role === 'user') return { role, text };
    throw new Error('A tool result has lost its index.');
  });
  const open = new Set<string>();
  for (const message of [...messages, undefined]) {
    if (message?.role === 'tool' ? !open.delete(message.call_id) : open.size > 0)
      throw new Error('It has parted a tool call from its result.');
    if (message?.role === 'assistant') for (const { id } of toolCallsOf(message)) open.add(id);
  }
  if (messages[0]?.role !== 'user' || messages.at(-1)?.role === 'assistant')
    throw new Error("The first message must be the user's, and the last must not be a reply.");
  return messages;
}
