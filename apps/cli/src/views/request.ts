import { all, type InboxRequest, type Task } from '@rookery/client';
import type { Session } from '../session.ts';
import { toned, type Output, type Span } from '../terminal/output.ts';
import { previewOf, printPetition, printSoulConflict, printWidening } from './petition.ts';
import { printSubmission } from './submission.ts';
import { plannedIn, printPlan, printTask } from './task.ts';
import { printCall } from './tool-call.ts';
import { plain, shortId, status } from './words.ts';

interface Wording {
  noun: string;
  /** What each answer will do. */
  approve: string;
  reject: string;
  /** What each answer has done. */
  approved: string;
  rejected: string;
}

export const KINDS: Record<InboxRequest['kind'], Wording> = {
  plan: {
    noun: 'Plan',
    approve: 'releases it to the agents',
    reject: 'returns it to be mended',
    approved: 'Approved the plan',
    rejected: 'Returned the plan',
  },
  review: {
    noun: 'Review',
    approve: 'accepts the work',
    reject: 'returns it to its agent',
    approved: 'Accepted the work on',
    rejected: 'Returned the work on',
  },
  question: {
    noun: 'Blocked',
    approve: 'lets the agent go on',
    reject: 'fails the task',
    approved: 'Resumed the task',
    rejected: 'Failed the task',
  },
  user_question: {
    noun: 'Question',
    approve: 'answers it with your notes, or with yes',
    reject: 'answers no, and why',
    approved: 'Answered',
    rejected: 'Said no to',
  },
  tool_approval: {
    noun: 'Call',
    approve: 'lets it run',
    reject: 'refuses it',
    approved: 'Allowed',
    rejected: 'Refused',
  },
  proposal: {
    noun: 'Proposal',
    approve: 'tells its agent to go ahead',
    reject: 'tells its agent not to, and why',
    approved: 'Approved the proposal',
    rejected: 'Declined the proposal',
  },
  petition: {
    noun: 'Petition',
    approve: 'gives the soul a new version with the change',
    reject: 'leaves the soul as it is, and tells its agent why',
    approved: 'Approved',
    rejected: 'Rejected',
  },
  soul_conflict: {
    noun: 'Soul conflict',
    approve: "takes the file, and drops the petition's change",
    reject: 'keeps the soul as it is',
    approved: 'Took the file, after',
    rejected: 'Kept the soul, after',
  },
  budget: {
    noun: 'Budget',
    approve: 'lets its turns go on; --tokens raises a cap in tokens',
    reject: 'dismisses this, and the turns keep waiting',
    approved: 'Approved',
    rejected: 'Dismissed',
  },
  provider: {
    noun: 'Provider',
    approve: 'tries the provider again now',
    reject: 'dismisses this, and Rookery keeps trying',
    approved: 'Trying again, after',
    rejected: 'Dismissed',
  },
  notice: {
    noun: 'Notice',
    approve: 'dismisses it',
    reject: 'dismisses it too',
    approved: 'Dismissed',
    rejected: 'Dismissed',
  },
  pairing: {
    noun: 'Pairing',
    approve:
      'lets in a browser as a viewer, and a chat account as an operator; "rookery pairing approve" has other choices',
    reject: 'keeps it out',
    approved: 'Approved',
    rejected: 'Refused',
  },
};

