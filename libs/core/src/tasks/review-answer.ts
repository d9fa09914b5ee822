const VERDICT =
  /^[\s#>*_`-]*(?:(?:final )?verdict[\s*_]*:[\s*_]*)?(APPROVED|REJECTED)(?![\w?]| (?:or|if|unless|only)\b)/i;

/** A verdict opens the reply's first line or its last. Two that differ are none. */
export function verdictIn(reply: string): 'passed' | 'failed' | undefined {
  const lines = reply.trim().split('\n');
  const found = new Set(
    [lines[0], lines.at(-1)].flatMap((line) => VERDICT.exec(line ?? '')?.[1]?.toUpperCase() ?? []),
  );
  if (found.size !== 1) return undefined;
  return found.has('APPROVED') ? 'passed' : 'failed';
}
