import { toStorable, type TranscriptMessage } from '@rookery/contracts';
import { z } from 'zod';
import type { Caller } from '../../providers/call-model.ts';
import { forPlugins, fromPlugin } from './messages.ts';

const Assembled = z.object({ messages: z.unknown(), systemPromptAddition: z.string().optional() });

/** What a context engine would have the model shown. The journal keeps all that was said. */
export function assembled(
  { plugins, turn }: Caller,
  system: string,
  messages: TranscriptMessage[],
): Promise<{ system: string; messages: TranscriptMessage[]; measured: undefined } | undefined> {
  return plugins.inSlot('contextEngine', async (host, options) => {
    const input = {
      ...plugins.site.context,
      messages: forPlugins(messages),
      tokenBudget: turn.soul.context_budget,
    };
    const answer = Assembled.parse(await host.call('assemble', input, options));
    return {
      system: [system, answer.systemPromptAddition].filter(Boolean).join('\n\n'),
      messages: fromPlugin(answer.messages, messages),
      // The last request's size says nothing about one that may begin differently.
      measured: undefined,
    };
  });
}

export function summarized(
  { plugins }: Caller,
  messages: TranscriptMessage[],
  maxChars: number,
): Promise<string | undefined> {
  return plugins.inSlot('contextEngine', async (host, options) => {
    const input = { ...plugins.site.context, messages: forPlugins(messages), maxChars };
    const summary = z
      .string()
      .nullish()
      .parse(await host.call('summarize', input, options));
    return summary ? toStorable(summary) : undefined;
  });
}
