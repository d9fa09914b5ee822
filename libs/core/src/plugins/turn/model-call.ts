import { textOf } from '@rookery/contracts';
import type { ModelReply, ModelRequest } from '@rookery/llm';
import { forHooks } from './messages.ts';
import type { TurnPlugins } from './turn-plugins.ts';

const MAX_TEXT = 50_000;

/** Tells the hooks that watch model calls of one attempt. */
export async function watchedCall(
  plugins: TurnPlugins,
  { model: qualified, system, messages }: ModelRequest,
  call: () => Promise<ModelReply>,
): Promise<ModelReply> {
  const { runId, sessionId } = plugins.site.context;
  const slash = qualified.indexOf('/');
  const about = {
    runId,
    sessionId,
    provider: qualified.slice(0, slash),
    model: qualified.slice(slash + 1),
  };
  const started = performance.now();
  const ended = (outcome: 'completed' | 'error'): void =>
    plugins.tell('model_call_ended', () => ({
      ...about,
      outcome,
      durationMs: Math.round(performance.now() - started),
    }));

  plugins.tell('model_call_started', () => about);
  plugins.tell('llm_input', () => ({
    ...{ ...about, systemPrompt: system.slice(0, MAX_TEXT), historyMessages: forHooks(messages) },
    prompt: messages.findLast((one) => one.role === 'user')?.text.slice(0, MAX_TEXT) ?? '',
  }));
  const reply = await call().catch((error: unknown) => {
    ended('error');
    throw error;
  });
  ended('completed');
  plugins.tell('llm_output', () => {
    const {
      input_tokens: input,
      output_tokens: output,
      cache_read_tokens: cacheRead,
      cache_write_tokens: cacheWrite,
    } = reply.usage;
    const usage = {
      input,
      output,
      cacheRead,
      cacheWrite,
      total: input + output + cacheRead + cacheWrite,
    };
    return { ...about, usage, assistantTexts: [textOf(reply.message)].filter(Boolean) };
  });
  return reply;
}
