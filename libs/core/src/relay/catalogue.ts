import { RookeryError } from '@rookery/contracts';
import { petitionSoul } from '../petitions/submit.ts';
import { specOf } from '../tools/toolbox.ts';
import * as boards from './board-tools.ts';
import * as conversations from './conversation-tools.ts';
import * as files from './file-tools.ts';
import * as goals from './goal-tools.ts';
import * as identity from './identity-tools.ts';
import * as memory from './memory-tools.ts';
import * as messaging from './message-tools.ts';
import * as profiles from './profile-tools.ts';
import * as schedules from './schedule-tools.ts';
import * as taskQueries from './task-queries.ts';
import * as tasks from './task-tools.ts';
import * as teams from './team-tools.ts';
import { shared, type RelayTool } from './tool.ts';
import * as vault from './vault-tools.ts';

const { whoami, registerAgent, getSessionContext, sleepAgent, ...agents } = identity;

const MODULES = {
  session: { whoami, registerAgent, getSessionContext, sleepAgent },
  agents,
  messaging,
  conversations,
  tasks: { ...tasks, ...taskQueries },
  goals,
  boards,
  memory,
  vault,
  profiles: { ...profiles, petition: shared(petitionSoul) },
  teams,
  files,
  schedules,
};

export const RELAY_TOOLS: (RelayTool & { group: string })[] = Object.entries(MODULES).flatMap(
  ([group, exports]) =>
    Object.values<unknown>(exports)
      .filter(
        (value): value is RelayTool =>
          typeof value === 'object' && value !== null && 'operation' in value,
      )
      .map((tool) => ({ ...tool, group })),
);

/** What an agent that only takes tasks needs. */
const WORKER = [
  ...['register_agent', 'get_session_context', 'sleep_agent', 'list_agents'],
  ...['send_message', 'get_inbox', 'mark_read', 'set_memory', 'get_memory', 'query_context'],
  ...['list_tasks', 'get_task', 'claim_task', 'start_task', 'complete_task', 'block_task'],
  ...['update_task_progress', 'search_vault', 'get_vault_doc'],
];

export const TOOL_SETS = ['full', 'worker', ...Object.keys(MODULES)];

export interface ListedTool {
  name: string;
  description: string;
  inputSchema: { type: 'object'; [key: string]: unknown };
  annotations: { readOnlyHint: boolean };
}

function listed({
  operation: { name, summary, input, writes },
  actor,
  aliases = {},
}: RelayTool): ListedTool {
  const {
    properties = {},
    required = [],
    ...schema
  } = specOf(name, summary, input).parameters as { properties?: object; required?: string[] };
  const others = Object.entries(aliases).map(
    ([alias, meant]) => [alias, { type: 'string', description: `The same as ${meant}.` }] as const,
  );
  const common = { ...(actor === 'as' && { as: { type: 'string' } }), project: { type: 'string' } };
  return {
    name,
    description: summary,
    inputSchema: {
      ...schema,
      type: 'object',
      properties: { ...properties, ...Object.fromEntries(others), ...common },
      // A client that checks the schema must let either spelling through.
      required: required.filter((field) => !Object.values(aliases).includes(field)),
    },
    annotations: { readOnlyHint: !writes },
  };
}

let listings: Map<RelayTool, ListedTool> | undefined;

/** The tools of some sets, groups or names, separated by commas. Every tool stays callable. */
export function listRelayTools(sets = 'full'): ListedTool[] {
  const chosen = new Set(
    sets
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean)
      .flatMap((set) => {
        const tools = RELAY_TOOLS.filter(
          ({ group, operation: { name } }) =>
            ['full', 'all', group, name].includes(set) ||
            (set === 'worker' && WORKER.includes(name)),
        );
        if (tools.length > 0) return tools;
        throw new RookeryError(
          'invalid_input',
          `tools: there is no set or tool "${set}". The sets are ${TOOL_SETS.join(', ')}.`,
        );
      }),
  );
  listings ??= new Map(RELAY_TOOLS.map((tool) => [tool, listed(tool)]));
  return [...listings].flatMap(([tool, listing]) =>
    chosen.has(tool as (typeof RELAY_TOOLS)[number]) ? listing : [],
  );
}
