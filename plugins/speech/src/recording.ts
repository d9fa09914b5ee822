import type { TranscriptionProvider } from '@rookery/plugin-sdk';
import { jsonIn, wrongAnswer, type Account, type Answer } from '@rookery/plugin-sdk/service';
import { z } from 'zod';

type Recording = Parameters<TranscriptionProvider['transcribeAudio']>[0];

const Transcript = z.object({ text: z.string() });

/** OpenAI takes the format from the file's name, and does not know Ogg by the name `.opus`. */
export function formWith(recording: Recording, fields: Record<string, string>): FormData {
  const { buffer, fileName, mime } = recording;
  const extension = mime === 'audio/ogg' ? '.ogg' : (/\.\w+$/.exec(fileName)?.[0] ?? '');
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  form.set('file', new Blob([buffer], { type: mime }), `recording${extension.toLowerCase()}`);
  return form;
}

export function transcriptIn(account: Account, answer: Answer): { text: string } {
  const transcript = jsonIn(answer, Transcript);
  if (!transcript) throw wrongAnswer(account, 'a transcript');
  return transcript;
}
