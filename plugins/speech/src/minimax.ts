import { PluginError, type SpeechProvider } from '@rookery/plugin-sdk';
import {
  accountOf,
  ask,
  badKey,
  bearer,
  jsonIn,
  quotaSpent,
  quoted,
  refusal,
  tooFast,
  wrongAnswer,
  type Account,
  type Environment,
} from '@rookery/plugin-sdk/service';
import { z } from 'zod';
import { BOUNDS, type Settings } from './service.ts';

const SERVICE = {
  ...BOUNDS,
  id: 'minimax',
  label: 'MiniMax',
  defaultUrl: 'https://api.minimax.io/v1',
};

const Spoken = z.object({
  data: z.object({ audio: z.string().nullish() }).nullish(),
  base_resp: z.object({ status_code: z.number(), status_msg: z.string().optional() }),
});

export function minimax(settings: Settings, env: Environment): SpeechProvider {
  const account = accountOf(SERVICE, settings, env);
  const { model = 'speech-2.8-hd', voice: usualVoice = 'English_expressive_narrator' } = settings;

  return {
    id: account.id,
    label: account.label,
    isConfigured: () => account.isConfigured,
    async synthesize({ text, voice = usualVoice, signal }) {
      const body = {
        model,
        text,
        stream: false,
        output_format: 'hex',
        language_boost: 'auto',
        voice_setting: { voice_id: voice },
        audio_setting: { format: 'mp3' },
      };
      const answer = await ask(account, '/t2a_v2', { headers: bearer(account), body, signal });
      const { data, base_resp: outcome } = jsonIn(answer, Spoken) ?? {};
      // Its failures come with a 200.
      if (outcome?.status_code) throw failure(account, outcome.status_code, outcome.status_msg);
      if (answer.status !== 200) throw refusal(account, answer.status);

      const hex = data?.audio ?? '';
      const audioBuffer = Buffer.from(hex, 'hex');
      // Decoding stops silently at the first character that is not hex.
      if (!hex || audioBuffer.length * 2 !== hex.length) throw wrongAnswer(account, 'audio');
      return { audioBuffer, fileExtension: '.mp3' };
    },
  };
}

function failure(account: Account, code: number, detail?: string): PluginError {
  if ([1004, 2049].includes(code)) return badKey(account);
  if ([1008, 2056].includes(code)) return quotaSpent(account);
  if ([1002, 1039, 1041].includes(code)) return tooFast(account);
  const what = `MiniMax reported error ${code}${quoted(account, detail)}.`;
  return [1000, 1001, 1024, 1033].includes(code)
    ? new PluginError('unavailable', `${what} Try again later.`)
    : new PluginError('invalid_input', `${what} Try another text or voice.`);
}
