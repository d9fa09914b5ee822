import type { Awaitable, Message } from './context.ts';

export interface CompletionRequest {
  /** Without the provider's prefix. */
  model: string;
  system: string;
  messages: Message[];
  tools: { name: string; description: string; parameters: object }[];
  maxOutputTokens?: number;
}

export interface Completion {
  text?: string;
  toolCalls?: { name: string; arguments: Record<string, unknown> }[];
  /** Left out, it is estimated. */
  usage?: { input: number; output: number };
}

/** A server that speaks a protocol which Rookery knows. */
export interface Endpoint {
  baseUrl: string;
  apiKey?: string;
  api: 'openai-completions' | 'anthropic-messages';
}

/** Its models are named `ID/MODEL`. It has either `complete` or `catalog`. */
export interface ModelProvider {
  id: string;
  label?: string;
  /** The variables that may hold its key. */
  envVars?: string[];
  /** One attempt. After a `PluginError` that is `rate_limited` or `unavailable`, another follows. */
  complete?(
    request: CompletionRequest,
    options: { signal: AbortSignal; onText(delta: string): void },
  ): Promise<Completion>;
  catalog?: {
    /** Null says that it is not set up. */
    run(context: {
      config: object;
      resolveProviderApiKey(id?: string): { apiKey?: string };
    }): Awaitable<{ provider: Endpoint } | null>;
  };
}
