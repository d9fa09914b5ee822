import type { Session } from '../session.ts';
import { toned } from '../terminal/output.ts';
import { printChange, type Format } from '../views/records.ts';
import { age, count } from '../views/words.ts';

type Options = Format & { project?: string };

export async function list(
  { api, out }: Session,
  { json, limit = 20, ...filter }: Options & { from?: string; to?: string; limit?: number },
): Promise<void> {
  const messages = (await api.listMessages({ ...filter, limit })).items.reverse();
  if (json) return out.json(messages);
  if (messages.length === 0) out.line('There are no such messages.');
  for (const { from, to, subject, content, created_at, deliveries } of messages) {
    const toAgents = deliveries.filter(({ agent_id }) => agent_id);
    const read =
      toAgents.length > 0
        ? `, read by ${toAgents.filter(({ read_at }) => read_at).length} of ${toAgents.length}`
        : '';
    out.line(
      toned('bold', `${from} to ${to}`),
      subject && `: ${subject}`,
      toned('dim', `, ${age(created_at)} ago${read}`),
    );
    out.quote(content);
  }
}

export async function send(
  session: Session,
  to: string,
  words: string[],
  options: Options,
): Promise<void> {
  const message = await session.api.postMessage({
    to,
    content: words.join(' '),
    project: options.project,
  });
  printChange(
    session,
    options,
    message,
    `Delivered to ${count(message.deliveries.length, 'agent')}.`,
  );
}
