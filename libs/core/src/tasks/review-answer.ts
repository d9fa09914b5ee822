const VERDICT = /^[\s#*_`-]*(?:(?:final )?verdict[\s*_]*:[\s*_]*)?(APPROVED|REJECTED)\b(.*)/i;

/** What turns an approval into something else, when it is the next word. */
const HEDGE =
  /^(?:[*_`]*\?|\W*(?:no|not|or|if|unless|only|but|once|when|pending|provided|false)\b(?! (?:issues?|problems?|changes?|concerns?|findings?)\b))/i;

function verdictOf(line = ''): string[] {
  const [, word, rest = ''] = VERDICT.exec(line) ?? [];
  if (!word) return [];
  return word.toUpperCase() === 'REJECTED' ? ['failed'] : [HEDGE.test(rest) ? 'unclear' : 'passed'];
}

/** A verdict opens the reply's first line or its last. Two that differ are none. */
export function verdictIn(reply: string): 'passed' | 'failed' | undefined {
  const lines = reply.trim().split('\n');
  const found = [...verdictOf(lines[0]), ...verdictOf(lines.at(-1))];
  return (['passed', 'failed'] as const).find(
    (verdict) => found.length > 0 && found.every((one) => one === verdict),
  );
}
