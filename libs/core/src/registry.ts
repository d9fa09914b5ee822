import * as logins from './access/login-operations.ts';
import * as members from './access/members.ts';
import * as access from './access/operations.ts';
import * as agents from './agents/operations.ts';
import * as agentTools from './agents/tools.ts';
import * as boards from './boards/operations.ts';
import * as budgets from './budgets/operations.ts';
import * as bulletin from './bulletin/operations.ts';
import * as bulletinTools from './bulletin/tools.ts';
import * as chats from './channels/chat-operations.ts';
import * as channels from './channels/operations.ts';
import * as sendFile from './channels/send-file.ts';
import * as codingRuns from './coding/operations.ts';
import * as colony from './colony/operations.ts';
import * as customTools from './custom-tools/operations.ts';
import * as handoffs from './delegation/handoff.ts';
import * as links from './delegation/link-operations.ts';
import * as delegation from './delegation/tools.ts';
import * as external from './external/operations.ts';
import * as teamGoals from './goals/operations.ts';
import * as graph from './graph/operations.ts';
import * as graphTools from './graph/tools.ts';
import * as health from './health/operations.ts';
import * as pause from './health/pause.ts';
import * as goals from './heartbeats/goals.ts';
import * as heartbeats from './heartbeats/operations.ts';
import * as conversations from './mail/conversation-operations.ts';
import * as mail from './mail/operations.ts';
import * as mailTools from './mail/tools.ts';
import * as mcpGrants from './mcp/grant-operations.ts';
import * as mcpServers from './mcp/operations.ts';
import * as blocks from './memory/blocks.ts';
import * as memory from './memory/operations.ts';
import * as reflection from './memory/reflect.ts';
import * as memoryTools from './memory/tools.ts';
import { isOperation, type Operation } from './operations/operation.ts';
import * as petitions from './petitions/operations.ts';
import { rehearsal } from './petitions/rehearse.ts';
import * as rollback from './petitions/rollback.ts';
import * as petitioning from './petitions/submit.ts';
import * as pluginCommands from './plugins/commands.ts';
import * as pluginDoctor from './plugins/doctor.ts';
import * as pluginInstalls from './plugins/install/operations.ts';
import * as plugins from './plugins/operations.ts';
import * as files from './projects/file-operations.ts';
import * as projects from './projects/operations.ts';
import * as providers from './providers/operations.ts';
import * as requests from './requests/operations.ts';
import * as satelliteAgent from './satellite/agent.ts';
import * as satelliteRuns from './satellite/runs.ts';
import * as satelliteWork from './satellite/work.ts';
import * as schedules from './schedules/operations.ts';
import * as context from './search/context.ts';
import * as skills from './skills/operations.ts';
import * as skillTools from './skills/tools.ts';
import * as souls from './souls/operations.ts';
import * as taskCreation from './tasks/create.ts';
import * as taskDecisions from './tasks/decisions.ts';
import * as taskDiffs from './tasks/diffs.ts';
import * as taskEdits from './tasks/edit.ts';
import * as taskQueries from './tasks/queries.ts';
import * as taskTools from './tasks/tools.ts';
import * as taskTransition from './tasks/transition.ts';
import * as teams from './teams/operations.ts';
import * as teamTools from './teams/tools.ts';
import * as threads from './threads/operations.ts';
import * as threadTools from './threads/tools.ts';
import { toolListings } from './tools/operations.ts';
import * as trash from './trash/operations.ts';
import * as trashTools from './trash/tools.ts';
import * as turns from './turns/operations.ts';
import * as turnSteps from './turns/steps.ts';
import * as usage from './usage/operations.ts';
import * as notes from './vault/note-operations.ts';
import * as vaults from './vault/operations.ts';
import * as pushing from './vault/push.ts';
import * as vaultTools from './vault/tools.ts';

const all = (): Operation[] => OPERATIONS;

const GROUPS = {
  Agents: [agents, agentTools, external],
  Satellites: [satelliteAgent, satelliteWork, satelliteRuns],
  Turns: [turns, turnSteps, threads, threadTools],
  Tasks: [
    taskCreation,
    taskQueries,
    taskDiffs,
    taskEdits,
    taskDecisions,
    taskTransition,
    taskTools,
  ],
  'Goals and boards': [teamGoals, boards],
  Teams: [teams, teamTools, colony],
  Delegation: [links, delegation, handoffs],
  Inbox: [requests],
  Souls: [souls],
  Petitions: [petitioning, petitions, rollback, { rehearse: rehearsal(all) }],
  Projects: [projects, files],
  Tools: [
    toolListings(all),
    customTools,
    { create: customTools.customToolCreation(all) },
    mcpServers,
    mcpGrants,
    codingRuns,
  ],
  Mail: [mail, mailTools, conversations],
  Memory: [memory, memoryTools, blocks, reflection, graph, graphTools, context],
  Vault: [vaults, notes, pushing, vaultTools],
  Skills: [skills, skillTools],
  'Bulletin board': [bulletin, bulletinTools],
  Trash: [trash, trashTools],
  'Heartbeats and schedules': [heartbeats, goals, schedules],
  'Usage, budgets and providers': [usage, budgets, providers],
  Channels: [channels, chats, sendFile],
  Plugins: [plugins, pluginInstalls, pluginDoctor, pluginCommands],
  Health: [health, pause],
  Access: [access, members, logins],
};

/** Every operation that these files export. Routes, tools, the client and the docs come from here. */
export const OPERATIONS: (Operation & { group: string })[] = Object.entries(GROUPS).flatMap(
  ([group, modules]) =>
    modules
      .flatMap((exports: Record<string, unknown>) => Object.values(exports))
      .filter(isOperation)
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map((operation) => ({ ...operation, group })),
);
