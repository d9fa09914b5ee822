import { RUNNER_TOOLS, type RunnerToolName, type SoulDefinition } from '@rookery/contracts';
import type { ToolSpec } from '@rookery/llm';
import { z } from 'zod';
import type { Operation } from '../operations/operation.ts';
import { hasCapability } from '../operations/principal.ts';
import { realName } from './aliases.ts';
import { ruleFor } from './policy.ts';

export type Tool = {
  spec: ToolSpec;
  /** A tenant's own tools have none: they are in a toolbox only if the agent is granted them. */
  capability?: string;
  lane?: 'read' | 'command';
} & (
  | { operation: Operation; input: z.ZodObject }
  | { onRunner: RunnerToolName; input: z.ZodObject }
  | { custom_tool_id: string }
  | { mcp_server_id: string; mcp_tool: string }
  | { plugin: string; timeout_ms: number }
);

/** The most that OpenAI takes in one request. */
const MAX_OFFERED_TOOLS = 128;

/** An agent's tools: the operations that have a capability, the runner's, and the tenant's own. */
export class Toolbox {
  /** The built-in ones first. Each kind is in the order of names, so a prompt's prefix is stable. */
  readonly tools: Tool[];
  private readonly byName: Map<string, Tool>;

  private constructor(tools: Tool[]) {
    this.tools = tools;
    // Should a later version build in a name that a tenant has taken, the tenant's tool stays.
    this.byName = new Map(tools.map((tool) => [tool.spec.name, tool]));
  }

  static builtIn(operations: Operation[]): Toolbox {
    const data = operations.flatMap((operation): Tool[] => {
      const { name, summary, input, writes } = operation;
      const { capability } = operation.access;
      if (!capability) return [];
      const lane = writes ? undefined : 'read';
      return [{ spec: specOf(name, summary, input), input, capability, lane, operation }];
    });
    const remote = Object.entries(RUNNER_TOOLS).flatMap(([name, tool]): Tool[] => {
      const { summary, capability, effect, stateful, offered: input = tool.input } = tool;
      if (!capability) return [];
      // Two runs of Claude Code would edit the same files, and a thread's state has an order.
      const alone = stateful || name === 'claude_code';
      const lane = !alone && (effect === 'read' || effect === 'command') ? effect : undefined;
      const onRunner = name as RunnerToolName;
      return [{ spec: specOf(name, summary, input), input, capability, lane, onRunner }];
    });
    return new Toolbox(inOrder([...data, ...remote]));
  }

  with(own: Tool[]): Toolbox {
    return own.length === 0 ? this : new Toolbox([...this.tools, ...inOrder(own)]);
  }

  /** A name that is built in stays Rookery's. */
  withPlugins(tools: Tool[]): Toolbox {
    return this.with(tools.filter(({ spec }) => !this.isTaken(spec.name)));
  }

  isTaken(name: string): boolean {
    return this.find(name) !== undefined || Object.hasOwn(RUNNER_TOOLS, name);
  }

  /** Only these, for a turn that a plugin has narrowed. */
  only(names: string[] | undefined): Toolbox {
    return names ? new Toolbox(this.tools.filter(({ spec }) => names.includes(spec.name))) : this;
  }

  find(name: string): Tool | undefined {
    return this.byName.get(name) ?? this.byName.get(realName(name));
  }

  /** With those that its policy denies. */
  grantedTo(soul: SoulDefinition): Tool[] {
    return [...this.byName.values()].filter(
      ({ capability }) => !capability || hasCapability(soul, capability),
    );
  }

  specsFor(soul: SoulDefinition): ToolSpec[] {
    return this.grantedTo(soul)
      .filter((tool) => !('operation' in tool && tool.operation.same_as))
      .map(({ spec }) => spec)
      .filter(({ name }) => ruleFor(soul, name) !== 'deny')
      .slice(0, MAX_OFFERED_TOOLS);
  }
}

export function isBuiltInName(name: string, operations: Operation[]): boolean {
  const isOperation = operations.some((one) => one.name === name && one.access.capability);
  return isOperation || Object.hasOwn(RUNNER_TOOLS, name) || realName(name) !== name;
}

function inOrder(tools: Tool[]): Tool[] {
  return tools.toSorted((a, b) => (a.spec.name < b.spec.name ? -1 : 1));
}

export function specOf(name: string, description: string, input: z.ZodObject): ToolSpec {
  const { $schema, ...parameters } = z.toJSONSchema(input, {
    io: 'input',
    // These are still checked when the tool runs. In the prompt they would only cost tokens.
    override({ jsonSchema }) {
      for (const key of ['pattern', 'minLength', 'maxLength', 'propertyNames'] as const) {
        delete jsonSchema[key];
      }
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
    },
  });
  return { name, description, parameters };
}
