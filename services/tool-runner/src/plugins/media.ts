import { basename } from 'node:path';
import { messageOf, RookeryError, type PluginCall } from '@rookery/contracts';
import type { Host } from '@rookery/plugin-host';
import type { ToolCallContext } from '@rookery/plugin-sdk';
import { z } from 'zod';
import { explaining } from '../system-errors.ts';
import type { ToolContext } from '../tools/tool.ts';
import { openFile } from '../workspace/files.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { checked, readyProviders, type Provider } from './providers.ts';

const MEDIA_MS = 300_000;

const Bytes = z.custom<Uint8Array>((value) => ArrayBuffer.isView(value) && value.byteLength > 0);
const Speech = z.object({ audioBuffer: Bytes, fileExtension: z.string().regex(/^\.\w{1,8}$/) });
const Images = z.object({
  images: z.array(z.object({ buffer: Bytes, mimeType: z.string() })).min(1),
});

interface Choice {
  ready: Provider[];
  wanted?: string;
  what: string;
  /** Why each failed that a tool has just asked by name. Its fall-back does not ask them again. */
  failed?: Map<string, string>;
}

/** Tries each provider, or the named one, until one answers. */
async function firstAnswer<T>(
  { ready, wanted, what, failed }: Choice,
  ask: (provider: Provider) => Promise<T>,
  signal?: AbortSignal,
): Promise<T & { provider: string }> {
  const providers = ready.filter(({ id }) => !wanted || id === wanted);
  if (providers.length === 0) {
    const others = ready.map(({ id }) => id).join(', ');
    throw new RookeryError(
      'unavailable',
      others
        ? `The ${what} provider "${wanted}" is not set up. These are: ${others}.`
        : `No ${what} provider is set up. The owner must give one its key, with "rookery plugins config".`,
    );
  }
  const failures = new Map(wanted ? [] : failed);
  failed?.clear();
  for (const provider of providers.filter(({ id }) => !failures.has(id))) {
    try {
      return { ...(await ask(provider)), provider: provider.id };
    } catch (error) {
      if (signal?.aborted) throw error;
      const failure = `${provider.id} failed: ${messageOf(error)}`;
      failures.set(provider.id, failure);
      if (wanted) failed?.set(wanted, failure);
    }
  }
  throw new RookeryError('unavailable', [...failures.values()].join(' '));
}

/** How a plugin's tool reaches the speech and image providers of every plugin. */
export function mediaFor(context: ToolContext): Pick<ToolCallContext, 'speak' | 'draw'> {
  const { signal } = context;
  const options = { signal, timeoutMs: MEDIA_MS };
  const failed = { speech: new Map<string, string>(), image: new Map<string, string>() };
  return {
    speak: async ({ provider: wanted, ...request }) =>
      firstAnswer(
        {
          ready: await readyProviders(context, 'speech'),
          wanted,
          what: 'speech',
          failed: failed.speech,
        },
        async ({ id, host }) =>
          checked(Speech, await host.call('speak', { id, request }, options), id),
        signal,
      ),
    draw: async ({ provider: wanted, ...request }) =>
      firstAnswer(
        {
          ready: await readyProviders(context, 'image'),
          wanted,
          what: 'image',
          failed: failed.image,
        },
        async ({ id, host }) =>
          checked(Images, await host.call('draw', { id, request }, options), id),
        signal,
      ),
  };
}

const Recording = z.object({ path: z.string(), mime: z.string() });

/** Null if the plugin has no provider that is set up. */
export async function transcribe(
  host: Host,
  workspace: Workspace,
  { input, timeout_ms }: PluginCall,
): Promise<string | null> {
  const { path, mime } = Recording.parse(input);
  const signal = AbortSignal.timeout(timeout_ms);
  const ids = await host.call('ready', { kind: 'transcription' }, { signal });
  if (ids.length === 0) return null;
  const buffer = await explaining(path, async () => {
    await using place = await workspace.locate(path);
    await using file = await openFile(place);
    return await file.read(0, file.stats.size);
  });
  const request = { buffer, mime, fileName: basename(path) };
  const { text } = await firstAnswer(
    { ready: ids.map((id) => ({ id, host })), what: 'transcription' },
    async ({ id }) =>
      checked(
        z.object({ text: z.string() }),
        await host.call('transcribe', { id, request }, { signal }),
        id,
      ),
    signal,
  );
  return text;
}
