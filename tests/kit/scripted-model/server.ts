import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { readEmbeddingRequest, sendEmbeddings, type EmbeddingScript } from './embeddings.ts';
import { checkKey, protocolOf, readRequest, sendContent, sendError } from './exchange.ts';
import type { Protocol, Script, ScriptedRequest } from './script.ts';
import { Refusal } from './wire.ts';

const KEY = 'scripted-model-key';

/** Names with a price, so that budgets apply, and with a low one, so that long runs fit them. */
export const SCRIPTED_MODELS: Record<Protocol, string> = {
  anthropic: 'anthropic/claude-haiku-5-5',
  openai: 'openai/gpt-5-nano',
};

type Match = (request: ScriptedRequest) => unknown;

export interface ScriptedModelOptions {
  /** False keeps no requests, for long runs. */
  record?: boolean;
  /** False takes any key or none, as local servers do. */
  requireKey?: boolean;
}

export interface ScriptedModel {
  url: string;
  /** The key, base URL and `ROOKERY_MODEL` that lead to this server. */
  env(protocol: Protocol): Record<string, string>;
  script(script: Script): void;
  /** Lets requests for embeddings fail. */
  scriptEmbeddings(script: EmbeddingScript): void;
  /** Every text whose embedding was asked for. */
  embedded: string[];
  /** The requests that were accepted. */
  requests: ScriptedRequest[];
  /** Why each of the others was refused. A script that throws is listed too. */
  refusals: string[];
  /**
   * The oldest matching request that this method has not yet returned, once there is one. It may
   * have arrived before the call, so a test can act first and ask afterwards.
   */
  nextRequest(match?: Match): Promise<ScriptedRequest>;
  /** Forgets requests and refusals, and returns to the script that it started with. */
  reset(): void;
  close(): Promise<void>;
}

export async function startScriptedModel(
  firstScript: Script = () => undefined,
  { record = true, requireKey = true }: ScriptedModelOptions = {},
): Promise<ScriptedModel> {
  let script = firstScript;
  const requests: ScriptedRequest[] = [];
  const refusals: string[] = [];
  const embedded: string[] = [];
  let embeddingScript: EmbeddingScript = () => undefined;
  const taken = new WeakSet<ScriptedRequest>();
  const waiters = new Map<(request: ScriptedRequest) => void, Match>();

  function announce(request: ScriptedRequest): void {
    if (record) requests.push(request);
    for (const [resolve, match] of waiters) {
      if (!match(request)) continue;
      waiters.delete(resolve);
      taken.add(request);
      return resolve(request);
    }
  }

  async function answer(incoming: IncomingMessage, raw: string, response: ServerResponse) {
    const protocol = protocolOf(incoming);
    const hangUp = new AbortController();
    response.on('close', () => response.writableEnded || hangUp.abort());
    try {
      if (incoming.url === '/v1/embeddings') {
        if (requireKey) checkKey('openai', incoming, KEY);
        const texts = readEmbeddingRequest(raw);
        if (record) embedded.push(...texts);
        const failure = await embeddingScript(texts);
        return failure ? sendError(response, 'openai', failure) : sendEmbeddings(response, texts);
      }
      if (!protocol) throw new Refusal(`no route for ${incoming.method} ${incoming.url}`, 404);
      if (requireKey) checkKey(protocol, incoming, KEY);
      const request = readRequest(protocol, raw, incoming, hangUp.signal);
      announce(request);
      const reply = (await script(request)) ?? 'ok';
      if (typeof reply === 'string') await sendContent(response, request, { text: reply });
      else if ('status' in reply) sendError(response, protocol, reply);
      else await sendContent(response, request, reply);
    } catch (error) {
      // A script may wait on the signal and throw when it aborts.
      if (hangUp.signal.aborted) return;
      // No client retries a 400, so a broken script fails its test at once.
      const refusal = error instanceof Refusal ? error : new Refusal(`the script failed: ${error}`);
      refusals.push(refusal.message);
      sendError(response, protocol ?? 'openai', refusal);
    }
  }

  const server = createServer({ keepAliveTimeout: 60_000 }, (incoming, response) => {
    const chunks: Buffer[] = [];
    incoming.on('data', (chunk: Buffer) => chunks.push(chunk));
    incoming.on('end', () => void answer(incoming, Buffer.concat(chunks).toString(), response));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const environments = {
    anthropic: { ANTHROPIC_API_KEY: KEY, ANTHROPIC_BASE_URL: url },
    openai: { OPENAI_API_KEY: KEY, OPENAI_BASE_URL: `${url}/v1` },
  };

  return {
    url,
    requests,
    refusals,
    embedded,
    scriptEmbeddings: (next) => void (embeddingScript = next),
    env: (protocol) => ({ ...environments[protocol], ROOKERY_MODEL: SCRIPTED_MODELS[protocol] }),

    script(next) {
      script = next;
    },

    async nextRequest(match = () => true) {
      const arrived = requests.find((request) => !taken.has(request) && match(request));
      if (!arrived) return new Promise((resolve) => waiters.set(resolve, match));
      taken.add(arrived);
      return arrived;
    },

    reset() {
      script = firstScript;
      embeddingScript = () => undefined;
      embedded.length = 0;
      requests.length = 0;
      refusals.length = 0;
      waiters.clear();
    },

    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
