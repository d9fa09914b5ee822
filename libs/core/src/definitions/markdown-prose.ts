// Every pattern here is bounded or stops at its own first character, so a scan takes linear time.

/** Quotation marks and indent, then a list's marker, then a fence. */
const LINE_START = /^([ \t>]{0,200})((?:[-*+]|\d{1,9}[.)])[ \t]{1,4})?(```+|~~~+)?/;

/** Those that are not empty. A pattern can run out of stack on a line of megabytes. */
function* linesOf(text: string): Generator<{ line: string; index: number }> {
  for (let index = 0; index < text.length;) {
    const found = text.indexOf('\n', index);
    const end = found === -1 ? text.length : found;
    if (end > index) yield { line: text.slice(index, end), index };
    index = end + 1;
  }
}

/** The paragraphs, headings, list items and table rows of a text, without its code blocks. */
export function* proseBlocks(text: string): Generator<string> {
  let fence: { marks: string; quoted: boolean; indent: number } | undefined;
  let inList = false;
  let blockStart: number | undefined;
  let previousEnd = -1;
  let standsAlone = false;

  for (const { line, index } of linesOf(text)) {
    const [start = '', margin = '', marker, marks] = LINE_START.exec(line) ?? [];
    const rest = line.slice(start.length);
    const blank = !marker && !marks && rest.trim() === '';
    const quoted = margin.includes('>');
    const single = /^(#{1,6}\s|\|)/.test(rest);
    const opens = marks !== undefined && !(marks.startsWith('`') && rest.includes('`'));

    const afterGap = index > previousEnd + 1;
    if (
      blockStart !== undefined &&
      (afterGap || blank || marker || opens || single || standsAlone)
    ) {
      yield text.slice(blockStart, previousEnd);
      blockStart = undefined;
    }
    previousEnd = index + line.length;
    standsAlone = single;

    // A quotation ends the code block in it.
    if (fence?.quoted && (!quoted || afterGap)) fence = undefined;
    if (fence) {
      const aligned = quoted === fence.quoted && margin.length < fence.indent + 4;
      if (aligned && !marker && marks?.startsWith(fence.marks) && !rest.trim()) fence = undefined;
      continue;
    }
    if (blank) continue;
    if (blockStart === undefined) {
      if (!inList && /^( {4}| {0,3}\t)/.test(margin)) continue;
      inList = marker !== undefined || (inList && margin !== '');
    }
    if (opens) fence = { marks, quoted, indent: start.length - marks.length };
    else blockStart ??= index;
  }
  if (blockStart !== undefined) yield text.slice(blockStart, previousEnd);
}

/** Puts one placeholder where each span of code is. */
export function withoutCodeSpans(block: string): string {
  if (!block.includes('`')) return block;
  const lastOfLength = new Map<number, number>();
  for (const { 0: run, index } of block.matchAll(/`+/g)) lastOfLength.set(run.length, index);

  const kept: string[] = [];
  let from = 0;
  let open = 0;
  for (const { 0: run, index } of block.matchAll(/`+/g)) {
    if (open === 0) {
      const length = run.length - (block[index - 1] === '\\' ? 1 : 0);
      if ((lastOfLength.get(length) ?? 0) <= index) continue;
      kept.push(block.slice(from, index));
      open = length;
    } else if (run.length === open) {
      from = index + open;
      open = 0;
    }
  }
  return [...kept, block.slice(from)].join('\uFFFC');
}
