import type { Speech } from '@rookery/plugin-sdk';
import {
  wrongAnswer,
  type Account,
  type Answer,
  type Settings as Common,
} from '@rookery/plugin-sdk/service';

export interface Settings extends Common {
  voice?: string;
  transcriptionModel?: string;
}

export const BOUNDS = {
  plugin: 'speech',
  /** Short enough that a service which hangs leaves time for the next. */
  timeoutMs: 90_000,
  /** Over half an hour of MP3, or a quarter of an hour in hex. */
  maxBytes: 32 * 2 ** 20,
};

/** A proxy's sign-in page comes with a 200 too. */
export function mp3In(account: Account, { type, bytes }: Answer): Speech {
  if (bytes.length === 0 || /^text\/|json/i.test(type)) throw wrongAnswer(account, 'audio');
  return { audioBuffer: bytes, fileExtension: '.mp3' };
}
