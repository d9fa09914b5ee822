import type { StreamEvent } from '@rookery/client';
import type { Query } from '@tanstack/react-query';
import { queries } from './api.ts';
import { deletedTasks } from './deleted.ts';
import type { Name } from './queries.ts';

type Listed = Extract<StreamEvent, { type: 'list_changed' }>['data']['list'];
type Stored = Exclude<StreamEvent['type'], 'ready' | 'gap' | 'turn_delta' | 'list_changed'>;

const WHY: Name[] = ['explainAgent', 'explainTask'];
const AGENTS: Name[] = ['listAgents', 'getAgent'];
const GOALS: Name[] = ['listGoals', 'getGoal', 'getGoalCascade'];
const MAIL: Name[] = ['listMessages', 'listConversationMessages'];
const TASKS: Name[] = ['listTasks', 'countTasks', 'getTask', 'listSubmissions', ...WHY];
/** The progress of goals and the load of links are counted from the tasks. */
const FROM_TASKS: Name[] = [...GOALS, 'listLinks'];

/** The answers that each kind of event may have changed. No search is here: each may cost a model call. */
const CHANGED_BY: Record<Stored | Listed, Name[]> = {
  agent_update: [
    ...AGENTS,
    ...WHY,
    ...(['projectHeartbeats', 'listSchedules', 'listTeams', 'listLinks'] as const),
    ...(['listConversations', 'listThreads'] as const),
  ],
  agent_activity: [...AGENTS, ...WHY],
  handoff: ['listHandoffs', 'listThreads', 'getThread', 'listTurns'],
  turn_update: [
    ...AGENTS,
    ...WHY,
    ...(['listTurns', 'getTurn', 'getTurnTimeline', 'listThreads'] as const),
    ...(['getUsageSummary', 'listHourlyUsage', 'listBudgets', 'listGoalEvaluations'] as const),
    ...(['listSchedules', 'listFiles'] as const),
    // A hosted agent reads and acknowledges mail by the turn that it woke.
    ...MAIL,
    // What an agent notes for itself has no event of its own.
    'listAllMemories',
    'listMemoryVersions',
  ],
  task_update: [...TASKS, ...FROM_TASKS],
  task_deleted: [...TASKS, ...FROM_TASKS, 'listTrash'],
  request_update: ['listRequests', 'countRequests', 'getRequest', 'listProviders', ...TASKS],
  claude_code_output: ['listCodingRuns', 'getCodingRun'],
  message_sent: MAIL,
  bulletin_update: ['listBulletinPosts', 'getBulletinPost', 'listTrash'],
  soul_update: [
    'listSouls',
    'getSoul',
    'listSoulVersions',
    'previewPetition',
    'projectHeartbeats',
    'listAgentTools',
    'listProfiles',
    'listLinks',
  ],
  project_update: ['listProjects', ...WHY],
  access: ['listMembers', 'listLogins', 'listTokens', 'getMe'],
  boards: ['listBoards', ...TASKS],
  budgets: ['listBudgets', 'getBudget', ...WHY],
  channels: ['listChannels', 'getChannel', 'listChats', 'listChatAccounts', 'listOutbox'],
  conversations: ['listConversations'],
  deliveries: MAIL,
  directives: ['listDirectives'],
  files: ['listFiles', 'downloadFile', 'listSubmissionDiffs'],
  goals: [...GOALS, ...TASKS],
  graph: ['listEntities', 'getEntity'],
  links: ['listLinks'],
  memories: ['listAllMemories', 'listMemoryVersions', 'listMemoryBlocks'],
  petitions: ['listPetitions', 'getPetition'],
  skills: ['listSkills', 'getSkill', 'listSkippedSkills'],
  vault: ['listVaults', 'getVault', 'listSkippedNotes', 'listNotes', 'getNote', 'getVaultStats'],
  pauses: ['listProjects', 'getMe', ...WHY],
  plugins: [
    'listPlugins',
    'getPlugin',
    'getPluginSettings',
    'listPluginCommands',
    'listChannelKinds',
    'checkPlugins',
    'listTools',
    'listAgentTools',
  ],
  providers: ['listProviders', 'getDefaultModel'],
  schedules: ['listSchedules'],
  settings: ['getSettings'],
  teams: ['listTeams', 'listOrgs', ...TASKS],
  tools: ['listCustomTools', 'listMcpServers', 'getMcpServer', 'listMcpGrants', 'listAgentTools'],
  trash: ['listTrash'],
};

/** Sums over many rows. They may lag, so that a busy colony does not keep the database at them. */
const COSTLY = new Set<unknown>(['getUsageSummary', 'listHourlyUsage', 'projectHeartbeats']);

/** A question that names a record in one of these fields is touched only by events that name it too. */
const NARROWED_BY: Partial<Record<Name, string[]>> = {
  getAgent: ['id'],
  getCodingRun: ['id'],
  getRequest: ['id'],
  getTask: ['id'],
  getTurn: ['id'],
  getTurnTimeline: ['id'],
  listAgents: ['project'],
  listCodingRuns: ['id'],
  listRequests: ['task_id'],
  listSubmissions: ['id'],
  listThreads: ['id'],
  listTurns: ['thread_id', 'agent'],
};

function isId(value: unknown): boolean {
  return typeof value === 'string' && /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/.test(value);
}

const GATHER_MS = 60;
const LONG_LIST = 200;
const PAUSE_MS = 400;
const COSTLY_PAUSE_MS = 4000;

const stale = new Set<Query>();
let timer: number | undefined;

export function markChangedBy(event: StreamEvent): void {
  if (event.type === 'turn_delta') return;
  if (event.type === 'task_deleted') deletedTasks.add(event.data.id);
  if (event.type === 'task_update') deletedTasks.delete(event.data.id);
  if (event.type === 'gap') deletedTasks.clear();
  if (event.type === 'ready' || event.type === 'gap') return markStale(() => true);
  // A newer server may send kinds that this page does not know.
  const names = CHANGED_BY[event.type === 'list_changed' ? event.data.list : event.type] ?? [];
  const ids: unknown[] = Object.values(event.data);
  markStale(({ queryKey }) => {
    const [name, input] = queryKey as [Name, Record<string, unknown>];
    // A handoff names neither the agent that began the chat nor the one that gives it up.
    const fields = event.type === 'handoff' ? [] : (NARROWED_BY[name] ?? []);
    const named = fields.map((field) => input[field]).filter(isId);
    return name === 'listAudit' || (names.includes(name) && named.every((id) => ids.includes(id)));
  });
}

export function markStale(predicate: (query: Query) => boolean): void {
  for (const query of queries.getQueryCache().findAll({ predicate })) {
    if (!query.meta?.constant) stale.add(query);
  }
  timer ??= setTimeout(refresh, GATHER_MS);
}

/** A request in flight may have been answered before the change, so its query keeps its mark. */
function refresh(): void {
  for (const query of stale) {
    const { fetchStatus, data, dataUpdatedAt, errorUpdatedAt } = query.state;
    const isLong = Array.isArray(data) && data.length > LONG_LIST;
    const pause = isLong || COSTLY.has(query.queryKey[0]) ? COSTLY_PAUSE_MS : PAUSE_MS;
    const rests = query.isActive() && Date.now() - Math.max(dataUpdatedAt, errorUpdatedAt) < pause;
    if (fetchStatus === 'fetching' || rests) continue;
    stale.delete(query);
    void queries.invalidateQueries({ queryKey: query.queryKey, exact: true });
  }
  timer = stale.size > 0 ? setTimeout(refresh, GATHER_MS) : undefined;
}
