import { structuredPatch } from 'diff';
import { useMemo, type ReactNode } from 'react';
import { Diff, type Hunk } from './diff.tsx';

function hunksOf(before: string, after: string): Hunk[] {
  const patch = structuredPatch('', '', before, after, '', '', { context: 3, timeout: 500 });
  if (!patch) {
    // The two have too little in common to be compared in time.
    const signed = (sign: string, text: string): string[] =>
      text.split('\n').map((line) => sign + line);
    return [{ old_start: 1, new_start: 1, lines: [...signed('-', before), ...signed('+', after)] }];
  }
  return patch.hunks.map(({ oldStart, newStart, lines }) => ({
    old_start: oldStart,
    new_start: newStart,
    // Such a line only remarks on a missing line end.
    lines: lines.filter((line) => !line.startsWith('\\')),
  }));
}

export function TextDiff({
  before,
  after,
  label,
}: {
  before: string;
  after: string;
  label: string;
}): ReactNode {
  const hunks = useMemo(() => hunksOf(before, after), [before, after]);
  if (hunks.length === 0)
    return <p className="px-3 py-2 text-muted">The text is the same as before.</p>;
  return <Diff hunks={hunks} label={label} />;
}
