const MAX = {
  length: 100_000,
  delimiters: 1500,
  lines: 2000,
  // These three are sums over all paragraphs.
  cells: 50_000,
  delimiterPairs: 3000 ** 2,
  rereading: 500_000,
};

const LONG_GAP = /(?<![ \t])[ \t]{500}/;
const LONG_ADDRESS = /(?::\/\/|www\.)[^\s<]{5000}/i;

/**
 * Whether parsing this as Markdown could take seconds, or all memory. The parser's work grows with
 * the square of a run of spaces, of an address and of a paragraph's delimiters or lines, and it pads
 * each row of a table to the width of its header.
 */
export function wouldStallParser(text: string): boolean {
  if (text.length > MAX.length || LONG_GAP.test(text) || LONG_ADDRESS.test(text)) return true;
  let [cells, delimiterPairs, rereading] = [0, 0, 0];
  for (const paragraph of text.split(/\n[ \t\r]*\n/)) {
    const lines = paragraph.split(/\r\n?|\n/);
    const delimiters = count(paragraph, /[*_~[<`]/g);
    if (lines.length > MAX.lines || delimiters > MAX.delimiters) return true;
    cells += lines.length * Math.max(...lines.map((line) => count(line, /\|/g)));
    delimiterPairs += delimiters ** 2;
    rereading += paragraph.length * passesOver(lines);
  }
  return cells > MAX.cells || delimiterPairs > MAX.delimiterPairs || rereading > MAX.rereading;
}

/**
 * Each quotation and list reads its content anew. A quotation does so again when a line steps out of
 * one inside it, so every further depth of quotation doubles the work.
 */
function passesOver(lines: string[]): number {
  const margins = lines.map((line) => /^[ \t>*+\d.)-]*/.exec(line)?.[0] ?? '');
  const deepest = Math.max(...margins.map((margin) => count(margin, />|[*+.)-][ \t]/g)));
  const depths = new Set(margins.map((margin) => count(margin, />/g)).filter(Boolean));
  return deepest * 2 ** Math.max(0, depths.size - 1);
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
