import { AgentTool, type SoulDefinition, type ToolRule } from '@rookery/contracts';
import { z } from 'zod';
import { findAgent } from '../agents/agents.ts';
import { AgentInput } from '../agents/operations.ts';
import { person } from '../operations/access.ts';
import { defineQuery, type Operation } from '../operations/operation.ts';
import { pageOf } from '../operations/paging.ts';
import type { Reader } from '../operations/transaction.ts';
import { pluginsOf } from '../plugins/catalog.ts';
import { listedTools } from '../plugins/turn/tools.ts';
import { soulOf } from '../souls/souls.ts';
import { ownTools } from './own-tools.ts';
import { ruleFor } from './policy.ts';
import { Toolbox, type Tool } from './toolbox.ts';

function recordOf(tool: Tool, policy: ToolRule): z.input<typeof AgentTool> {
  const source =
    'plugin' in tool
      ? 'plugin'
      : tool.capability
        ? 'builtin'
        : 'custom_tool_id' in tool
          ? 'custom'
          : 'mcp';
  return { ...tool.spec, source, capability: tool.capability ?? null, policy };
}

async function toolboxOf(ctx: Reader, operations: Operation[]): Promise<Toolbox> {
  return Toolbox.builtIn(operations).withPlugins(listedTools(await pluginsOf(ctx)));
}

/** These list the other operations, which the registry has only once it has these. */
export function toolListings(operations: () => Operation[]): Record<string, Operation> {
  const listTools = defineQuery({
    name: 'list_tools',
    summary: 'List the built-in tools and those of plugins, with the capability that grants each.',
    access: person('viewer'),
    route: 'GET /tools',
    input: z.object({}),
    output: pageOf(AgentTool),
    async run(_, ctx) {
      const { tools } = await toolboxOf(ctx, operations());
      return { items: tools.map((tool) => recordOf(tool, 'allow')), next_cursor: null };
    },
  });

  const listAgentTools = defineQuery({
    name: 'list_agent_tools',
    summary:
      "List an agent's tools in a chat with you, each with its policy. One that it is not offered reads `deny`.",
    access: person('viewer'),
    route: 'GET /agents/:id/tools',
    input: AgentInput,
    output: pageOf(AgentTool),
    async run({ id, project }, ctx) {
      const agent = await findAgent(ctx, id, project);
      const soul: SoulDefinition = await soulOf(ctx, agent);
      const own = await ownTools(ctx, { agent, thread: { owner_id: ctx.principal.id } });
      const toolbox = (await toolboxOf(ctx, operations())).with(own);
      const offered = new Set(toolbox.specsFor(soul));
      const items = toolbox
        .grantedTo(soul)
        .filter((tool) => !('operation' in tool && tool.operation.same_as))
        .map((tool) =>
          recordOf(tool, offered.has(tool.spec) ? ruleFor(soul, tool.spec.name) : 'deny'),
        );
      return { items, next_cursor: null };
    },
  });
  return { listTools, listAgentTools };
}
