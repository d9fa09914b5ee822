import { toStorable } from '@rookery/contracts';
import { qualifyModel } from '@rookery/llm';
import type { PromptChanges } from '@rookery/plugin-sdk/host';
import { z } from 'zod';
import type { Caller } from '../../providers/call-model.ts';
import { Superseded, type Journal } from '../../turns/journal.ts';
import { forHooks } from './messages.ts';

const MAX_PROMPT = 100_000;
const Lines = z.array(z.string()).nullish();

/** What plugins made of a turn's model, system prompt and tools. It is stored with the turn. */
export interface Shaping extends Omit<PromptChanges, 'prependContext' | 'appendContext'> {
  model?: string;
}

export interface Additions {
  before: string[];
  after: string[];
  /** In place of the briefing's own recall. */
  recalled?: string[];
}

/** Runs the hooks of a turn's start, and sets `turn.shaping`. The rest belongs in its briefing. */
export async function shapeTurn(
  { platform, turn, plugins, env }: Caller,
  journal: Journal,
): Promise<Additions> {
  const { context } = plugins.site;
  const prompt = turn.input.slice(0, MAX_PROMPT);
  if (journal.messages.length === 0) await plugins.ask('session_start', () => context);
  if (turn.cause === 'message')
    plugins.tell('message_received', () => ({
      from: turn.owner_id ?? 'group',
      content: prompt,
      timestamp: Date.now(),
    }));

  const { modelOverride, providerOverride } = await plugins.ask('before_model_resolve', () => ({
    prompt,
  }));
  const event = (): { prompt: string; messages: ReturnType<typeof forHooks> } => ({
    prompt,
    messages: forHooks(journal.context),
  });
  const changes = [
    await plugins.ask('before_prompt_build', event),
    await plugins.ask('before_agent_start', event),
  ];
  const all = (key: Exclude<keyof PromptChanges, 'toolsAllow'>): string[] =>
    changes.flatMap((one) => one[key] ?? []).map(toStorable);
  const [recalled, memoryPrompt] = await Promise.all([
    plugins.inSlot('memory', async (host, options) =>
      Lines.parse(await host.call('recall', { ...context, query: prompt }, options)),
    ),
    plugins.inSlot('memory', async (host, options) =>
      Lines.parse(
        await host.call('memoryPrompt', { ...context, tools: turn.soul.capabilities }, options),
      ),
    ),
  ]);

  const shaping: Shaping = {
    model: modelOverride && qualifyModel(env, modelOverride, providerOverride),
    systemPrompt: all('systemPrompt')[0],
    prependSystemContext: all('prependSystemContext').join('\n\n') || undefined,
    appendSystemContext:
      [...all('appendSystemContext'), memoryPrompt?.join('\n')].filter(Boolean).join('\n\n') ||
      undefined,
    toolsAllow: changes.find((one) => one.toolsAllow)?.toolsAllow,
  };
  if (turn.shaping || Object.values(shaping).some(Boolean)) {
    const written = await platform.database.sql`
      UPDATE turns u SET shaping = ${JSON.stringify(shaping)}::json FROM threads h
      WHERE u.id = ${turn.id}::uuid AND h.id = u.thread_id AND h.epoch = ${turn.epoch}::int RETURNING u.id`;
    if (written.length === 0) throw new Superseded();
    turn.shaping = shaping;
  }
  return {
    before: all('prependContext'),
    after: all('appendContext'),
    recalled: plugins.isMemoryOff ? [] : recalled?.map(toStorable),
  };
}

export function shapedPrompt(system: string, shaping: Shaping | null): string {
  if (!shaping) return system;
  const { prependSystemContext, systemPrompt = system, appendSystemContext } = shaping;
  return [prependSystemContext, systemPrompt, appendSystemContext].filter(Boolean).join('\n\n');
}
