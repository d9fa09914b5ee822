/** Whose work a call belongs to. The names are OpenClaw's, where a thread is a session. */
export interface AgentContext {
  tenantId: string;
  project: string;
  /** The agent's name. */
  agentId: string;
  /** Both are the thread's id. */
  sessionKey: string;
  sessionId: string;
  /** The turn's id. */
  runId: string;
  /** What woke the agent, such as `message` or `heartbeat`. */
  trigger: string;
  /** The workspace on disk. Only code in the tool-runner has it. */
  workspaceDir: string;
}

/** The person who gives a command or calls a method. */
export interface Caller {
  name: string;
  role: 'owner' | 'admin' | 'operator' | 'viewer';
  tenantId: string;
}

export type Logger = Record<'debug' | 'info' | 'warn' | 'error', (...parts: unknown[]) => void>;

export type Awaitable<T> = T | Promise<T>;

export interface TextBlock {
  type: 'text';
  text: string;
}

export interface ImageBlock {
  type: 'image';
  /** In base64. */
  data: string;
  mimeType: string;
}

export interface ToolCallBlock {
  type: 'toolCall';
  id: string;
  name: string;
  arguments: Record<string, unknown>;
}

export type Message = (
  | { role: 'user'; content: TextBlock[] }
  | { role: 'assistant'; content: (TextBlock | ToolCallBlock)[] }
  | {
      role: 'toolResult';
      toolCallId: string;
      toolName: string;
      content: TextBlock[];
      isError: boolean;
    }
) & {
  /** Its place in the conversation. Keep it on a message that you pass on. */
  index?: number;
};

/** A failure whose code reaches whoever called. Any other error counts as `unavailable`. */
export class PluginError extends Error {
  override readonly name = 'PluginError';
  readonly code:
    'invalid_input' | 'unauthorized' | 'forbidden' | 'not_found' | 'rate_limited' | 'unavailable';

  constructor(code: PluginError['code'], message: string) {
    super(message);
    this.code = code;
  }
}
