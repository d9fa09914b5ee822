import { isCoreCapability, oneLine, ToolRule, type SoulDefinition } from '@rookery/contracts';
import { changedFields } from './amend.ts';
import { textOfField, type Field } from './fields.ts';

type Narrows = (old: SoulDefinition, next: SoulDefinition) => boolean;

const always: Narrows = () => true;

function strictness(rule: ToolRule | undefined): number {
  return ToolRule.options.indexOf(rule ?? 'allow');
}

function isSubset(some: string[], all: string[]): boolean {
  return some.every((item) => all.includes(item));
}

function lowers(
  field: 'max_tool_iterations' | 'max_output_tokens' | 'context_budget' | 'max_concurrent_turns',
): Narrows {
  return (old, next) => (next[field] ?? Infinity) < (old[field] ?? 0);
}

/** When a change of a field surely gives nothing more. Any other change counts as widening. */
const NARROWS: Partial<Record<Field, Narrows>> = {
  intent: always,
  purpose: always,
  personality: always,
  constraints: always,
  goals: always,
  // These put before the agent what its tools can already read.
  vault_paths: always,
  soul_keys: always,
  skills: (old, next) =>
    old.skills.length === 0 || (next.skills.length > 0 && isSubset(next.skills, old.skills)),
  // Unset, it allows spawn_agent no soul, but tasks every soul.
  can_spawn: ({ can_spawn: old }, { can_spawn: next }) =>
    old?.includes('*') || (next !== null && isSubset(next, old ?? [])),
  network: (_, next) => !next.network,
  dangerous_commands: (old, next) =>
    strictness(next.dangerous_commands) > strictness(old.dangerous_commands),
  // Patterns override each other, so of new rules only a denial is sure to loosen none.
  tool_policy: ({ tool_policy: old }, { tool_policy: next }) =>
    Object.entries(old).every(
      ([name, rule]) => Object.hasOwn(next, name) && strictness(next[name]) >= strictness(rule),
    ) &&
    Object.entries(next).every(
      ([name, rule]) =>
        Object.hasOwn(old, name) ||
        rule === 'deny' ||
        (rule === 'ask' && !Object.values(old).includes('deny')),
    ),
  workspace: (_, next) => next.workspace === 'per_user',
  proactive: (old, next) => next.proactive === 'never' || old.proactive === 'always',
  heartbeat_interval_seconds: (old, next) =>
    (next.heartbeat_interval_seconds ?? Infinity) > (old.heartbeat_interval_seconds ?? Infinity),
  max_tool_iterations: lowers('max_tool_iterations'),
  max_output_tokens: lowers('max_output_tokens'),
  context_budget: lowers('context_budget'),
  max_concurrent_turns: lowers('max_concurrent_turns'),
};

/** Each way in which the next soul may do or spend more than the old, as a sentence. */
export function widenings(old: SoulDefinition, next: SoulDefinition): string[] {
  return changedFields(old, next).flatMap((field) => {
    if (field === 'name') return [];
    if (field === 'capabilities') {
      return next.capabilities
        .filter(
          (capability) => !old.capabilities.includes(capability) && !isCoreCapability(capability),
        )
        .map((capability) => `It gains the capability ${capability}.`);
    }
    if (NARROWS[field]?.(old, next)) return [];
    const [from, to] = [old, next].map((soul) => oneLine(textOfField(soul, field), 300));
    return [`${field} changes from ${from} to ${to}.`];
  });
}
