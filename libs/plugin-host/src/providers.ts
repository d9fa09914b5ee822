import type * as sdk from '@rookery/plugin-sdk';
import type { Registry } from '@rookery/plugin-sdk/host';
import { asJson, one } from './results.ts';

type Stoppable = { signal: AbortSignal };
type Asked<Request> = { id: string; request: Omit<Request, 'signal'> };
type Conversation = sdk.SlotContext & { messages: sdk.Message[] };
type Kind = 'search' | 'fetch' | 'speech' | 'transcription' | 'image';

/** The methods of providers and slots. Whoever calls one checks the shape of its result. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- its type is the interface
export function providerMethods(registry: Registry) {
  const { config, env } = registry.api;
  const byId = <T extends { id: string }>(list: T[], id: string): T =>
    one(
      list.find((each) => each.id === id),
      `provider ${id}`,
    );
  let made: sdk.Awaitable<sdk.ContextEngine> | undefined;
  const engine = async (): Promise<sdk.ContextEngine> =>
    (made ??= one(registry.contextEngine, 'context engine')());

  return {
    /** The providers of a kind that are set up. */
    async ready({ kind }: { kind: Kind }) {
      const ids: string[] = [];
      for (const provider of registry[kind])
        if ((await provider.isConfigured?.({ config })) ?? true) ids.push(provider.id);
      return ids;
    },
    search: ({ id, request }: Asked<sdk.SearchQuery>, context: sdk.WebContext): Promise<unknown> =>
      byId(registry.search, id).search(request, context),
    fetch: (
      { id, request }: Asked<Parameters<sdk.WebFetchProvider['fetch']>[0]>,
      context: sdk.WebContext,
    ): Promise<unknown> => byId(registry.fetch, id).fetch(request, context),
    speak: ({ id, request }: Asked<sdk.SpeechRequest>, { signal }: Stoppable) =>
      byId(registry.speech, id).synthesize({ ...request, signal }),
    draw: ({ id, request }: Asked<sdk.ImageRequest>, { signal }: Stoppable) =>
      byId(registry.image, id).generateImage({ ...request, signal }),
    transcribe: (
      { id, request }: Asked<Parameters<sdk.TranscriptionProvider['transcribeAudio']>[0]>,
      { signal }: Stoppable,
    ): Promise<unknown> => byId(registry.transcription, id).transcribeAudio({ ...request, signal }),

    /** `own` is a provider that makes its calls itself. */
    async endpoint({ id }: { id: string }): Promise<unknown> {
      const provider = byId(registry.providers, id);
      if (provider.complete) return 'own';
      const apiKey = provider.envVars?.map((name) => env[name]).find(Boolean);
      const found = await provider.catalog?.run({
        config,
        resolveProviderApiKey: () => ({ apiKey }),
      });
      return asJson(found?.provider);
    },
    complete: async (
      { id, request }: Asked<sdk.CompletionRequest>,
      options: Stoppable & { onText(delta: string): void },
    ) => asJson(await byId(registry.providers, id).complete?.(request, options)),

    memoryPrompt: async ({ tools, ...context }: sdk.SlotContext & { tools: string[] }) =>
      asJson(await registry.memory.promptBuilder?.({ ...context, availableTools: new Set(tools) })),
    recall: async (context: sdk.SlotContext & { query: string }) =>
      asJson(await registry.memory.recall?.(context)),
    assemble: async (context: Conversation & { tokenBudget: number }) =>
      asJson(await (await engine()).assemble(context)),
    summarize: async (context: Conversation & { maxChars: number }) =>
      asJson(await (await engine()).summarize?.(context)),
    afterTurn: async (context: Conversation) => void (await (await engine()).afterTurn?.(context)),
  };
}
