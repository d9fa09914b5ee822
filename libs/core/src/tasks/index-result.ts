import type { Rows } from '@rookery/platform/database';
import type { Tx } from '../operations/transaction.ts';
import { indexSources } from '../search/passages.ts';
import { textOfValue, textPieces } from '../search/split.ts';

/** This runs under the project's lock, so a huge result is indexed only in part. */
const MAX_CHARS = 50_000;

/** Lets `query_context` find what completed tasks gave. An epic's result only counts its tasks. */
export function indexResults(tx: Tx, tasks: Rows.Task[]): Promise<void> {
  const done = tasks.filter(({ status, type }) => status === 'completed' && type === 'task');
  return indexSources(
    tx,
    done.map(({ id, project_id, title, summary, result }) => {
      const parts = new Set([summary, result === null ? null : textOfValue(result)]);
      const text = [...parts].filter(Boolean).join('\n').slice(0, MAX_CHARS).toWellFormed();
      return { kind: 'task', id, project_id, pieces: textPieces(title, text) };
    }),
  );
}
