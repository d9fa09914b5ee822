import { Buffer, isUtf8 } from 'node:buffer';
import { RookeryError } from '@rookery/contracts';

const LINE_BREAK = /\r\n|\r|\n/;
const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

/** A control character other than white space, or half of a surrogate pair. */
const NOT_TEXT = /(?![\t\n\v\f\u0085])[\p{Cc}\p{Cs}]/u;

/**
 * Decodes a file that a person saved: UTF-8 or UTF-16, with or without a byte-order mark. A legacy
 * code page is refused, because the bytes do not say which one it is.
 */
export function decodeText(bytes: Uint8Array, label: string): string {
  return normaliseText(decodeCharacters(bytes, label), label);
}

/** The first half of `decodeText`: every character as it was saved, whether it is text or not. */
export function decodeCharacters(bytes: Uint8Array, label: string): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (isUtf32(buffer)) throw refusal(label, 1, `the file is UTF-32 or binary. ${SAVE_AS_UTF8}`);

  const order = utf16ByteOrder(buffer);
  return order ? fromUtf16(buffer, order, label) : fromUtf8(buffer, label);
}

/** Drops the byte-order mark, ends every line with LF, and refuses characters that are not text. */
export function normaliseText(raw: string, label: string): string {
  const text = raw.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
  const found = NOT_TEXT.exec(text);
  if (!found) return text;

  const code = found[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  const cause = found[0].isWellFormed()
    ? 'a control character, so the file may be binary or mix two encodings'
    : 'half of a surrogate pair';
  const line = lastLine(text.slice(0, found.index));
  throw refusal(label, line, `U+${code} is ${cause}. Remove it, and save the file as UTF-8.`);
}

function fromUtf8(buffer: Buffer, label: string): string {
  if (isUtf8(buffer)) return buffer.toString('utf8');

  // Latin-1 maps bytes to characters one to one, so the lines can be cut out and checked singly.
  const lines = buffer.toString('latin1').split(LINE_BREAK);
  const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, 'latin1'))) + 1;
  const cause = buffer.includes(0) ? 'binary' : 'in a legacy code page such as Windows-1252';
  throw refusal(label, line, `this line is not UTF-8; the file may be ${cause}. ${SAVE_AS_UTF8}`);
}

function fromUtf16(buffer: Buffer, order: 'le' | 'be', label: string): string {
  const units = Buffer.from(buffer.subarray(0, buffer.length - (buffer.length % 2)));
  const text = (order === 'be' ? units.swap16() : units).toString('utf16le');
  if (units.length === buffer.length) return text;

  const problem = 'the file starts as UTF-16 and ends in the middle of a character';
  throw refusal(label, lastLine(text), `${problem}. ${SAVE_AS_UTF8}`);
}

function isUtf32(buffer: Buffer): boolean {
  if (buffer.length < 4) return false;
  return [buffer.readUInt32LE(), buffer.readUInt32BE()].some(
    (first) => first === 0xfeff || first < 0x80,
  );
}

function utf16ByteOrder(buffer: Buffer): 'le' | 'be' | undefined {
  if (buffer[0] === 0xff && buffer[1] === 0xfe) return 'le';
  if (buffer[0] === 0xfe && buffer[1] === 0xff) return 'be';

  // Without a mark, ASCII characters give it away: the high byte of each is zero.
  let even = 0;
  let odd = 0;
  for (let at = buffer.indexOf(0); at !== -1; at = buffer.indexOf(0, at + 1)) {
    if (at % 2 === 0) even++;
    else odd++;
  }
  // A single zero is a stray U+0000 in UTF-8.
  if (even + odd < 2) return undefined;
  // An ASCII first character outweighs the count: the low byte of 一 (U+4E00) is zero too.
  if (buffer[1] === 0) return 'le';
  if (buffer[0] === 0) return 'be';
  if (Math.abs(odd - even) * 4 < buffer.length) return undefined;
  return odd > even ? 'le' : 'be';
}

function lastLine(text: string): number {
  return text.split(LINE_BREAK).length;
}

function refusal(label: string, line: number, message: string): RookeryError {
  return new RookeryError('invalid_input', `${label}:${line}: ${message}`);
}
