import type { AssistantMessage, TranscriptMessage, Usage } from '@rookery/contracts';

export interface ToolSpec {
  name: string;
  description: string;
  /** The JSON Schema of an object. */
  parameters: Record<string, unknown>;
}

export interface ModelRequest {
  /** As `provider/model`. */
  model: string;
  system: string;
  tools: ToolSpec[];
  messages: TranscriptMessage[];
  /** The images that the model is shown, in base64, by id. Of any other it is only told. */
  images?: ReadonlyMap<string, string>;
  /** Thinking counts against it. */
  maxOutputTokens?: number;
  /** Left out, the model does what it does unasked. A model without such a setting ignores it. */
  thinking?: 'low' | 'medium' | 'high';
}

export interface ModelReply {
  message: AssistantMessage;
  usage: Usage;
}

export interface CallOptions {
  signal?: AbortSignal;
  /** Gets the reply's text as it arrives. It must not throw. */
  onText?: (delta: string) => void;
  /** The call starts over, so the text streamed so far is void. */
  onRetry?: () => void;
}

export interface Embeddings {
  /** One for each text, in order. */
  vectors: number[][];
  /** 0 if the provider does not say. */
  tokens: number;
}

export interface Models {
  /** Rejects with a `ModelError`, or with the signal's reason. */
  call(request: ModelRequest, options?: CallOptions): Promise<ModelReply>;
  /** One attempt. Rejects with a `ModelError`. */
  embed(model: string, texts: string[], signal: AbortSignal): Promise<Embeddings>;
  /** Loads the SDKs of the configured providers, so that no first call waits for one. */
  warm(): Promise<void>;
}
