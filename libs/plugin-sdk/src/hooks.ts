import type { AgentContext, Awaitable, Message } from './context.ts';
import type { ToolResult } from './tools.ts';

interface ToolEvent {
  toolName: string;
  toolCallId: string;
  params: Record<string, unknown>;
}

interface ModelEvent {
  runId: string;
  sessionId: string;
  provider: string;
  model: string;
}

export interface ModelChoice {
  modelOverride?: string;
  providerOverride?: string;
}

export interface PromptChanges {
  /** These two go into the turn's briefing. */
  prependContext?: string;
  appendContext?: string;
  /** These three change the system prompt. If they differ by turn, no provider caches it. */
  systemPrompt?: string;
  prependSystemContext?: string;
  appendSystemContext?: string;
  /** Narrows the turn's tools. It grants none. */
  toolsAllow?: string[];
}

interface Block {
  block?: boolean;
  blockReason?: string;
}

type Hook<Event, Result = never> = { event: Event; result: Result };

export interface Hooks {
  session_start: Hook<{ sessionId: string; sessionKey: string }>;
  message_received: Hook<{ from: string; content: string; timestamp: number }>;
  before_model_resolve: Hook<{ prompt: string }, ModelChoice>;
  before_prompt_build: Hook<{ prompt: string; messages: Message[] }, PromptChanges>;
  /** The older name of `before_prompt_build`. */
  before_agent_start: Hooks['before_prompt_build'];
  model_call_started: Hook<ModelEvent>;
  model_call_ended: Hook<ModelEvent & { durationMs: number; outcome: 'completed' | 'error' }>;
  llm_input: Hook<
    ModelEvent & { systemPrompt: string; prompt: string; historyMessages: Message[] }
  >;
  llm_output: Hook<
    ModelEvent & {
      assistantTexts: string[];
      usage: Record<'input' | 'output' | 'cacheRead' | 'cacheWrite' | 'total', number>;
    }
  >;
  before_tool_call: Hook<
    ToolEvent,
    Block & {
      /** Merged over the model's arguments. */
      params?: Record<string, unknown>;
      requireApproval?: { title: string; description?: string };
    }
  >;
  tool_result_persist: Hook<
    Omit<ToolEvent, 'params'> & { message: Extract<Message, { role: 'toolResult' }> },
    { message?: Extract<Message, { role: 'toolResult' }> }
  >;
  after_tool_call: Hook<ToolEvent & { result: ToolResult; error?: string; durationMs: number }>;
  message_sending: Hook<
    { to: string; content: string },
    { content?: string; cancel?: boolean; cancelReason?: string }
  >;
  message_sent: Hook<{ to: string; content: string; success: boolean }>;
  before_compaction: Hook<{ messageCount: number; messages: Message[] }>;
  after_compaction: Hook<{ messageCount: number; compactedCount: number }>;
  agent_end: Hook<{ messages: Message[]; success: boolean; error?: string; durationMs: number }>;
  before_install: Hook<
    {
      targetType: 'plugin';
      targetName: string;
      version?: string;
      source: string;
      findings: string[];
    },
    Block & { findings?: { message: string }[] }
  >;
  gateway_start: Hook<object>;
  gateway_stop: Hook<object>;
}

export type HookName = keyof Hooks;
export type HookEvent<Name extends HookName> = Hooks[Name]['event'];
export type HookResult<Name extends HookName> = Hooks[Name]['result'];

/** The hooks about installing and about the gateway have no agent. */
export type HookContext = Partial<AgentContext> & { toolName?: string };

export type HookHandler<Name extends HookName> = (
  event: HookEvent<Name>,
  context: HookContext,
) => Awaitable<HookResult<Name> | void>;

export interface HookOptions {
  /** Higher runs first. The default is 0. */
  priority?: number;
  timeoutMs?: number;
  /** For a hook about tools: only these. */
  matcher?: string[];
}

export interface HookRule {
  /** The field that ends the chain when it is true. If a guard's handler fails, it is set. */
  guard?: 'block' | 'cancel';
  /** Without access to conversations the hook is not run, or is run with these fields empty. */
  conversation?: 'needed' | string[];
}

const PROMPT = { conversation: ['prompt', 'messages'] };
const READER = { conversation: 'needed' } as const;

export const HOOKS: Record<HookName, HookRule> = {
  session_start: {},
  message_received: READER,
  before_model_resolve: { conversation: ['prompt'] },
  before_prompt_build: PROMPT,
  before_agent_start: PROMPT,
  model_call_started: {},
  model_call_ended: {},
  llm_input: READER,
  llm_output: READER,
  before_tool_call: { guard: 'block' },
  tool_result_persist: {},
  after_tool_call: {},
  message_sending: { guard: 'cancel', ...READER },
  message_sent: READER,
  before_compaction: { conversation: ['messages'] },
  after_compaction: {},
  agent_end: READER,
  before_install: { guard: 'block' },
  gateway_start: {},
  gateway_stop: {},
};

export function isHookName(name: string): name is HookName {
  return Object.hasOwn(HOOKS, name);
}
