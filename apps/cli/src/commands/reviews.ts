import { all, type Client, type InboxRequest, type Task } from '@rookery/client';
import { RookeryError } from '@rookery/contracts';
import { ifFound } from '../connection.ts';
import { WrongCall } from '../failure.ts';
import type { Session } from '../session.ts';
import { toned } from '../terminal/output.ts';
import { differingProjects } from '../views/names.ts';
import { printChange, printList, type Format } from '../views/records.ts';
import { KINDS, printRequest } from '../views/request.ts';
import { printMerge } from '../views/submission.ts';
import { plannedIn } from '../views/task.ts';
import { printCall } from '../views/tool-call.ts';
import { age, plain, shortId } from '../views/words.ts';
import { show as showTask } from './tasks.ts';

type Filter = Format & { kind?: InboxRequest['kind']; project?: string };

export async function list(
  session: Session,
  id: string | undefined,
  { json, kind, project }: Filter,
): Promise<void> {
  if (id !== undefined) return show(session, id, { json });
  const { api, out, prefix } = session;
  const waiting = await all((cursor) =>
    api.listRequests({ kind, project, order: 'oldest', cursor }),
  );
  if (json) return out.json(waiting);

  const projectName = await differingProjects(api, waiting);
  printList(session, {}, waiting, 'Nothing waits for you.', {
    ID: (request) => shortId(request.id),
    KIND: (request) => KINDS[request.kind].noun.toLowerCase(),
    TASK: (request) => request.task_id && shortId(request.task_id),
    AGE: (request) => age(request.created_at),
    PROJECT: (request) => projectName(request.project_id),
    TITLE: (request) => request.title,
  });
  if (waiting.length > 0) out.line(toned('dim', `See one whole with "${prefix}reviews ID".`));
}

export async function show(session: Session, id: string, { json }: Format): Promise<void> {
  const { api, out } = session;
  const { requests, task: named } = await resolve(api, id);
  const taskId = requests[0]?.task_id;
  const task = named ?? (taskId ? await api.getTask({ id: taskId }) : undefined);
  if (json) {
    const planned = task?.status === 'planned' ? await plannedIn(session, task) : [];
    return out.json({ requests, task: task ?? null, planned });
  }

  for (const [index, request] of requests.entries()) {
    if (index > 0) out.line();
    await printRequest(session, request, task);
  }
  if (requests.length === 0 && task) {
    await showTask(session, task.id, {});
    out.line();
    out.line('No request about this task waits for you.');
  }
}

export async function approve(
  session: Session,
  id: string,
  words: string[],
  options: { notes?: string },
): Promise<void> {
  const { api, out } = session;
  const notes = joined(options.notes, words) || undefined;
  const target = await toDecide(session, id);
  if ('kind' in target) confirm(session, await api.approveRequest({ id: target.id, notes }));
  else out.line(`Approved "${(await api.approveTask({ id: target.id, notes })).title}".`);

  // A merge can fail after the approval, and whoever approved should not have to look.
  const taskId = 'kind' in target ? target.kind === 'review' && target.task_id : target.id;
  const task = taskId ? await ifFound(api.getTask({ id: taskId })) : undefined;
  const [latest] = task?.worktree
    ? (await api.listSubmissions({ id: task.id, limit: 1 })).items
    : [];
  if (latest?.commit) printMerge(out, latest);
}

export async function reject(
  session: Session,
  id: string,
  words: string[],
  options: { feedback?: string },
): Promise<void> {
  const { api, out, prefix } = session;
  const feedback = joined(options.feedback, words);
  if (!feedback) throw new WrongCall(`Say what must change: ${prefix}reject ${id} FEEDBACK`);
  const target = await toDecide(session, id);
  if ('kind' in target) confirm(session, await api.rejectRequest({ id: target.id, feedback }));
  else out.line(`Returned "${(await api.rejectTask({ id: target.id, feedback })).title}".`);
}

export async function settle(
  session: Session,
  id: string,
  keep: 'file' | 'current' | 'both',
  format: Format,
): Promise<void> {
  const request = await session.api.settleSoulConflict({ id, keep });
  const soul = plain(request.details.soul);
  const said = {
    file: `The soul ${soul} is now as its file has it.`,
    current: `The soul ${soul} stays as it is.`,
    both: `The soul ${soul} now has both changes.`,
  }[keep];
  const hint = keep === 'file' ? '' : ` "${session.prefix}souls export" writes it to its file.`;
  printChange(session, format, request, said + hint);
}

function joined(option: string | undefined, words: string[]): string {
  return [option, ...words].join(' ').trim();
}

function confirm({ out }: Session, request: InboxRequest): void {
  const done = KINDS[request.kind][request.status === 'approved' ? 'approved' : 'rejected'];
  if (request.kind !== 'tool_approval') return out.line(`${done} "${request.title}".`);
  out.line(`${done} this ${request.details.command === undefined ? 'call' : 'command'}:`);
  printCall(out, request);
}

/** The request that an id names, or the task that it names with its pending requests. */
async function resolve(
  api: Client,
  id: string,
): Promise<{ requests: InboxRequest[]; task?: Task }> {
  const [request, task] = await Promise.all([
    ifFound(api.getRequest({ id })),
    ifFound(api.getTask({ id })),
  ]);
  if (request && task) {
    const problem = `A request and a task both start with "${id}". Give more of the id.`;
    throw new RookeryError('conflict', problem);
  }
  if (request) return { requests: [request] };
  if (!task) {
    const fix = 'Give at least four characters of an id from "reviews" or "tasks".';
    throw new RookeryError('not_found', `There is no request or task "${id}". ${fix}`);
  }
  const filter = { task_id: task.id, order: 'oldest' } as const;
  return { task, requests: await all((cursor) => api.listRequests({ ...filter, cursor })) };
}

/** A task without a request goes to the server as it is, which waits for gates that still run. */
async function toDecide({ api, prefix }: Session, id: string): Promise<InboxRequest | Task> {
  const { requests, task } = await resolve(api, id);
  const target = requests[0] ?? task;
  if (target && requests.length < 2) return target;
  throw new RookeryError(
    'conflict',
    `Several requests about this task wait: ${requests.map(({ id }) => shortId(id)).join(', ')}. ` +
      `Name one of them; "${prefix}reviews ${id}" shows them all.`,
  );
}
