import type { InboxRequest } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { BudgetCard } from '../activity/budget-card.tsx';
import { useRights } from '../data/me.ts';
import { useAll, useApi } from '../data/queries.ts';
import { SoulConflict } from '../petitions/soul-conflict.tsx';
import { usePlan } from '../tasks/plan-query.ts';
import { Plan } from '../tasks/plan.tsx';
import { Review } from '../tasks/review.tsx';
import { textOf, unmasked } from '../ui/format.ts';
import { Markdown } from '../ui/markdown.tsx';
import { Section } from '../ui/page.tsx';
import { Loaded, None, Notice } from '../ui/states.tsx';
import { PairingRequest } from './pairing-request.tsx';
import { ToolCall } from './tool-call.tsx';

/** What a person needs to see in order to decide a request of each kind. */
export function RequestBody({ request }: { request: InboxRequest }): ReactNode {
  const { kind, details, task_id } = request;
  const gone = <None>Its task has been deleted.</None>;
  switch (kind) {
    case 'review':
      return (
        <>
          {typeof details.reason === 'string' && (
            <Notice tone="warn">{unmasked(details.reason)}</Notice>
          )}
          {task_id ? (
            <ReviewOf taskId={task_id} submissionId={textOf(details.submission_id)} />
          ) : (
            gone
          )}
        </>
      );
    case 'plan':
      return (
        <>
          <Said title="The planner says" text={details.summary} />
          {task_id ? <Plan id={task_id} requestId={request.id} /> : gone}
        </>
      );
    case 'question':
      return (
        <>
          <Said title="Why the task waits" text={details.reason} />
          {task_id && <Asked id={task_id} />}
        </>
      );
    case 'user_question':
      return <Said title="The agent asks" text={details.reason} />;
    case 'proposal':
      return (
        <>
          <Said title="The agent says" text={details.summary} />
          <Said title="Its evidence" text={details.evidence} />
        </>
      );
    case 'tool_approval':
      return <ToolCall request={request} />;
    case 'soul_conflict':
      return <SoulConflict request={request} />;
    case 'pairing':
      return <PairingRequest request={request} />;
    default:
      return <Incident request={request} />;
  }
}

/** Whether the plan or the submission is on screen, without which nobody should approve it. */
export function useEvidenceShown({ id, kind, task_id, details }: InboxRequest): boolean {
  const { root, within } = usePlan(kind === 'plan' && task_id ? task_id : undefined, id);
  const attempts = useAll(
    'listSubmissions',
    { id: task_id ?? '' },
    { enabled: kind === 'review' && task_id !== null },
  ).data;
  if (kind === 'plan') return Boolean(root.data && within.data);
  return kind !== 'review' || Boolean(attempts?.some((one) => one.id === details.submission_id));
}

function Said({ title, text }: { title: string; text: unknown }): ReactNode {
  if (!text) return null;
  return (
    <Section title={title}>
      <Markdown>{textOf(text)}</Markdown>
    </Section>
  );
}

function Asked({ id }: { id: string }): ReactNode {
  return <Said title="The task" text={useApi('getTask', { id }).data?.description} />;
}

function ReviewOf({ taskId, submissionId }: { taskId: string; submissionId: string }): ReactNode {
  return (
    <Loaded query={useAll('listSubmissions', { id: taskId })}>
      {(attempts) => {
        const submission = attempts.find(({ id }) => id === submissionId);
        const before = attempts.find(({ attempt }) => attempt + 1 === submission?.attempt);
        if (!submission) return <None>This submission is gone.</None>;
        return (
          <Review submission={submission}>
            <Asked id={taskId} />
            <Said title={`Why attempt ${before?.attempt} was sent back`} text={before?.feedback} />
          </Review>
        );
      }}
    </Loaded>
  );
}

function Incident({ request: { kind, details } }: { request: InboxRequest }): ReactNode {
  const enabled = useRights().seeTenant && kind === 'budget';
  const budget = useApi('getBudget', { id: textOf(details.budget_id) }, { enabled }).data;
  return (
    <Section title="What happened">
      <p className="text-base whitespace-pre-wrap">{textOf(details.reason)}</p>
      {budget && (
        <div className="max-w-md pt-2">
          <BudgetCard budget={budget} />
        </div>
      )}
      {kind === 'provider' && (
        <Link to="/settings" className="link text-accent">
          Open the providers
        </Link>
      )}
      {typeof details.turn_id === 'string' && (
        <Link to="/turns/$id" params={{ id: details.turn_id }} className="link text-accent">
          Open the turn
        </Link>
      )}
    </Section>
  );
}
