import { glob, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import imagePlugin from '@rookery/plugin-image';
import { testPlugin } from '@rookery/plugin-sdk/testing';
import speechPlugin from '@rookery/plugin-speech';
import { accountOf } from '@rookery/plugin-sdk/service';
import { obey, useTools } from '../api/obey.ts';
import { startColony, wakingText, type Colony, type Kind } from '../channels/colony.ts';
import { imagesIn, PNG, PNG_URL } from '../kit/images.ts';
import {
  recordingOf,
  speechOf,
  startMediaServices,
  type MediaService,
  type MediaServices,
  type Reply,
} from '../kit/media-services/index.ts';
import type { Json, Script } from '../kit/scripted-model/index.ts';
import { tempFolder } from '../kit/servers/index.ts';
import { until } from '../kit/until.ts';

let media: MediaServices;
beforeAll(async () => void (media = await startMediaServices()));
afterAll(() => media.close());
afterEach(() => media.reset());

const accounts = (...services: MediaService[]) =>
  Object.fromEntries(services.map((service) => [service, media.account(service)]));
const servicesAsked = () => media.asked.map(({ service }) => service);

describe('on a running Rookery', () => {
  const capabilities = ['tts', 'image_generate', 'send_file'];
  const BLANK = {
    speech: { provider: null, maxTextLength: null, openai: null, elevenlabs: null, minimax: null },
    image: { provider: null, openai: null, gemini: null },
  };
  let colony: Colony;
  let agent: { id: string };

  beforeAll(async () => {
    colony = await startColony();
    agent = await colony.agent(obey, { capabilities });
  });
  afterAll(() => colony?.stop());
  afterEach(() => expect([...colony.problems(), ...colony.rookery.errors()]).toEqual([]));

  /** Enables a plugin with only this configuration. */
  async function setUp(id: keyof typeof BLANK, config: Record<string, Json>): Promise<void> {
    await colony.api.configurePlugin({ id, enabled: true, config: BLANK[id] });
    await colony.api.configurePlugin({ id, config });
  }

  async function use(name: string, args: object): Promise<Json> {
    const [result] = await useTools(colony.api, agent.id, { name, args });
    return result;
  }

  /** The answer of a call that went well. */
  const made = async (name: string, args: object): Promise<Json> =>
    JSON.parse((await use(name, args)).text);
  const failure = async (name: string, args: object) => JSON.stringify(await use(name, args));

  async function saved(path: string): Promise<Buffer> {
    const [found] = await Array.fromAsync(glob(`${colony.rookery.home}/workspaces/**/${path}`));
    return readFile(found!);
  }

  const offered = () => colony.rookery.model.requests.at(-1)!.tools;

  test('both are off until enabled, and say so when they have no key', async () => {
    await colony.api.messageAgent({ id: agent.id, text: 'Hello.' });
    expect(offered()).not.toContain('tts');
    expect(offered()).not.toContain('image_generate');

    await setUp('speech', {});
    await setUp('image', {});

    expect(await failure('tts', { text: 'Hi.' })).toContain('No speech provider is set up');
    expect(await failure('image_generate', { prompt: 'A rook.' })).toContain(
      'No image provider is set up',
    );
    expect(offered()).toEqual(expect.arrayContaining(['tts', 'image_generate']));
  });

  test('tts speaks through each service, in its usual voice or a chosen one', async () => {
    await setUp('speech', accounts('openai', 'elevenlabs', 'minimax'));
    const voices = [
      ['openai', 'alloy', 'nova'],
      ['elevenlabs', 'stock1', 'cloned1'],
      ['minimax', 'English_expressive_narrator', 'English_radiant_girl'],
    ] as const;

    for (const [provider, usual, voice] of voices) {
      const first = await made('tts', { text: 'Grüß dich.', provider });
      const second = await made('tts', { text: 'Bye.', provider, voice });

      expect(first).toMatchObject({ provider, path: expect.stringMatching(/^speech\/.+\.mp3$/) });
      expect(await saved(first.path)).toEqual(speechOf(provider, usual, 'Grüß dich.'));
      expect(await saved(second.path)).toEqual(speechOf(provider, voice, 'Bye.'));
    }
  });

  test('the preferred service is asked first and once, and a named one alone', async () => {
    await setUp('speech', { ...accounts('openai', 'minimax'), provider: 'openai' });
    expect(await made('tts', { text: 'Hi.' })).toMatchObject({ provider: 'openai' });

    media.replies.openai = [503, 'Busy'];
    expect(await made('tts', { text: 'Hi.' })).toMatchObject({ provider: 'minimax' });
    expect(await failure('tts', { text: 'Hi.', provider: 'openai' })).toContain('answered 503');

    media.asked = [];
    media.replies.minimax = [200, { base_resp: { status_code: 1008 } }];
    expect(await failure('tts', { text: 'Hi.' })).toMatch(/answered 503.*MiniMax is used up/);
    expect(servicesAsked()).toEqual(['openai', 'minimax']);
  });

  test('a text over the limit reaches no service', async () => {
    await setUp('speech', { ...accounts('openai'), maxTextLength: 5 });

    expect(await failure('tts', { text: 'Too long.' })).toContain('the limit is 5');
    expect(media.asked).toEqual([]);
  });

  test('a key shows in no result, log or record, even if a service repeats it', async () => {
    const keys = ['wrong-configured-key', media.account('minimax').apiKey];
    await setUp('speech', { openai: { ...media.account('openai'), apiKey: keys[0] } });
    const env = { MINIMAX_API_KEY: keys[1], MINIMAX_BASE_URL: media.account('minimax').baseUrl };
    await colony.api.configurePlugin({ id: 'speech', env });
    media.replies.minimax = [
      200,
      { base_resp: { status_code: 2013, status_msg: `No ${keys[1]}` } },
    ];

    const result = await failure('tts', { text: 'Hi.' });

    expect(result).toMatch(/error 2013 \(No \[REDACTED\]\).*must correct openai\.apiKey/);
    const everything = JSON.stringify([
      colony.rookery.model.requests.map(({ raw }) => raw),
      colony.rookery.instanceOf('all').process.stderr,
      await colony.api.listPlugins({}),
      await colony.api.inspectPlugin({ id: 'speech' }),
      await colony.api.listAudit({}),
    ]);
    for (const key of keys) expect(everything).not.toContain(key);
    await colony.api.configurePlugin({ id: 'speech', env: { MINIMAX_API_KEY: null } });
  });

  test("tts uses another plugin's provider, unless one of its own is preferred", async () => {
    const folder = tempFolder('parrot');
    const files = {
      'package.json': JSON.stringify({
        ...{ name: 'parrot', version: '1.0.0', type: 'module' },
        rookery: { extensions: ['./index.js'] },
      }),
      'rookery.plugin.json': JSON.stringify({ id: 'parrot', configSchema: { type: 'object' } }),
      'index.js': `export default (api) => api.registerSpeechProvider({
        id: 'parrot',
        synthesize: async ({ text }) => ({ audioBuffer: Buffer.from(text), fileExtension: '.wav' }),
      });`,
    };
    for (const [name, text] of Object.entries(files))
      await writeFile(join(folder.path, name), text);
    const installed = await colony.rookery.cli(['plugins', 'install', folder.path]);
    await folder.remove();
    expect(installed).toMatchObject({ code: 0 });

    await setUp('speech', {});
    const { path, provider } = await made('tts', { text: 'Polly.' });
    expect([provider, path.slice(-4), String(await saved(path))]).toEqual([
      'parrot',
      '.wav',
      'Polly.',
    ]);

    await setUp('speech', { ...accounts('openai'), provider: 'openai' });
    expect(await made('tts', { text: 'Polly.' })).toMatchObject({ provider: 'openai' });
    await colony.api.uninstallPlugin({ id: 'parrot' });
  });

  test.each(['openai', 'gemini'] as const)(
    'image_generate saves what %s draws, and the model sees the first',
    async (provider) => {
      await setUp('image', { ...accounts('openai', 'gemini'), provider });
      agent = await colony.agent(obey, { capabilities });

      const drawn = await made('image_generate', {
        prompt: 'A rook.',
        count: 2,
        size: '1536x1024',
      });

      expect(drawn.provider).toBe(provider);
      expect(new Set(drawn.paths).size).toBe(2);
      expect(await Promise.all(drawn.paths.map(saved))).toEqual([PNG, PNG]);
      expect(imagesIn(colony.rookery.model.requests.at(-1)!)).toEqual([PNG_URL]);
      expect(media.asked[0]!.body).toMatchObject(
        provider === 'openai'
          ? { prompt: 'A rook.', size: '1536x1024' }
          : { generationConfig: { imageConfig: { aspectRatio: '3:2' } } },
      );
    },
  );

  test('image_generate falls back, and gives the reason of each that fails', async () => {
    await setUp('image', accounts('openai', 'gemini'));
    const args = { prompt: 'A rook.' };
    media.replies.openai = [429, { error: { message: 'Pay.', code: 'insufficient_quota' } }];
    expect(await made('image_generate', args)).toMatchObject({ provider: 'gemini' });

    media.replies.gemini = [200, { promptFeedback: { blockReason: 'SAFETY' } }];
    expect(await failure('image_generate', args)).toMatch(/OpenAI is used up.*no image \(SAFETY\)/);
  });

  describe('in a chat', () => {
    const repeat: Script = (request) => `Heard: ${wakingText(request).split('\n').slice(-2)}`;
    const listener = (kind: Kind) => colony.talker(kind, repeat);

    test('send_file sends what tts has saved', async () => {
      await setUp('speech', accounts('openai'));
      const speak: Script = ({ round, results }) => {
        if (round === 0) return { calls: [{ name: 'tts', args: { text: 'Hello.' } }] };
        if (round > 1) return 'Sent.';
        const { path } = JSON.parse(results[0].text);
        return { calls: [{ name: 'send_file', args: { path } }] };
      };
      const ada = await colony.talker('telegram', speak, { capabilities });

      ada.say('Say hello.');

      const { file } = await ada.reads((message) => message.file);
      expect(Buffer.from(file!.bytes)).toEqual(speechOf('openai', 'alloy', 'Hello.'));
    });

    test("Telegram's recordings reach the model as text, and arrive also if that fails", async () => {
      await setUp('speech', accounts('openai'));
      const { telegram } = colony.services;
      const ada = await listener('telegram');
      const send = (kind: string, bytes: Buffer, fields: object, caption?: string) =>
        telegram.post(ada.user, ada.direct, {
          [kind]: { ...telegram.upload(bytes), duration: 2, ...fields },
          caption,
        });

      send('voice', recordingOf('ogg', 'Buy milk.'), { mime_type: 'audio/ogg' });
      await ada.reads('as transcribed:] Buy milk.');
      send('voice', recordingOf('m4a', 'Buy eggs.'), { mime_type: 'audio/mp4' });
      await ada.reads('as transcribed:] Buy eggs.');
      send('audio', recordingOf('mp3', 'Buy tea.'), { mime_type: 'audio/mpeg', file_name: 'Memo' });
      await ada.reads('as transcribed:] Buy tea.');
      send('audio', recordingOf('ogg', 'Buy jam.'), { file_name: 'Memo.OPUS' });
      await ada.reads('as transcribed:] Buy jam.');
      send('voice', recordingOf('ogg', ''), {});
      await ada.reads('No speech was heard');

      media.replies.openai = [500, 'Down'];
      send('voice', recordingOf('ogg', 'Buy salt.'), {}, 'Did you get this?');
      await ada.reads(/could not be transcribed.*Did you get this\?/);
      expect(JSON.stringify(await colony.api.getPlugin({ id: 'speech' }))).toContain(
        'OpenAI answered 500',
      );
    });

    test("Slack's voice clip is transcribed though it is named like a video, and a video is not", async () => {
      await setUp('speech', { ...accounts('openai', 'elevenlabs'), provider: 'openai' });
      const { slack } = colony.services;
      const ada = await listener('slack');
      const share = (name: string, fields: object) => {
        const file = slack.host({ name, bytes: recordingOf('m4a', 'Call Bob.') });
        const files = [{ ...file, mimetype: 'video/mp4', ...fields }];
        slack.sayRaw(ada.user, ada.direct, '', { subtype: 'file_share', files });
      };

      share('audio_message.mp4', { subtype: 'slack_audio' });
      await ada.reads('as transcribed:] Call Bob.');
      share('film.mp4', {});
      await ada.reads('film.mp4');

      expect(servicesAsked()).toEqual(['openai']);
    });

    test("Discord's voice message is transcribed, here by ElevenLabs", async () => {
      await setUp('speech', accounts('openai', 'elevenlabs'));
      const ada = await listener('discord');
      const files = [{ name: 'voice-message.ogg', bytes: recordingOf('ogg', 'Feed the cat.') }];

      colony.services.discord.say(ada.user, ada.direct, '', { files, fields: { flags: 1 << 13 } });

      await ada.reads('as transcribed:] Feed the cat.');
      expect(servicesAsked()).toEqual(['elevenlabs']);
    });
  });
});

describe.each([
  ['speech', 'openai'],
  ['speech', 'elevenlabs'],
  ['speech', 'minimax'],
  ['image', 'openai'],
  ['image', 'gemini'],
] as const)('the %s provider %s', (kind, id) => {
  const [KEY, URL] = [`${id.toUpperCase()}_API_KEY`, `${id.toUpperCase()}_BASE_URL`];

  async function load(settings?: object, env?: Record<string, string>) {
    const plugin = kind === 'speech' ? speechPlugin : imagePlugin;
    const { registered } = await testPlugin(plugin, { config: { [id]: settings }, env });
    const speaker = registered.speech.find((one) => one.id === id);
    const painter = registered.image.find((one) => one.id === id);
    const voice = id === 'elevenlabs' ? 'stock1' : undefined;
    return {
      isConfigured: (speaker ?? painter)!.isConfigured!({ config: {} }),
      ask: (signal = new AbortController().signal): Promise<object> =>
        speaker?.synthesize({ text: 'Hi.', voice, signal }) ??
        painter!.generateImage({ prompt: 'A rook.', signal }),
    };
  }

  test('takes its key and its address from the same place', async () => {
    const { apiKey, baseUrl } = media.account(id);
    expect((await load(undefined, { [URL]: baseUrl })).isConfigured).toBe(false);

    const fromEnv = await load(undefined, { [KEY]: apiKey, [URL]: baseUrl });
    await expect(fromEnv.ask()).resolves.toBeDefined();

    const elsewhere = await load({ baseUrl }, { [KEY]: apiKey });
    await expect(elsewhere.ask()).rejects.toThrow(`must set ${id}.apiKey`);
    expect([...media.asked[1]!.headers.values()].join()).not.toContain(apiKey);
  });

  test('says which key is wrong, and does not quote one that no header can hold', async () => {
    const { baseUrl } = media.account(id);
    const wrong = await load(undefined, { [KEY]: 'wrong', [URL]: baseUrl });
    await expect(wrong.ask()).rejects.toMatchObject({
      code: 'unauthorized',
      message: expect.stringContaining(`must correct ${KEY}`),
    });

    const broken = await load({ baseUrl, apiKey: 'first\nsecond' });
    await expect(broken.ask()).rejects.toThrow(/^(?!.*first).*could not be reached/s);
  });

  test('refuses a redirect, a page and an answer that is too large', async () => {
    const { ask } = await load(media.account(id));
    const cases: [Reply, string][] = [
      [[307, '', { location: media.account(id).baseUrl }], 'redirect'],
      [[200, '<p>Sign in</p>'], 'something other than'],
      [[200, { data: { audio: 'ffzz' }, base_resp: { status_code: 0 } }], 'something other than'],
      [[200, Buffer.alloc(65 * 2 ** 20)], 'MiB'],
    ];
    for (const [reply, message] of cases) {
      media.replies[id] = reply;
      await expect(ask()).rejects.toThrow(message);
    }
    expect(media.asked).toHaveLength(cases.length);
  });

  test('hangs up when it is stopped', async () => {
    media.replies[id] = 'never';
    const controller = new AbortController();
    const answer = (await load(media.account(id))).ask(controller.signal);
    const asked = await until(() => media.asked[0]);

    controller.abort(new Error('Stopped.'));

    await expect(answer).rejects.toThrow('Stopped.');
    await until(() => asked.closed);
  });
});

test("a configured key goes to the service's own address, not to that of the environment", () => {
  const service = { id: 'openai', label: 'OpenAI', defaultUrl: 'own' };
  const env = { OPENAI_API_KEY: 'theirs', OPENAI_BASE_URL: 'other' };
  expect(accountOf(service, { apiKey: 'ours' }, env)).toMatchObject({ url: 'own', key: 'ours' });
});

test('a voice stays one part of the path at ElevenLabs', async () => {
  const { registered } = await testPlugin(speechPlugin, { config: accounts('elevenlabs') });
  const speaker = registered.speech.find(({ id }) => id === 'elevenlabs')!;
  const speak = (voice: string) =>
    speaker.synthesize({ text: 'Hi.', voice, signal: new AbortController().signal });

  await expect(speak('../a?b#c')).rejects.toThrow('../a?b#c was not found');
  await expect(speak('..')).rejects.toThrow("is not a voice's id");
  expect(media.asked.map(({ route }) => route)).toEqual(['POST /v1/text-to-speech/..%2Fa%3Fb%23c']);
});
