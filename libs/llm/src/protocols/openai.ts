import type { AssistantMessage, Usage } from '@rookery/contracts';
import OpenAI, { type APIError } from 'openai';
import type { CallOptions, ModelReply } from '../call.ts';
import { finishReply, tokenCount, type Draft, type DraftCall } from '../reply.ts';
import { render } from './openai-request.ts';
import type { Connection, Target } from './protocol.ts';

const STOPS: Record<string, AssistantMessage['stop']> = {
  length: 'length',
  model_length: 'length',
  content_filter: 'refusal',
};

/** Some servers report a failure only as the reason why the reply ended. */
const FAILURES: Record<string, string> = {
  error: 'the reply ended in an error',
  insufficient_system_resource: 'the server is overloaded',
};

/** A piece of reasoning as OpenRouter and MiniMax stream it. It may be signed or encrypted. */
interface Detail {
  type?: string;
  index?: number;
  text?: string;
  summary?: string;
}

interface Delta extends Omit<OpenAI.ChatCompletionChunk.Choice.Delta, 'content'> {
  /** Mistral's reasoning models send a list, of thinking and of text. */
  content?: string | { text?: string }[] | null;
  /** DeepSeek and others stream their reasoning, and want it back beside the calls it led to. */
  reasoning_content?: string | null;
  reasoning_details?: Detail[] | null;
}

/** With DeepSeek's count of what the cache served. */
type SentUsage = OpenAI.CompletionUsage & { prompt_cache_hit_tokens?: number };
type Chunk = Partial<OpenAI.ChatCompletionChunk> & { x_groq?: { usage?: SentUsage } };

export class Client extends OpenAI {
  /** Names every option that the SDK would otherwise take from the process's environment. */
  constructor({ url, key, fetch }: Target) {
    super({
      baseURL: url,
      fetch,
      // The SDK insists on a key. Without one, its header is removed below.
      apiKey: key ?? 'none',
      adminAPIKey: null,
      organization: null,
      project: null,
      webhookSecret: null,
      logLevel: 'off',
      maxRetries: 0,
    });
    // No option turns off OPENAI_CUSTOM_HEADERS, which can replace the key.
    this._options.defaultHeaders = key ? undefined : { authorization: null };
  }

  /** Gemini puts its error in a list. */
  protected override makeStatusError(
    status: number,
    body: object,
    message: string | undefined,
    headers: Headers,
  ): APIError {
    const error = Array.isArray(body) ? (body[0] as object) : body;
    return super.makeStatusError(status, error, message, headers);
  }
}

export function connect(target: Target): Connection {
  const client = new Client(target);
  // Some models take tools over this protocol only with reasoning off. Behind a proxy the same
  // models may take both, so only a refusal puts a model here.
  const withoutReasoning = new Set<string>();

  return async (name, request, { signal, onText }) => {
    const body = render(name, request, target.dialect);
    function open(): Promise<AsyncIterable<OpenAI.ChatCompletionChunk>> {
      if (body.tools && withoutReasoning.has(name)) body.reasoning_effort = 'none';
      return client.chat.completions.create(body, { signal });
    }
    const chunks = await open().catch((error: unknown) => {
      if (!refusesReasoning(error)) throw error;
      withoutReasoning.add(name);
      return open();
    });
    return read(request.model, chunks, onText);
  };
}

function refusesReasoning(error: unknown): boolean {
  return error instanceof OpenAI.BadRequestError && /reasoning_effort to .none/.test(error.message);
}

async function read(
  origin: string,
  chunks: AsyncIterable<Chunk>,
  onText: CallOptions['onText'],
): Promise<ModelReply> {
  const calls: DraftCall[] = [];
  const open = new Map<number, DraftCall>();
  const details: Detail[] = [];
  let text = '';
  let reasoning = '';
  let refused = false;
  let stop: AssistantMessage['stop'] | undefined;
  let usage: SentUsage | undefined;

  for await (const chunk of chunks) {
    usage = chunk.usage ?? chunk.x_groq?.usage ?? usage;
    const choice = chunk.choices?.[0];
    const delta: Delta = choice?.delta ?? {};
    const said = textIn(delta) || delta.refusal;
    if (said) {
      text += said;
      onText?.(said);
    }
    reasoning += delta.reasoning_content ?? '';
    for (const piece of delta.reasoning_details ?? []) extendDetails(details, piece);
    refused ||= Boolean(delta.refusal);
    for (const piece of delta.tool_calls ?? []) extendCalls(calls, open, piece);
    const failure = FAILURES[choice?.finish_reason ?? ''];
    if (failure) throw new Error(failure);
    if (choice?.finish_reason) stop = refused ? 'refusal' : (STOPS[choice.finish_reason] ?? 'end');
  }

  const drafts: Draft[] = [{ type: 'text', text }, ...calls];
  const block = {
    ...(reasoning && { reasoning_content: reasoning }),
    ...(details.length > 0 && { reasoning_details: details }),
  };
  if (reasoning || details.length > 0) drafts.unshift({ type: 'opaque', block });
  return { message: finishReply(origin, drafts, stop), usage: splitUsage(usage) };
}

function textIn({ content }: Delta): string | null | undefined {
  return Array.isArray(content) ? content.map(({ text }) => text ?? '').join('') : content;
}

/** A signature holds only for the whole text, so the pieces of one block are joined. */
function extendDetails(details: Detail[], piece: Detail): void {
  const last = details.at(-1);
  const field = piece.type === 'reasoning.summary' ? 'summary' : 'text';
  const continues = last && last.type === piece.type && last.index === piece.index;
  if (!continues || piece.type === 'reasoning.encrypted') {
    details.push(piece);
    return;
  }
  const filled = Object.fromEntries(Object.entries(piece).filter(([, value]) => value));
  Object.assign(last, filled, { [field]: (last[field] ?? '') + (piece[field] ?? '') });
}

function extendCalls(
  calls: DraftCall[],
  open: Map<number, DraftCall>,
  piece: OpenAI.ChatCompletionChunk.Choice.Delta.ToolCall,
): void {
  const { index, id, type, function: called, ...fields } = piece;
  let call = open.get(index);
  // Some servers stream every call at index 0, and some repeat the id and name in each piece.
  if (!call || (id && id !== call.providerId)) {
    call = { type: 'tool_call', providerId: id ?? '', name: '', arguments: '', fields: {} };
    calls.push(call);
    open.set(index, call);
  }
  call.name ||= called?.name ?? '';
  call.arguments += called?.arguments ?? '';
  for (const [key, value] of Object.entries(fields)) call.fields[key] ??= value;
}

/** Here the count of the prompt includes what the cache served and what it took in. */
function splitUsage(sent: SentUsage | undefined): Usage {
  const prompt = tokenCount(sent?.prompt_tokens);
  const cache = sent?.prompt_tokens_details;
  const read = tokenCount(cache?.cached_tokens ?? sent?.prompt_cache_hit_tokens);
  const written = tokenCount(cache?.cache_write_tokens);
  // Gemini and xAI bill reasoning as output, but count it only in the total.
  const beyondPrompt = prompt && tokenCount(sent?.total_tokens) - prompt;
  return {
    input_tokens: tokenCount(prompt - read - written),
    output_tokens: Math.max(tokenCount(sent?.completion_tokens), beyondPrompt),
    cache_read_tokens: read,
    cache_write_tokens: written,
  };
}