export async function printRequest(
  session: Session,
  request: InboxRequest,
  task: Task | undefined,
): Promise<void> {
  const { api, out } = session;
  const { id, kind, title, details } = request;
  out.line(toned('bold', `${KINDS[kind].noun} ${shortId(id)}: ${title}`));
  if (task) await printTask(session, task);

  if (kind === 'tool_approval') {
    out.heading('Why it asks');
    out.quote(plain(details.reason));
    out.heading(`The whole ${details.command === undefined ? 'call' : 'command'}`);
    printCall(out, request);
  } else if (kind === 'review' && task) {
    if (details.reason) {
      out.heading('Why it is back');
      out.quote(plain(details.reason));
    }
    const attempts = await all((cursor) => api.listSubmissions({ id: task.id, cursor }));
    const submission = attempts.find((attempt) => attempt.id === details.submission_id);
    // The reason is its feedback too, and is said once.
    if (submission)
      printSubmission(out, details.reason ? { ...submission, feedback: null } : submission);
  } else if (kind === 'plan' && task) {
    if (details.summary) {
      out.heading('The planner says');
      out.quote(plain(details.summary));
    }
    if (request.status === 'pending')
      await printPlan(session, task, await plannedIn(session, task));
  } else if (kind === 'proposal') {
    out.heading('The agent says');
    out.quote(plain(details.summary));
    if (details.evidence) {
      out.heading('Its evidence');
      out.quote(plain(details.evidence));
    }
  } else if (kind === 'petition') {
    const petition = await api.getPetition({ id: plain(details.petition_id) });
    printPetition(out, petition, await previewOf(api, petition));
  } else if (kind === 'soul_conflict') {
    await printSoulConflict(session, request);
  } else if (kind === 'budget' || kind === 'provider' || kind === 'notice') {
    out.heading('What happened');
    out.quote(plain(details.reason));
  } else if (kind === 'pairing') {
    out.heading('Approve only if the person sees this code');
    const { code, channel, service, sender, address, user_agent } = details;
    const account = `${plain(service)} account ${plain(sender)}, through the bot ${plain(channel)}`;
    out.quote([code, ...(channel ? [account] : [address, user_agent])].map(plain).join('\n'));
  } else if (details.reason !== task?.status_reason) {
    out.heading('Why it was blocked');
    out.quote(plain(details.reason));
  }

  out.line();
  if (request.status === 'pending') return printChoices(session, request);
  const by = request.decided_by ? ` by ${request.decided_by}` : '';
  out.line('This request was ', status(request.status), `${by}.`);
  if (request.answer) out.quote(request.answer);
}

/** Approving spends no money, so the yes to a budget is a new cap. The prompt has no such command. */
function raising({ kind, details }: InboxRequest): string | undefined {
  if (kind !== 'budget') return undefined;
  return `rookery budgets raise ${shortId(plain(details.budget_id))} --usd AMOUNT`;
}

/** What else can be done about a request, as commands without their prefix. */
function furtherChoices({ id, kind, details }: InboxRequest): [command: string, does: string][] {
  if (kind === 'petition') {
    return [
      [`petitions rehearse ${shortId(id)}`, "tries it on the agent's last turns"],
      [`petitions approve ${shortId(id)} --after TEXT`, 'approves your own text in its place'],
    ];
  }
  if (kind !== 'soul_conflict' || !details.can_keep_both) return [];
  return [[`reviews settle ${shortId(id)} both`, 'takes the file, and keeps the change too']];
}

function printChoices({ out, prefix }: Session, request: InboxRequest): void {
  const { id, kind } = request;
  const { approve, reject } = KINDS[kind];
  out.fields(
    [
      [toned('cyan', raising(request) ?? `${prefix}approve ${shortId(id)} [NOTES]`), approve],
      [toned('cyan', `${prefix}reject ${shortId(id)} FEEDBACK`), reject],
      ...furtherChoices(request).map(([command, does]): [Span, Span] => [
        toned('cyan', prefix + command),
        does,
      ]),
    ],
    0,
  );
}

/** Tells a person who is busy with a chat that something new waits for them. */
export function printNotice(out: Output, prefix: string, request: InboxRequest): void {
  const { kind, title } = request;
  const id = shortId(request.id);
  const subject =
    kind === 'tool_approval' ? title.replace(/( wants to run[^:]*): .*/s, '$1:') : title;
  out.line(toned('yellow', `${KINDS[kind].noun} ${id} waits for you: `), subject);
  if (kind === 'tool_approval') printCall(out, request);
  if (kind === 'petition') printWidening(out, [request.details.widens ?? []].flat().map(plain));
  const yes = raising(request) ?? `${prefix}approve ${id}`;
  out.line(toned('cyan', `  ${prefix}reviews ${id}   ${yes}   ${prefix}reject ${id} FEEDBACK`));
  const further = furtherChoices(request).map(([command]) => prefix + command);
  if (further.length > 0) out.line(toned('cyan', `  ${further.join('   ')}`));
}
