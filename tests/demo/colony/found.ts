import { all, type Client, type Task } from '@rookery/client';
import type { Rookery } from '../../kit/rookery.ts';
import { until } from '../../kit/until.ts';
import { FOUNDING_CHORES } from './chores.ts';
import { furnish, moveIn, setBudgets } from './furnish.ts';
import { inventHistory } from './history.ts';
import { LESSONS, stockLibrary } from './knowledge.ts';
import { keepLively, wakeFor } from './lively.ts';
import { PLAN_REQUEST } from './planning.ts';
import { PROJECTS } from './projects.ts';
import { PAUSED_AGENT, projectOf } from './souls.ts';
import { EPICS, FIRST_FEEDBACK, JOBS, SINGLE_JOBS, taskOf, type Epic, type Job } from './tasks.ts';

export interface ColonyOptions {
  /** Stops the founding, and later the lively work. */
  signal?: AbortSignal;
  /** Whether work keeps happening afterwards. */
  lively?: boolean;
}

const PATIENCE_MS = 120_000;

/** Builds the colony in a Rookery whose model plays `colonyScript`. */
export async function foundColony(
  rookery: Rookery,
  { signal, lively = false }: ColonyOptions = {},
): Promise<void> {
  const { api } = rookery;
  const waitFor = (look: () => Promise<boolean>) =>
    until(() => {
      signal?.throwIfAborted();
      return look();
    }, PATIENCE_MS);

  signal?.throwIfAborted();
  await moveIn(api);

  // A task stays "assigned" only while its agent cannot begin, so it is filed during a pause.
  const held = SINGLE_JOBS.find(({ fate }) => fate === 'assigned')!;
  const project = projectOf(PAUSED_AGENT);
  await api.pauseWork({ project });
  const { id } = await api.createTask({ ...taskOf(held), project });
  await waitFor(async () => (await api.getTask({ id })).status === 'assigned');
  await api.updateAgent({ id: PAUSED_AGENT, project, status: 'paused' });
  await api.resumeWork({ project });

  await Promise.all([
    wakeFor(api, { agent: 'shop-lead', reason: PLAN_REQUEST }),
    ...EPICS.map((epic) => fileEpic(api, epic)),
    ...SINGLE_JOBS.filter((job) => job !== held).map((job) => fileJob(api, job)),
    ...FOUNDING_CHORES.map((chore) => wakeFor(api, chore)),
    api.messageAgent({ id: 'main-orchestrator', text: 'What can you do for me?', wait: false }),
    furnish(api),
    stockLibrary(api),
  ]);
  await waitFor(async () => {
    await playThePerson(api);
    return (await isQuiet(api)) && (await isAsPlanned(api)) && isQuiet(api);
  });
  await Promise.all(LESSONS.map((lesson) => wakeFor(api, lesson)));
  await waitFor(() => isQuiet(api));
  const question = { text: 'How is the work going?', wait: true };
  await Promise.all([
    api.messageAgent({ ...question, id: 'main-orchestrator' }),
    api.messageAgent({ ...question, id: 'shop-lead', project }),
  ]);

  await inventHistory(rookery);
  await setBudgets(api);
  if (lively) void keepLively(api, signal);
}

async function fileEpic(api: Client, { title, description, jobs }: Epic): Promise<void> {
  const project = projectOf(jobs[0]!.agent);
  const epic = await api.createTask({ project, type: 'epic', title, description, priority: 'P1' });
  const ids: string[] = [];
  for (const job of jobs) {
    ids.push((await api.createTask({ ...taskOf(job, ids), project, parent_task_id: epic.id })).id);
  }
  await api.approveTask({ id: epic.id });
}

async function fileJob(api: Client, job: Job): Promise<void> {
  const dropped = job.fate === 'cancelled' || job.fate === 'trashed';
  const status = dropped ? 'planned' : 'pending';
  const { id } = await api.createTask({ ...taskOf(job), project: projectOf(job.agent), status });
  if (dropped) await api.patchTask({ id, status: 'cancelled', reason: job.finding });
  if (job.fate === 'trashed') await api.deleteTask({ id });
}

async function inColony<Item>(list: (project: string) => Promise<Item[]>): Promise<Item[]> {
  return (await Promise.all(PROJECTS.map(({ name }) => list(name)))).flat();
}

function tasksOf(api: Client): Promise<Task[]> {
  return inColony((project) => all((cursor) => api.listTasks({ project, cursor })));
}

function requestsOf(api: Client) {
  return inColony((project) => all((cursor) => api.listRequests({ project, cursor })));
}

/** Decides what the story has already decided. Without a sandbox, that includes each command. */
async function playThePerson(api: Client): Promise<void> {
  for (const { id, kind, task_id } of await requestsOf(api)) {
    if (kind === 'tool_approval') await api.approveRequest({ id });
    if (kind !== 'review' || !task_id) continue;
    const { title, submission } = await api.getTask({ id: task_id });
    const fate = JOBS.find((job) => job.title === title)?.fate;
    if (fate === 'completed') await api.approveRequest({ id });
    if (fate === 'second_review' && submission?.attempt === 1) {
      await api.rejectRequest({ id, feedback: FIRST_FEEDBACK });
    }
  }
}

async function isAsPlanned(api: Client): Promise<boolean> {
  const tasks = await tasksOf(api);
  const requests = await requestsOf(api);
  for (const { title, fate } of JOBS) {
    if (!fate || fate === 'trashed') continue;
    const task = tasks.find((one) => one.title === title);
    if (!task) return false;
    if (fate === 'review' || fate === 'second_review') {
      const { submission } = await api.getTask({ id: task.id });
      const attempt = fate === 'review' ? 1 : 2;
      if (submission?.status !== 'in_review' || submission.attempt !== attempt) return false;
    } else if (task.status !== fate) {
      return false;
    }
  }
  return ['plan', 'proposal'].every((kind) => requests.some((one) => one.kind === kind));
}

/** The one turn that may be open is that of the paused agent's task. */
async function isQuiet(api: Client): Promise<boolean> {
  const { open_turns } = (await api.getSystemHealth({ limit: 1 })).counts;
  return Object.values(open_turns).reduce((sum, count) => sum + count, 0) <= 1;
}
