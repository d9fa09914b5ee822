import {
  clip,
  gateText,
  oneLine,
  type GateResult,
  type Observed,
  type RequestKind,
} from '@rookery/contracts';
import type { Button } from '@rookery/plugin-sdk/channel';
import type { Rows } from '@rookery/platform/database';
import type { Reader } from '../operations/transaction.ts';
import { descendantsOf, gatesOf } from '../tasks/tasks.ts';
import { codeBlock, literal, paragraphs, quoted } from './markdown.ts';
import type { Saying } from './outbox.ts';

/** Nobody approves what a chat cannot show. Past this, the plan or the command is for the dashboard. */
const MAX_SHOWN_CHARS = 12_000;
const MAX_LISTED = 12;

export type Action = 'approve' | 'reject' | 'answer';

const BUTTONS: Record<Action, Omit<Button, 'data'>> = {
  approve: { label: 'Approve', style: 'primary' },
  answer: { label: 'Answer' },
  reject: { label: 'Reject', style: 'danger' },
};

interface Details {
  summary?: string;
  reason?: string;
  submission_id?: string;
  command?: string;
  args?: Record<string, unknown>;
}

interface Card {
  heading: string;
  body: string;
  actions: Action[];
}

/** A request as a chat shows it: the claim beside the evidence, and the ways to decide it. */
export async function cardOf(ctx: Reader, request: Rows.Request): Promise<Omit<Saying, 'key'>> {
  const { heading, body, actions } = await contentOf(ctx, request);
  const url = ctx.config.ROOKERY_URL?.replace(/\/+$/, '');
  return {
    text: paragraphs(
      `**${heading}${literal(oneLine(request.title, 300))}**`,
      body,
      url && `[Open in the dashboard](${url}/?request=${request.id})`,
    ),
    buttons: actions.map((action) => ({ ...BUTTONS[action], data: `${action}:${request.id}` })),
    request_id: request.id,
  };
}

export function outcomeOf({ status, decided_by, answer }: Rows.Request): string {
  if (status === 'withdrawn') return '**Withdrawn.** It has changed, or is no longer needed.';
  const verdict = `**${status === 'approved' ? 'Approved' : 'Rejected'}**${decided_by ? ` by ${literal(decided_by)}` : ''}`;
  return paragraphs(verdict, answer && quoted(clip(answer, 500)));
}

async function contentOf(ctx: Reader, request: Rows.Request): Promise<Card> {
  const { summary, reason, submission_id, args } = request.details as Details;
  const words = quoted(clip(summary ?? reason ?? '', 1500));
  const said = (summary ?? reason)?.trim() ? words : '';
  switch (request.kind as RequestKind) {
    case 'review':
      return {
        heading: 'Review: ',
        body: paragraphs(reason && literal(reason), said, await evidenceOf(ctx, submission_id)),
        actions: ['approve', 'reject'],
      };
    case 'plan':
      return inFull('Plan: ', paragraphs(said, await planOf(ctx, request.task_id)));
    case 'tool_approval': {
      const { command } = request.details as Details;
      const others = Object.entries(args ?? {}).filter(([, value]) => value !== command);
      return inFull(
        '',
        paragraphs(
          command !== undefined && codeBlock(command),
          others.length > 0 && codeBlock(JSON.stringify(Object.fromEntries(others))),
          reason && literal(reason),
        ),
      );
    }
    case 'question':
      return { heading: 'Question: ', body: said, actions: ['answer', 'approve', 'reject'] };
    case 'user_question':
      return { heading: '', body: said, actions: ['answer', 'approve', 'reject'] };
    case 'petition':
      return inFull('', petitionOf(request.details as unknown as PetitionDetails));
    case 'soul_conflict':
    case 'proposal':
      return { heading: '', body: said, actions: ['approve', 'reject'] };
    default:
      return { heading: '', body: said, actions: request.kind === 'provider' ? ['approve'] : [] };
  }
}

type PetitionDetails = Pick<Rows.Petition, 'before' | 'after' | 'reason' | 'self_after' | 'widens'>;

function petitionOf({ before, after, reason, self_after, widens }: PetitionDetails): string {
  return paragraphs(
    widens.length > 0 &&
      `**This widens what the agent may do, and needs an admin.** ${literal(widens.join(' '))}`,
    `Before:\n${codeBlock(before)}`,
    `After:\n${codeBlock(after)}`,
    `Why:\n${quoted(reason)}`,
    `Afterwards:\n${quoted(self_after)}`,
  );
}

function inFull(heading: string, body: string): Card {
  if (body.length <= MAX_SHOWN_CHARS) return { heading, body, actions: ['approve', 'reject'] };
  return {
    heading,
    body: 'It is too long for a chat. Read and approve it in the dashboard.',
    actions: ['reject'],
  };
}

async function planOf(ctx: Reader, taskId: string | null): Promise<string> {
  // It may have been deleted a moment ago, and the request is then about to be withdrawn.
  const plan = taskId && (await ctx.db.task.findUnique({ where: { id: taskId } }));
  if (!plan) return '';
  const below = (await descendantsOf(ctx, plan, { status: 'planned' })).sort(
    (a, b) => +a.created_at - +b.created_at,
  );
  const numbers = new Map(below.map(({ id }, index) => [id, index + 1]));
  const gates = (task: Rows.Task): string[] =>
    gatesOf(task).map((gate) => `Its gate runs:\n${codeBlock(gateText(gate))}`);
  const lines = below.flatMap((task, index) => {
    const after = task.depends_on.map((id) => numbers.get(id) ?? 'another task');
    const facts = [task.suggested_soul, after.length > 0 && `after ${after.join(', ')}`].filter(
      Boolean,
    );
    const line = `${index + 1}. ${oneLine(task.title, 200)}${facts.length > 0 ? ` (${facts.join('; ')})` : ''}`;
    return [literal(line), ...gates(task)];
  });
  return [...gates(plan), ...lines].join('\n');
}

async function evidenceOf(ctx: Reader, id: string | undefined): Promise<string> {
  const submission = await ctx.db.submission.findUnique({ where: { id } });
  if (!submission) return '';
  const {
    commands,
    changed_files,
    unknown_outcomes,
    suspected_injections,
    submitted_elsewhere,
    external,
    omitted,
  } = submission.observed as Observed;
  const gates = submission.gate_results as GateResult[];
  const section = (title: string, lines: string[], kept = MAX_LISTED): string | false => {
    const earlier = lines.length > kept ? ` (the last ${kept} of ${lines.length})` : '';
    return (
      lines.length > 0 &&
      `${title}${earlier}:\n${codeBlock(
        lines
          .slice(-kept)
          .map((line) => oneLine(line, 160))
          .join('\n'),
      )}`
    );
  };
  return paragraphs(
    section(
      'Gates',
      gates.map(({ status, command }) => `${status.replace('_', ' ')}: ${command}`),
      Infinity,
    ),
    section(
      'Commands',
      commands.map(
        ({ exit_code, command }) =>
          `${exit_code === null ? 'ended' : `exit ${exit_code}`}: ${command}`,
      ),
    ) ||
      (external
        ? 'An outside agent did the work, so Rookery saw none of it.'
        : 'It ran no command.'),
    section('**Outcome unknown**', unknown_outcomes),
    section('**Text from these tools looked like a prompt injection**', suspected_injections),
    section('Changed files', changed_files) || (!external && 'It changed no file.'),
    submitted_elsewhere && 'It was submitted from another thread, whose work is not listed.',
    omitted > 0 && `${omitted} more are not listed.`,
  );
}
