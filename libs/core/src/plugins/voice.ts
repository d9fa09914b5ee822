import { extname } from 'node:path';
import { clip, RookeryError, toStorable } from '@rookery/contracts';
import type { Reader } from '../operations/transaction.ts';
import { pluginsOf } from './catalog.ts';
import { callOnRunner } from './on-runner.ts';
import { noteFailure } from './store.ts';

const TRANSCRIBE_MS = 60_000;

const RECORDINGS: Record<string, string | undefined> = {
  ...{ '.ogg': 'audio/ogg', '.oga': 'audio/ogg', '.opus': 'audio/ogg', '.mp3': 'audio/mpeg' },
  ...{ '.m4a': 'audio/mp4', '.wav': 'audio/wav', '.flac': 'audio/flac', '.webm': 'audio/webm' },
};

/** What a recording says, as a line for the agent. A failure costs the message only that line. */
export async function transcriptOf(
  ctx: Reader,
  workspace: string,
  path: string,
): Promise<string | undefined> {
  const mime = RECORDINGS[extname(path).toLowerCase()];
  if (!mime) return undefined;
  let line: string | undefined;
  for (const { id, ref, has } of await pluginsOf(ctx)) {
    if (has.transcription.length === 0) continue;
    try {
      const call = {
        plugin: ref,
        method: 'transcribe',
        input: { path, mime },
        workspace,
        timeout_ms: TRANSCRIBE_MS,
      } as const;
      const text = await callOnRunner(ctx.platform, call);
      if (typeof text !== 'string') continue;
      const words = clip(toStorable(text.trim()), 100_000);
      return words ? `[It says, as transcribed:] ${words}` : '[No speech was heard in it.]';
    } catch (error) {
      if (!(error instanceof RookeryError)) throw error;
      await noteFailure(ctx.platform, id, `A recording was not transcribed. ${error.message}`);
      line = '[It could not be transcribed.]';
    }
  }
  return line;
}
