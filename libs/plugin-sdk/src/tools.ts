import type { AgentContext, Awaitable, ImageBlock, TextBlock } from './context.ts';
import type { ImageRequest, Images, Speech, SpeechRequest } from './media.ts';

export interface ToolResult {
  content: (TextBlock | ImageBlock)[];
  /** For hooks and tests. The model reads only `content`. */
  details?: unknown;
  isError?: boolean;
}

/** Without a `provider`, the first that is set up answers. */
type Chosen<Request> = Omit<Request, 'signal'> & { provider?: string };

export interface ToolCallContext extends AgentContext {
  /** Writes into the workspace, and follows no link out of it. Returns the path. */
  saveFile(path: string, bytes: Uint8Array): Promise<string>;
  speak(request: Chosen<SpeechRequest>): Promise<Speech & { provider: string }>;
  draw(request: Chosen<ImageRequest>): Promise<Images & { provider: string }>;
}

export interface Tool<Params = Record<string, unknown>> {
  /** Also the capability that a soul lists to have it. */
  name: string;
  label?: string;
  description: string;
  /** The JSON Schema of an object. Arguments are checked against it before `execute` runs. */
  parameters: object;
  /** By default two minutes, and at most an hour. */
  timeoutMs?: number;
  execute(
    toolCallId: string,
    params: Params,
    signal: AbortSignal,
    onUpdate: (partial: ToolResult) => void,
    context: ToolCallContext,
  ): Awaitable<ToolResult>;
}

export type ToolFactoryContext = Partial<AgentContext> & { config: object; sandboxed: boolean };

/** Runs for each turn and each call, so it should be quick. */
export type ToolFactory = (context: ToolFactoryContext) => Tool | Tool[] | null | undefined;

export function textResult(text: string, details?: unknown): ToolResult {
  return { content: [{ type: 'text', text }], details };
}

export function jsonResult(value: unknown): ToolResult {
  return textResult(JSON.stringify(value ?? null, null, 2), value);
}
