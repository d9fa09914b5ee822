import { clip, Id } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { standpointOf } from '../memory/place.ts';
import { Brief, briefOf } from '../memory/tools.ts';
import { agent } from '../operations/access.ts';
import { fitting } from '../operations/lists.ts';
import { defineQuery } from '../operations/operation.ts';
import type { Reader } from '../operations/transaction.ts';
import type { Kind } from './lexemes.ts';
import { searchFor, ToolSearch, withRows, type Hit } from './search.ts';
import { textOfValue } from './split.ts';

export const ContextResult = z.discriminatedUnion('type', [
  Brief.extend({ type: z.literal('memory') }),
  z.object({
    type: z.literal('task_result'),
    task_id: Id,
    title: z.string(),
    profile: z.string().optional(),
    completed_at: z.string().optional(),
    excerpt: z.string(),
    result: z.unknown(),
  }),
  z.object({
    type: z.literal('note'),
    vault: z.string(),
    path: z.string(),
    title: z.string(),
    excerpt: z.string(),
  }),
  z.object({ type: z.literal('entity'), entity_id: Id, name: z.string(), excerpt: z.string() }),
]);
type ContextResult = z.input<typeof ContextResult>;

function resultOf({ result }: Rows.Task): unknown {
  return JSON.stringify(result).length > 1000 ? clip(textOfValue(result), 1000) : result;
}

async function resultsFor({ db }: Reader, hits: Hit[]): Promise<ContextResult[]> {
  const of = (kind: Kind): Hit[] => hits.filter((hit) => hit.kind === kind);
  const select = { id: true, path: true, title: true, vault: { select: { name: true } } };
  const [memories, tasks, notes, entities] = await Promise.all([
    withRows(of('memory'), (where) => db.memory.findMany({ where })),
    withRows(of('task'), (where) => db.task.findMany({ where })),
    withRows(of('note'), (where) => db.note.findMany({ where, select })),
    withRows(of('entity'), (where) => db.entity.findMany({ where })),
  ]);
  const results = new Map<string, ContextResult>();
  for (const memory of memories) results.set(memory.id, { type: 'memory', ...briefOf(memory) });
  for (const task of tasks) {
    const outcome = {
      profile: task.suggested_soul ?? undefined,
      completed_at: task.ended_at?.toISOString(),
      result: resultOf(task),
    };
    results.set(task.id, { ...task, ...outcome, type: 'task_result', task_id: task.id });
  }
  for (const note of notes) results.set(note.id, { ...note, type: 'note', vault: note.vault.name });
  for (const entity of entities) {
    results.set(entity.id, { ...entity, type: 'entity', entity_id: entity.id });
  }
  return hits.flatMap(({ source_id }) => results.get(source_id) ?? []);
}

export const queryContext = defineQuery({
  name: 'query_context',
  summary: 'Search memories, your graph, the vault and the results of completed tasks at once.',
  access: agent('read_memory'),
  input: ToolSearch,
  output: z.object({ count: z.int(), results: z.array(ContextResult) }),
  async run({ query, limit }, ctx) {
    const from = standpointOf(ctx.principal);
    const kinds: Kind[] = ['memory', 'entity', 'note', 'task'];
    const hits = await searchFor(ctx, { ...from, kinds, agent: from.agent_id }, query, limit);
    const all = (await resultsFor(ctx, hits)).map((result) => ContextResult.parse(result));
    const results = fitting(all, ctx.config);
    return { count: results.length, results };
  },
});
