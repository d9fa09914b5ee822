/** How a server of the OpenAI protocol departs from what most of them do. */
export interface Dialect {
  /** Models that take an effort. The default is OpenAI's reasoning models, on any host. */
  reasoningModels?: RegExp;
  /** The effort goes in `reasoning.effort` instead of `reasoning_effort`. */
  nestedEffort?: boolean;
  /** It has deprecated `max_tokens` for every model. */
  completionLimit?: boolean;
  /** It sends usage unasked, and may refuse `stream_options`. */
  noStreamOptions?: boolean;
  /** It takes only call ids of nine letters and digits. */
  shortCallIds?: boolean;
  /** It refuses a user's message straight after a tool's result. */
  repliesAfterResults?: boolean;
  /** What it demands on a reply with calls, and on the first call, whichever model made them. */
  replyFields?: Record<string, unknown>;
  callFields?: Record<string, unknown>;
  /** Added to every request for a model. */
  bodyFields?: (model: string) => Record<string, unknown>;
}

export interface Provider {
  name: string;
  protocol: 'anthropic' | 'openai';
  keyVariable: string;
  /** Read when `keyVariable` is not set. */
  otherKeyVariable?: string;
  urlVariable: string;
  defaultUrl?: string;
  defaultModel?: string;
  /** An output limit that its usual models accept. */
  maxOutputTokens: number;
  /** Model names that belong to this provider even without its prefix. */
  ownModels?: RegExp;
  /** The same, but only once it is configured, since other hosts serve these names too. */
  usualModels?: RegExp;
  /** Its own names for models, where they begin with what looks like its prefix. */
  selfNamedModels?: RegExp;
  /** When it can be called without a key: always, or once its base URL is set. */
  keyless?: 'always' | 'at_own_url';
  /** Its id in the price list, where that differs from its name. */
  priceId?: string;
  dialect?: Dialect;
  /** A plugin makes its calls, or says where they go. */
  fromPlugin?: true;
}

/** Small enough for open models with short contexts. */
export const MODEST_OUTPUT_TOKENS = 8192;
const AMPLE_OUTPUT_TOKENS = 16_384;

export function providerRow(name: string, traits: Partial<Provider>): Provider {
  const prefix = name.toUpperCase().replaceAll('-', '_');
  return {
    name,
    protocol: 'openai',
    keyVariable: `${prefix}_API_KEY`,
    urlVariable: `${prefix}_BASE_URL`,
    maxOutputTokens: MODEST_OUTPUT_TOKENS,
    ...traits,
  };
}

/** The first row that has a key and a default model gives the default model. */
export const PROVIDERS: readonly Provider[] = [
  providerRow('anthropic', {
    protocol: 'anthropic',
    defaultUrl: 'https://api.anthropic.com',
    defaultModel: 'claude-sonnet-5-5',
    maxOutputTokens: AMPLE_OUTPUT_TOKENS,
    ownModels: /^claude-/,
  }),
  providerRow('openai', {
    defaultUrl: 'https://api.openai.com/v1',
    // Over Chat Completions, later models take tools only with their reasoning switched off.
    defaultModel: 'gpt-5.5',
    maxOutputTokens: AMPLE_OUTPUT_TOKENS,
    ownModels: /^(gpt-(?!oss)|chatgpt-|codex-|o\d+(-|$))/,
    keyless: 'at_own_url',
  }),
  providerRow('openrouter', {
    defaultUrl: 'https://openrouter.ai/api/v1',
    defaultModel: 'anthropic/claude-sonnet-5.5',
    maxOutputTokens: AMPLE_OUTPUT_TOKENS,
    selfNamedModels: /^openrouter\/[^/]+$/,
    dialect: {
      reasoningModels: /./,
      nestedEffort: true,
      // Claude caches only when it is asked to.
      bodyFields: (model) =>
        model.startsWith('anthropic/') ? { cache_control: { type: 'ephemeral' } } : {},
    },
  }),
  providerRow('groq', {
    defaultUrl: 'https://api.groq.com/openai/v1',
    defaultModel: 'openai/gpt-oss-120b',
    selfNamedModels: /^groq\/compound/,
    dialect: { completionLimit: true },
  }),
  providerRow('deepseek', {
    defaultUrl: 'https://api.deepseek.com',
    defaultModel: 'deepseek-flash',
    maxOutputTokens: AMPLE_OUTPUT_TOKENS,
    usualModels: /^deepseek-[^/:]+$/,
    dialect: { reasoningModels: /^deepseek-(?!chat)/, replyFields: { reasoning_content: '' } },
  }),
  providerRow('gemini', {
    defaultUrl: 'https://generativelanguage.googleapis.com/v1beta/openai',
    defaultModel: 'gemini-3.8-flash',
    maxOutputTokens: AMPLE_OUTPUT_TOKENS,
    usualModels: /^gemini-/,
    priceId: 'google',
    dialect: {
      reasoningModels: /^gemini-(?!1\.|2\.0)/,
      // Google's stand-in for the signature of a call that Gemini did not make.
      callFields: {
        extra_content: { google: { thought_signature: 'skip_thought_signature_validator' } },
      },
    },
  }),
  providerRow('mistral', {
    defaultUrl: 'https://api.mistral.ai/v1',
    defaultModel: 'mistral-medium-latest',
    usualModels: /^(mi|magi|mini|code|dev)stral-[^/:]+$/,
    dialect: { noStreamOptions: true, shortCallIds: true, repliesAfterResults: true },
  }),
  providerRow('xai', {
    defaultUrl: 'https://api.x.ai/v1',
    defaultModel: 'grok-4.7',
    maxOutputTokens: AMPLE_OUTPUT_TOKENS,
    usualModels: /^grok-/,
    priceId: 'x-ai',
    dialect: { reasoningModels: /^grok-(4\.[3-9]|[5-9])/, completionLimit: true },
  }),
  providerRow('minimax', {
    defaultUrl: 'https://api.minimax.io/v1',
    defaultModel: 'MiniMax-M3',
    maxOutputTokens: AMPLE_OUTPUT_TOKENS,
    usualModels: /^MiniMax-/,
    // Unless it is split off, the reasoning arrives as part of the reply's text.
    dialect: { completionLimit: true, bodyFields: () => ({ reasoning_split: true }) },
  }),
  providerRow('cohere', {
    defaultUrl: 'https://api.cohere.ai/compatibility/v1',
    defaultModel: 'command-a-03-2025',
    maxOutputTokens: 4000,
    usualModels: /^command-[^/:]+$/,
  }),
  // No default model: the price list has none of its router's, so no budget in USD would hold.
  providerRow('perplexity', {
    defaultUrl: 'https://api.perplexity.ai/router/v1',
    selfNamedModels: /^perplexity\/[^/]+$/,
  }),
  providerRow('huggingface', {
    otherKeyVariable: 'HF_TOKEN',
    defaultUrl: 'https://router.huggingface.co/v1',
    // The price depends on the host, which the suffix fixes.
    defaultModel: 'openai/gpt-oss-120b:groq',
  }),
  providerRow('ollama', { defaultUrl: 'http://localhost:11434/v1', keyless: 'always' }),
];
