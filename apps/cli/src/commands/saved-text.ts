import { randomBytes } from 'node:crypto';
import { chmod, mkdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { messageOf, RookeryError } from '@rookery/contracts';
import { decodeCharacters } from '@rookery/platform';

const ENCODINGS: ((text: string) => Buffer)[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
];

/** Encodes text that has LF line ends as `old` was saved: its encoding, mark and line ends. */
export function encodeLike(text: string, old: Uint8Array): Buffer {
  let saved: string;
  try {
    saved = decodeCharacters(old, '');
  } catch {
    return Buffer.from(text);
  }
  const mark = saved.startsWith('\uFEFF') ? '\uFEFF' : '';
  const lineEnds = Map.groupBy(saved.match(/\r\n|\r|\n/g) ?? [], (end) => end);
  const [usual] = [...lineEnds].sort(([, a], [, b]) => b.length - a.length);
  const styled = mark + text.replaceAll('\n', usual?.[0] ?? '\n');
  return ENCODINGS.find((encode) => encode(saved).equals(old))?.(styled) ?? Buffer.from(styled);
}

/**
 * A reader sees the old content or the new. A link stays a link, and permissions stay unless
 * `asMode` is given.
 */
export async function replaceFile(file: string, bytes: Uint8Array, asMode?: number): Promise<void> {
  const real = await realpath(file).catch(() => file);
  const mode = asMode ?? (await stat(real).catch(() => undefined))?.mode;
  const draft = join(dirname(real), `.${basename(real)}.${randomBytes(4).toString('hex')}.tmp`);
  try {
    await mkdir(dirname(real), { recursive: true });
    await writeFile(draft, bytes, { flag: 'wx', flush: true, mode });
    if (mode !== undefined) await chmod(draft, mode);
    await rename(draft, real);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    const problem = `cannot be written (${messageOf(error)}). Check the path and its permissions.`;
    throw new RookeryError('invalid_input', `${file}: ${problem}`);
  }
}
