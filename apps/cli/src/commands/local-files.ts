import { readFile, stat, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { messageOf, RookeryError } from '@rookery/contracts';

export async function readLocalFile(file: string): Promise<Uint8Array> {
  try {
    return await readFile(file);
  } catch (error) {
    throw refusal(file, 'read', error);
  }
}

export async function isLocalFolder(path: string): Promise<boolean> {
  try {
    return (await stat(path)).isDirectory();
  } catch (error) {
    throw refusal(path, 'read', error);
  }
}

/** Writes to `target`, or into it if it is a folder. Returns the file's path. */
export async function writeLocalFile(
  target: string,
  source: string,
  content: Uint8Array,
): Promise<string> {
  const found = await stat(target).catch(() => undefined);
  const file = found?.isDirectory() ? join(target, basename(source)) : target;
  try {
    await writeFile(file, content);
    return file;
  } catch (error) {
    throw refusal(file, 'written', error);
  }
}

function refusal(file: string, verb: string, error: unknown): RookeryError {
  const problem =
    (error as NodeJS.ErrnoException).code === 'EISDIR'
      ? 'is a folder. Name a file in it.'
      : `cannot be ${verb} (${messageOf(error)}). Check the path and its permissions.`;
  return new RookeryError('invalid_input', `${file}: ${problem}`);
}
