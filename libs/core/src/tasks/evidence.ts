import {
  clip,
  FileChange,
  knownToDiffer,
  knownToMatch,
  type Observed,
  type ToolFacts,
} from '@rookery/contracts';
import { z } from 'zod';
import type { Reader } from '../operations/transaction.ts';

const MAX_COMMANDS = 200;
const MAX_FILES = 1000;

/** All of a thread's writes to a file. `interleaved` means that another's came between two. */
export const NetChange = FileChange.extend({ interleaved: z.boolean() });
export type NetChange = z.infer<typeof NetChange>;

type Write = FileChange & Pick<NonNullable<ToolFacts['versions']>, 'span'>;

/**
 * What the runner recorded on a task's thread and on those of its delegates, which have no review
 * of their own. No word of it comes from the agent's own account.
 * `net_changes` is stored for the diffs, and is in no answer, since `Observed` leaves it out.
 */
export async function observe(
  ctx: Reader,
  threadId: string | null,
  submittedIn: string | null,
): Promise<Omit<Observed, 'external'> & { net_changes: NetChange[] }> {
  const entries = await ctx.sql<{ name: string; facts: ToolFacts }>`
    WITH RECURSIVE working AS (
      SELECT ${threadId}::uuid AS id
      UNION
      SELECT h.id FROM working JOIN threads h ON h.reply_to_id = working.id
      JOIN tasks t ON t.id = h.task_id AND t.delegation IS NOT NULL
    )
    SELECT message ->> 'name' AS name, message -> 'facts' AS facts
    FROM journal_entries
    WHERE thread_id = ANY(ARRAY(SELECT id FROM working)) AND message -> 'facts' IS NOT NULL
    ORDER BY max(created_at) OVER (PARTITION BY thread_id ORDER BY seq), thread_id, seq`;

  const commands = entries.flatMap(({ facts: { command, exit_code = null } }) =>
    command === undefined ? [] : [{ command: clip(command, 4000), exit_code }],
  );
  const files = [...new Set(entries.flatMap(({ facts }) => facts.changed_files ?? []))].sort();
  const ended = new Set(entries.map(({ facts: { process } }) => process?.ended && process.id));
  return {
    commands: commands.slice(-MAX_COMMANDS),
    changed_files: files.slice(0, MAX_FILES),
    net_changes: netChanges(entries.map(({ facts }) => facts)).slice(0, MAX_FILES),
    unknown_outcomes: entries
      .filter(
        ({ facts }) => facts.outcome_unknown ?? (facts.process && !ended.has(facts.process.id)),
      )
      .map(({ name, facts }) => clip(facts.command ?? name, 4000)),
    suspected_injections: [
      ...new Set(entries.filter(({ facts }) => facts.suspected_injection).map(({ name }) => name)),
    ],
    submitted_elsewhere: submittedIn !== threadId,
    omitted: Math.max(0, commands.length - MAX_COMMANDS) + Math.max(0, files.length - MAX_FILES),
  };
}

/** For a file that is known to have changed, and no more. */
export function unrecorded(path: string): NetChange {
  return { path, before: { kind: 'unknown' }, after: { kind: 'unknown' }, interleaved: false };
}

/** Sorted by path, without the files that ended as they began. */
export function netChanges(calls: ToolFacts[]): NetChange[] {
  const histories = new Map<string, Write[]>();
  for (const { changed_files = [], versions } of calls) {
    const recorded = new Map(versions?.files.map((file) => [file.path, file]));
    for (const path of changed_files) {
      const history = histories.get(path) ?? [];
      addWrite(history, { ...(recorded.get(path) ?? unrecorded(path)), span: versions?.span });
      histories.set(path, history);
    }
  }
  return [...histories.values()]
    .map((history) =>
      history
        .map(({ path, before, after }) => ({ path, before, after, interleaved: false }))
        .reduce((net, next) => ({
          ...net,
          after: next.after,
          interleaved: net.interleaved || knownToDiffer(net.after, next.before),
        })),
    )
    .filter(({ before, after }) => !knownToMatch(before, after))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** Commands that ran at once saw each other's writes and ended in any order, so they count as one. */
function addWrite(history: Write[], write: Write): void {
  const last = history.at(-1);
  const [a, b] = [last?.span, write.span];
  if (!last || !a || !b || b.from >= a.to) {
    history.push(write);
    return;
  }
  history.pop();
  addWrite(history, {
    path: write.path,
    before: (b.from < a.from ? write : last).before,
    after: (b.to < a.to ? last : write).after,
    span: { from: Math.min(a.from, b.from), to: Math.max(a.to, b.to) },
  });
}
