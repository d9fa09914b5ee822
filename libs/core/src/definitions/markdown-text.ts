import { decodeCharacters, normaliseText } from '@rookery/platform';
import type { Warn } from './values.ts';

const CONTROL = /(?![\t\n\r\v\f\u0085])\p{Cc}/gu;
// eslint-disable-next-line no-control-regex -- a terminal's colour codes start with ESC
const COLOUR_CODE = /\u001B\[[\d;?]{0,40}[A-Za-z]/g;

/** Decodes as `decodeText` does, but forgives the few control characters that pasting brings. */
export function decodeMarkdown(source: string | Uint8Array, file: string, warn: Warn): string {
  const raw = typeof source === 'string' ? source : decodeCharacters(source, file);
  const first = raw.search(CONTROL);
  if (first === -1) return normaliseText(raw, file);

  const colourless = raw.replace(COLOUR_CODE, '');
  const text = normaliseText(
    looksBinary(colourless) ? raw : colourless.replace(CONTROL, ' '),
    file,
  );
  warn(lineAt(raw, first), 'control characters, such as the one on this line, are left out.');
  return text;
}

function looksBinary(text: string): boolean {
  const controls = text.length - text.replace(CONTROL, '').length;
  return controls > Math.min(text.length / 5, 8 + text.length / 100);
}

function lineAt(text: string, offset: number): number {
  return (
    text
      .slice(0, offset)
      .replace(/\r\n/g, '\n')
      .replace(/[^\r\n]+/g, '').length + 1
  );
}
