import { realpath } from 'node:fs/promises';
import { messageOf, RookeryError } from '@rookery/contracts';
import { isLocalFolder } from '../commands/local-files.ts';
import { WrongCall } from '../failure.ts';

/** The endpoint would refuse every request of a client whose URL names an unknown set. */
export async function checkTools(sets: string | undefined): Promise<void> {
  // The catalogue takes a second to load.
  if (sets === undefined || sets === 'worker' || sets === 'full') return;
  const { listRelayTools } = await import('@rookery/core');
  let listed: unknown[];
  try {
    listed = listRelayTools(sets);
  } catch (error) {
    throw new WrongCall(`--${messageOf(error)}`);
  }
  if (listed.length === 0) throw new WrongCall('--tools: name at least one set or tool.');
}

export async function realFolder(dir: string): Promise<string> {
  if (await isLocalFolder(dir)) return realpath(dir);
  throw new RookeryError('invalid_input', `${dir}: is a file. Give --dir a folder.`);
}
