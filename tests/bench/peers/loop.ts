import Anthropic from '@anthropic-ai/sdk';
import type { TakeTurn } from '../workload.ts';
import type { Note, PeerContext } from './peer.ts';

type Step = <T>(name: string, work: () => Promise<T>) => Promise<T>;

/** The Anthropic SDK in a loop. A step is a call with the insert of its message. */
export async function sdkLoop(
  { pool, prompt, writeMemory }: PeerContext,
  step: Step,
): Promise<TakeTurn> {
  await pool.query(`
    CREATE TABLE messages (thread text, seq int, message jsonb NOT NULL, PRIMARY KEY (thread, seq))`);
  const client = new Anthropic({ maxRetries: 0, openTelemetry: false });
  const { model, max_tokens, system, tools } = prompt;
  const transcripts = new Map<string, Anthropic.MessageParam[]>();

  return async ({ agent, thread, text }) => {
    const messages = transcripts.get(thread) ?? [];
    transcripts.set(thread, messages);

    async function append<Message extends Anthropic.MessageParam>(
      name: string,
      make: () => Promise<Message>,
    ): Promise<Message> {
      const message = await step(name, async () => {
        const made = await make();
        const row = [thread, messages.length + 1, JSON.stringify(made)];
        await pool.query('INSERT INTO messages VALUES ($1, $2, $3)', row);
        return made;
      });
      messages.push(message);
      return message;
    }

    await append('input', async () => ({ role: 'user', content: text }));
    for (;;) {
      const { content } = await append('model', async () => {
        const stream = client.messages.stream({ model, max_tokens, system, tools, messages });
        return { role: 'assistant', content: (await stream.finalMessage()).content };
      });

      const calls = content.filter((block) => block.type === 'tool_use');
      if (calls.length === 0) return content.find((block) => block.type === 'text')?.text ?? null;
      await append('tools', async () => {
        const results = calls.map(async ({ id, input }) => ({
          type: 'tool_result' as const,
          tool_use_id: id,
          content: await writeMemory(agent, input as Note),
        }));
        return { role: 'user', content: await Promise.all(results) };
      });
    }
  };
}
