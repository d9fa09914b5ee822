import type { Rows } from '@rookery/platform/database';
import { refuseExternal, terminated } from '../agents/agents.ts';
import type { Command } from '../operations/operation.ts';
import type { Person } from '../operations/principal.ts';
import { asImage, MAX_IMAGE_BYTES, SHOWN_IMAGES, storeImages, type NewImage } from './images.ts';
import { PRIORITY, wake, type TurnRef } from './wake.ts';

export interface PersonMessage {
  note: string;
  text: string;
  images: NewImage[];
  details?: object;
}

/** Queues what a person wrote, by whichever way it came. */
export async function wakeForPerson(
  tx: Command<Person>,
  agent: Rows.Agent,
  threadId: string,
  { images, ...message }: PersonMessage,
): Promise<TurnRef> {
  refuseExternal(agent);
  const from = { priority: PRIORITY.person, person_id: tx.principal.id };
  const input = { cause: 'message', ...message, ...from } as const;
  const turn = await wake(tx, threadId, { ...input, images: await storeImages(tx, images) });
  if (turn) return turn;
  throw terminated(agent);
}

export interface Attached {
  /** In the workspace. */
  path: string;
  /** May be left out of a file that is too large to be shown. */
  bytes?: Uint8Array;
  /** A line that follows its name, such as what a recording says. */
  note?: string;
}

/** Tells the agent where the files are, and shows it the images among them. */
export function withFiles(text: string, files: Attached[]): Pick<PersonMessage, 'text' | 'images'> {
  const images: NewImage[] = [];
  const lines = files.map(({ path, bytes, note }) => {
    const image = bytes && bytes.length <= MAX_IMAGE_BYTES && asImage(bytes);
    if (image && images.length < SHOWN_IMAGES) images.push(image);
    return [`[Attached, in the workspace: ${path}]`, note].filter(Boolean).join('\n');
  });
  return { text: [...lines, text].join('\n').trimEnd(), images };
}
