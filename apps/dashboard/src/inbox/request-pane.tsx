import type { InboxRequest } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useApi } from '../data/queries.ts';
import { PetitionRequest } from '../petitions/petition-request.tsx';
import { useProposal } from '../petitions/proposal.ts';
import { ConflictDecision } from '../petitions/soul-conflict.tsx';
import { Badge, Status } from '../ui/badge.tsx';
import { unmasked } from '../ui/format.ts';
import { AgentLink, ProjectName } from '../ui/links.tsx';
import { Loaded } from '../ui/states.tsx';
import { Time } from '../ui/time.tsx';
import { Decision } from './decision.tsx';
import { KINDS } from './kinds.ts';
import { RequestBody } from './request-body.tsx';

/** One request, whole, with its answers below it. */
export function RequestPane({ id, onDecided }: { id: string; onDecided: () => void }): ReactNode {
  return (
    <Loaded query={useApi('getRequest', { id })}>
      {(request) => {
        if (request.kind === 'petition')
          return <PetitionPane request={request} onDecided={onDecided} />;
        const Answers = request.kind === 'soul_conflict' ? ConflictDecision : Decision;
        return (
          <Frame request={request} answers={<Answers request={request} onDecided={onDecided} />}>
            <RequestBody request={request} />
          </Frame>
        );
      }}
    </Loaded>
  );
}

/** What is approved is the text that the body holds, so the two share it. */
function PetitionPane({
  request,
  onDecided,
}: {
  request: InboxRequest;
  onDecided: () => void;
}): ReactNode {
  const proposal = useProposal(request);
  return (
    <Frame
      request={request}
      answers={<Decision request={request} approval={proposal.approval} onDecided={onDecided} />}
    >
      <PetitionRequest request={request} proposal={proposal} />
    </Frame>
  );
}

interface FrameProps {
  request: InboxRequest;
  answers: ReactNode;
  children: ReactNode;
}

function Frame({ request, answers, children }: FrameProps): ReactNode {
  return (
    <>
      <article
        tabIndex={0}
        aria-label={KINDS[request.kind].noun}
        className="@container relative min-h-0 flex-1 overflow-y-auto"
      >
        <div className="mx-auto max-w-6xl space-y-6 p-4 lg:p-6">
          <Heading request={request} />
          {children}
        </div>
      </article>
      <div className="shrink-0 border-t bg-raised px-4 py-3 lg:px-6">
        {request.status === 'pending' ? answers : <Outcome request={request} />}
      </div>
    </>
  );
}

function Heading({ request }: { request: InboxRequest }): ReactNode {
  const { title, task_id, agent_id, turn_id, project_id, created_at } = request;
  const { noun, tone } = KINDS[request.kind];
  return (
    <div className="space-y-2">
      <h2 className="line-clamp-4 text-lg leading-snug font-semibold tracking-tight">
        {unmasked(title)}
      </h2>
      <p className="flex flex-wrap items-center gap-x-3 gap-y-1 text-muted">
        <Badge tone={tone}>{noun}</Badge>
        {agent_id && <AgentLink id={agent_id} />}
        <span>
          <ProjectName id={project_id} />
        </span>
        <Time at={created_at} />
        {task_id && (
          <Link to="/tasks/$id" params={{ id: task_id }} className="link">
            Open the task
          </Link>
        )}
        {turn_id && (
          <Link to="/turns/$id" params={{ id: turn_id }} className="link">
            Open the turn
          </Link>
        )}
      </p>
    </div>
  );
}

function Outcome({ request }: { request: InboxRequest }): ReactNode {
  const { status, decided_by, decided_at, answer, task_id } = request;
  const newer = useApi(
    'listRequests',
    { task_id: task_id ?? '', limit: 1 },
    { enabled: task_id !== null },
  ).data?.items[0];
  return (
    <div role="status" className="space-y-1.5">
      <p className="flex flex-wrap items-center gap-2 text-muted">
        <Status status={status} />
        {decided_by && <span>by {decided_by}</span>}
        {decided_at && <Time at={decided_at} />}
        {newer && newer.id !== request.id && (
          <Link to="/" search={{ request: newer.id }} className="link text-accent">
            A newer request about this task waits
          </Link>
        )}
      </p>
      {answer && <p className="line-clamp-6 whitespace-pre-wrap">{answer}</p>}
    </div>
  );
}
