/** A star, two with or without their slash, or the text between. */
const TOKEN = /(?:\*{2,}\/)+|\*+|[^*]+/g;

/**
 * Whether a path is one that a pattern names. One star stays within a folder, two do not, and
 * nothing else is special. An agent may have written both, so this never backtracks.
 */
export function pathMatcher(pattern: string): (path: string) => boolean {
  const tokens = comparable(pattern).match(TOKEN) ?? [];
  return (given) => {
    const path = comparable(given);
    let ends = [0];
    for (const token of tokens) {
      ends = endsAfter(token, path, ends);
      if (ends.length === 0) return false;
    }
    return ends.includes(path.length);
  };
}

function comparable(text: string): string {
  return text.normalize('NFC').toLowerCase();
}

/** Each place in the path at which a token can end, if it begins at one of `starts`. */
function endsAfter(token: string, path: string, starts: number[]): number[] {
  if (!token.startsWith('*')) {
    return starts.filter((at) => path.startsWith(token, at)).map((at) => at + token.length);
  }
  const begins = new Set(starts);
  const ends: number[] = [];
  let isOpen = false;
  for (let at = 0; at <= path.length; at += 1) {
    const opensName = path[at - 1] === '/';
    if (token === '*' && opensName) isOpen = false;
    if (begins.has(at) || (isOpen && (opensName || !token.endsWith('/')))) ends.push(at);
    isOpen ||= begins.has(at);
  }
  return ends;
}
