import { z } from 'zod';
import { Id, JsonObject, stored, Timestamp } from '../fields.ts';
import { ToolRule } from '../soul-definition.ts';
import { CodingLine } from '../tools/coding-tools.ts';
import { Usage } from '../transcript.ts';

/** A tool as an agent gets it. */
export const AgentTool = z
  .object({
    name: z.string(),
    description: z.string(),
    source: z.enum(['builtin', 'custom', 'mcp', 'plugin']),
    capability: z.string().nullable().describe('What a soul lists to get a built-in tool.'),
    policy: ToolRule,
  })
  .meta({ id: 'AgentTool' });

export const CustomTool = z
  .object({
    id: Id,
    name: z.string(),
    description: z.string(),
    parameters: stored(JsonObject),
    command: z.string(),
    in_workspace: z.boolean(),
    working_dir: z.string(),
    timeout_seconds: z.int(),
    network: z.boolean(),
    agent_id: Id.nullable(),
    soul_id: Id.nullable(),
    soul: z.string().nullable().describe('With neither this nor `agent_id`, every agent has it.'),
    enabled: z.boolean(),
    env_names: z.array(z.string()).describe('Their values are never shown.'),
    created_by: z.string(),
    created_at: Timestamp,
    updated_at: Timestamp,
  })
  .meta({ id: 'CustomTool' });

export const McpTransport = z.enum(['stdio', 'sse', 'streamable-http']);

export const McpServer = z
  .object({
    id: Id,
    name: z.string(),
    display_name: z.string(),
    transport: stored(McpTransport),
    command: z.string().nullable(),
    args: z.array(z.string()),
    url: z.string().nullable(),
    env_names: z.array(z.string()).describe('Their values are never shown.'),
    header_names: z.array(z.string()).describe('Their values are never shown.'),
    tool_prefix: z.string(),
    timeout_sec: z.int(),
    network: z.boolean(),
    in_workspace: z.boolean(),
    enabled: z.boolean(),
    tools: z.array(
      z.object({
        name: z.string().describe("The server's own, which grants name."),
        offered_as: z.string().describe("The model's, which a soul's `tool_policy` names."),
        description: z.string(),
      }),
    ),
    tools_omitted: z.int().describe('How many more it has than a list has room for.'),
    checked_at: Timestamp.nullable().describe('When it was last asked for its tools.'),
    error: z.string().nullable().describe('Why that failed.'),
    created_by: z.string(),
    created_at: Timestamp,
  })
  .meta({ id: 'McpServer' });

/** Exactly one of `agent_id`, `soul` and `user_id` is set. */
export const McpGrant = z
  .object({
    id: Id,
    server_id: Id,
    agent_id: Id.nullable(),
    soul_id: Id.nullable(),
    soul: z.string().nullable(),
    user_id: Id.nullable(),
    grantee: z.string().describe('The name of the agent, the soul or the person.'),
    enabled: z.boolean(),
    tool_allow: z.array(z.string()),
    tool_deny: z.array(z.string()),
    granted_by: z.string(),
    created_at: Timestamp,
  })
  .meta({ id: 'McpGrant' });

export const CodingStatus = z.enum(['running', 'completed', 'failed', 'cancelled']);

/** One call of Claude Code. */
export const CodingRun = z
  .object({
    id: Id,
    agent_id: Id,
    thread_id: Id,
    turn_id: Id.nullable().describe('Null for a run on a satellite.'),
    session_id: Id.nullable(),
    status: stored(CodingStatus),
    plan: z.boolean().describe('Whether it ran in plan mode.'),
    model: z.string(),
    prompt: z.string(),
    result: z.string().nullable().describe('Its last answer, or why it failed.'),
    cost_usd: z.number().nullable().describe('Null when the price is unknown.'),
    machine: z.string().nullable().describe('The name of its satellite.'),
    usage: stored(Usage.nullable()).describe('The tokens that its satellite reported.'),
    created_at: Timestamp,
    ended_at: Timestamp.nullable(),
  })
  .meta({ id: 'CodingRun' });

export const CodingRunOutput = CodingRun.extend({
  lines: stored(z.array(CodingLine)).describe('The last 300.'),
}).meta({ id: 'CodingRunOutput' });
