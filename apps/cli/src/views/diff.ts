import { structuredPatch } from 'diff';
import { safeCommand } from '../terminal/neutralise.ts';
import { toned, type Output, type Tone } from '../terminal/output.ts';

const TONES: Record<string, Tone> = { '+': 'green', '-': 'red' };

/** A person decides by it, so no line is cut and no character is hidden. */
export function printDiff(out: Output, before: string, after: string): void {
  const [old, fresh] = [`${before.trimEnd()}\n`, `${after.trimEnd()}\n`];
  const { hunks } = structuredPatch('', '', old, fresh, '', '', { context: 3 });
  if (hunks.length === 0) out.line('  Nothing changes.');
  for (const [index, { lines }] of hunks.entries()) {
    if (index > 0) out.line(toned('dim', '  …'));
    for (const line of lines) {
      const sign = line.charAt(0);
      out.line(toned(TONES[sign] ?? 'dim', `  ${sign} ${safeCommand(line.slice(1))}`));
    }
  }
}
