import type { AgentContext, Awaitable, Message } from './context.ts';

export type SlotContext = Omit<AgentContext, 'workspaceDir'>;

/** For the slot `memory`. */
export interface MemoryCapability {
  /** Lines for the system prompt. Keep them the same from turn to turn, or no provider caches it. */
  promptBuilder?(context: SlotContext & { availableTools: Set<string> }): Awaitable<string[]>;
  /** What the briefing recalls, in place of Rookery's own search. */
  recall?(context: SlotContext & { query: string }): Awaitable<string[]>;
}

/** For the slot `contextEngine`. */
export interface ContextEngine {
  /** Chooses what a model call is shown. A tool call and its result stay or go together. */
  assemble(
    context: SlotContext & { messages: Message[]; tokenBudget: number },
  ): Awaitable<{ messages: Message[]; systemPromptAddition?: string }>;
  /** Writes a compaction's summary, in place of the agent's model. */
  summarize?(context: SlotContext & { messages: Message[]; maxChars: number }): Awaitable<string>;
  /** Hears a turn's messages when it has ended. */
  afterTurn?(context: SlotContext & { messages: Message[] }): Awaitable<unknown>;
}
