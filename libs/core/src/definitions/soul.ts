import {
  CORE_CAPABILITIES,
  isCoreCapability,
  MAX_CAPABILITIES,
  SoulDefinition,
  TOOL_CAPABILITIES,
} from '@rookery/contracts';
import { modelProblem, qualifyModel } from '@rookery/llm';
import type { Environment } from '@rookery/platform';
import { parseDefinition, type Parsed, type ReadOptions } from './definition-file.ts';
import { nearest, quote, unreadable } from './findings.ts';
import { readMapping, spelling, type Mapping } from './mapping.ts';
import { schedule } from './schedule.ts';
import { gate } from './soul-gate.ts';
import { toolPolicy, toolRule } from './soul-policy.ts';
import { flag, integer, keyword, listOf, name, oneOf, prose, setOf, word } from './values.ts';
import { wrong, type Reader, type Warn } from './values.ts';

const CAPABILITIES: string[] = [...TOOL_CAPABILITIES, ...CORE_CAPABILITIES];

/** An unknown capability is kept: souls written for other systems list some, and still work. */
const capability =
  (pluginTools: string[] = []): Reader<string> =>
  (node, field) => {
    const text = word(node, field);
    if (pluginTools.includes(text)) return text;
    const known = CAPABILITIES.find((each) => spelling(each) === spelling(text));
    if (known) return known;

    const meant = nearest(text.toLowerCase(), CAPABILITIES);
    const fix = meant
      ? `Did you mean "${meant}"?`
      : 'The known ones are listed in docs/souls.md, and plugins add others.';
    field.warn(node.line, `unknown capability ${quote(text)} grants no tool. ${fix}`);
    return text;
  };

const spawnable: Reader<string> = (node, field) => {
  const text = word(node, field);
  // These are valid names, but whoever writes one here means a switch.
  if (/^(true|false|yes|no|on|off)$/i.test(text)) {
    throw wrong(node, field, 'List the names of souls, or write ["*"] for any.');
  }
  return text === '*' ? text : name(node, field);
};

const workspace: Reader<SoulDefinition['workspace']> = (node, field) => {
  const choice = SoulDefinition.shape.workspace.options.find(
    (one) => spelling(one) === spelling(word(node, field)),
  );
  if (choice) return choice;
  throw wrong(node, field, 'Use shared or per_user.');
};

const line: Reader<string> = (node, field) => prose(node, field).trim();

const READERS = {
  name,
  intent: line,
  purpose: prose,
  personality: prose,
  constraints: prose,
  goals: listOf(line),
  capabilities: setOf(capability()),
  default_model: word,
  default_provider: keyword,
  max_tool_iterations: integer(),
  context_budget: integer(),
  heartbeat_interval_seconds: integer(),
  schedules: listOf(schedule),
  external: flag,
  persistent: flag,
  proactive: oneOf(SoulDefinition.shape.proactive.options),
  autostart: flag,
  max_concurrent_turns: integer(),
  max_output_tokens: integer(),
  thinking: oneOf(SoulDefinition.shape.thinking.options),
  fallback_models: setOf(word),
  can_spawn: setOf(spawnable),
  network: flag,
  tool_policy: toolPolicy,
  dangerous_commands: toolRule,
  workspace,
  gates: listOf(gate),
  vault_paths: listOf(word),
  soul_keys: setOf(word),
  skills: setOf(word),
} satisfies { [Key in keyof SoulDefinition]: Reader<SoulDefinition[Key]> };

type Written = Mapping<typeof READERS, 'name' | 'purpose'>;

/** Throws `too_large`, or `invalid_input` with one "file:line: problem. Fix." line a problem. */
export function parseSoul(
  source: string | Uint8Array,
  options: ReadOptions & { pluginTools?: string[] },
): Parsed<SoulDefinition> {
  const readers = { ...READERS, capabilities: setOf(capability(options.pluginTools)) };
  return parseDefinition(source, options, (root, warn) => {
    const written = readMapping(root, { key: 'the soul', warn }, readers, ['name', 'purpose']);
    const soul = withDefaults(written.values);
    checkCapabilityCount(soul, written.lineOf('capabilities'));
    warnOfModels(soul, written.lineOf, options.config.env, warn);
    warnOfIdleSettings(soul, written.lineOf, warn);
    return soul;
  });
}

export function isOrchestrator(soulName: string): boolean {
  return soulName.includes('orchestrator');
}

export function withDefaults(values: Written['values']): SoulDefinition {
  // Parsing puts the keys in the schema's order, whatever order the file has.
  return SoulDefinition.parse({
    intent: null,
    personality: null,
    constraints: null,
    goals: [],
    capabilities: [],
    default_model: null,
    default_provider: null,
    max_tool_iterations: null,
    context_budget: 150_000,
    heartbeat_interval_seconds: null,
    schedules: [],
    external: false,
    persistent: false,
    proactive: 'backoff',
    autostart: values.persistent ?? false,
    max_concurrent_turns: isOrchestrator(values.name) ? 8 : 1,
    max_output_tokens: null,
    thinking: 'off',
    fallback_models: [],
    can_spawn: null,
    network: false,
    tool_policy: {},
    dangerous_commands: 'deny',
    workspace: 'shared',
    gates: [],
    vault_paths: [],
    soul_keys: [],
    skills: [],
    ...values,
  } satisfies SoulDefinition);
}

function checkCapabilityCount(soul: SoulDefinition, at: number): void {
  const count = soul.capabilities.filter((each) => !isCoreCapability(each)).length;
  if (count <= MAX_CAPABILITIES || isOrchestrator(soul.name)) return;
  const problem = `${count} capabilities are listed beside the core ones`;
  const fix = 'Remove some, or split the soul in two.';
  throw unreadable(at, `${problem}, and the limit is ${MAX_CAPABILITIES}. ${fix}`);
}

function warnOfModels(
  soul: SoulDefinition,
  lineOf: Written['lineOf'],
  env: Environment,
  warn: Warn,
): void {
  if (soul.default_model === null) {
    if (soul.default_provider === null) return;
    const problem = 'default_provider has no effect without default_model. Name a model too.';
    return warn(lineOf('default_provider'), problem);
  }
  const model = qualifyModel(env, soul.default_model, soul.default_provider ?? undefined);
  const problem = modelProblem(env, model);
  if (problem) {
    warn(lineOf('default_model'), `${problem} Until then the agent uses the default model.`);
  }
}

function warnOfIdleSettings(soul: SoulDefinition, lineOf: Written['lineOf'], warn: Warn): void {
  const has = (...some: string[]): boolean => some.some((one) => soul.capabilities.includes(one));
  if (has('claude_code') && !has('shell_exec', 'file_write', 'file_edit')) {
    const fix = 'Add shell_exec, or file_read and file_edit.';
    warn(
      lineOf('capabilities'),
      `claude_code may do only what this soul may, so it cannot change files. ${fix}`,
    );
  }
  if (soul.capabilities.includes('spawn_agent') && soul.can_spawn === null) {
    const fix = 'List the souls that it may spawn in can_spawn, or write ["*"] for any.';
    warn(lineOf('capabilities'), `spawn_agent is refused while can_spawn is unset. ${fix}`);
  }
}
