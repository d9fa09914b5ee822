import { toolCallsOf, type TranscriptMessage } from '@rookery/contracts';
import type { Toolbox } from '../tools/toolbox.ts';

/** The tool that a turn has called with the same arguments and result in `limit` of its rounds. */
export function repeatedCall(messages: TranscriptMessage[], limit: number): string | undefined {
  const replies = messages.filter((message) => message.role === 'assistant');
  if (limit === 0 || replies.length < limit) return undefined;

  const results = new Map(
    messages.flatMap((m) => (m.role === 'tool' ? [[m.call_id, m.content]] : [])),
  );
  const counts = new Map<string, number>();
  for (const reply of replies) {
    const calls = toolCallsOf(reply).filter(({ id }) => results.has(id));
    const round = new Map(
      calls.map((c) => [[c.name, c.arguments, results.get(c.id)].join('\0'), c.name]),
    );
    for (const [signature, name] of round) {
      counts.set(signature, (counts.get(signature) ?? 0) + 1);
      if (counts.get(signature) === limit) return name;
    }
  }
  return undefined;
}

export function changedFiles(messages: TranscriptMessage[]): boolean {
  return messages.some(
    (message) => message.role === 'tool' && message.facts?.changed_files?.length,
  );
}

/** An agent that only judges its goals or tidies what it knows of itself has found no work. */
const INWARD = ['evaluate_goals', 'memory_blocks', 'knowledge_graph'];

/** Whether a turn changed a file or Rookery's data. */
export function changedAnything(messages: TranscriptMessage[], toolbox: Toolbox): boolean {
  const writes = messages.some((message) => {
    const tool = message.role === 'tool' && !message.is_error && toolbox.find(message.name);
    return (
      tool &&
      'operation' in tool &&
      tool.operation.writes &&
      !INWARD.includes(tool.capability ?? '')
    );
  });
  return writes || changedFiles(messages);
}
