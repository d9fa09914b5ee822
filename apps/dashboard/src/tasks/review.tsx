import type { Submission } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useApi } from '../data/queries.ts';
import { Badge, Status } from '../ui/badge.tsx';
import { Code, Fold } from '../ui/code.tsx';
import { compact, cost, count, textOf, tokens, unmasked } from '../ui/format.ts';
import { Markdown } from '../ui/markdown.tsx';
import { Section } from '../ui/page.tsx';
import { None, Notice } from '../ui/states.tsx';
import { ChangedFiles } from './changed-files.tsx';

/** What becomes of a worktree's commit. */
const FATES: Partial<Record<Submission['status'], string>> = {
  gating: 'Approval merges it into the project.',
  in_review: 'Approval merges it into the project.',
  merging: 'It is approved, and is being merged into the project.',
  approved: 'It is merged into the project.',
  conflict: 'It was approved, but conflicts with the project, and went back to its agent.',
};

/** What the agent claims, beside what Rookery recorded. Its children go above the claim. */
export function Review({
  submission,
  children,
}: {
  submission: Submission;
  children?: ReactNode;
}): ReactNode {
  const { summary, evidence, result } = submission;
  return (
    <div className="@container space-y-6">
      <div className="grid gap-x-8 gap-y-6 @3xl:grid-cols-2">
        <div className="min-w-0 space-y-6">
          {children}
          <Section
            title="The agent claims"
            aside={submission.attempt > 1 && `Attempt ${submission.attempt}`}
          >
            <div className="card space-y-3 p-3.5">
              <Markdown>{summary}</Markdown>
              {evidence && (
                <div className="border-t pt-3 text-muted">
                  <Markdown>{evidence}</Markdown>
                </div>
              )}
              {result !== null && result !== summary && (
                <Fold
                  className="-mx-2.5 -mb-1.5"
                  summary={
                    <span className="text-muted">Its result, for the tasks that follow</span>
                  }
                >
                  <div className="px-2.5 pb-2">
                    <Code>{textOf(result)}</Code>
                  </div>
                </Fold>
              )}
            </div>
          </Section>
        </div>
        <Evidence submission={submission} />
      </div>
      {!submission.observed.external && <ChangedFiles submission={submission} />}
    </div>
  );
}

function Evidence({
  submission: { task_id, observed, gate_results, status, commit },
}: {
  submission: Submission;
}): ReactNode {
  const { unknown_outcomes, suspected_injections, submitted_elsewhere } = observed;
  return (
    <div className="min-w-0 space-y-6">
      {observed.external && (
        <Notice tone="warn">
          An outside agent did this work, and Rookery saw none of it: no command, no changed file
          and no cost. Only the gates are checked here.
        </Notice>
      )}
      {suspected_injections.length > 0 && (
        <Notice tone="warn">
          Text that the agent got from {unmasked(suspected_injections.join(', '))} looked like a
          prompt injection. Check that the work does only what the task asks.
        </Notice>
      )}
      {unknown_outcomes.length > 0 && (
        <Notice tone="warn">
          These calls were cut short, and may or may not have taken effect:{'\n'}
          {unmasked(unknown_outcomes.join('\n'))}
        </Notice>
      )}
      {submitted_elsewhere && (
        <Notice tone="warn">
          This was submitted from another thread, whose work is not listed.
        </Notice>
      )}
      {commit && (
        <Section
          title="Commit"
          aside={
            <code className="text-xs" title={commit}>
              {commit.slice(0, 12)}
            </code>
          }
        >
          <p className="text-muted">{FATES[status] ?? 'It was not merged.'}</p>
        </Section>
      )}
      <Section title="Gates">
        {gate_results.length === 0 ? (
          <None>
            {status === 'gating' ? 'The gates are running.' : 'No gate has checked this work.'}
          </None>
        ) : (
          <div className="card divide-y">
            {gate_results.map((gate, index) => (
              <GateResult key={index} gate={gate} />
            ))}
          </div>
        )}
      </Section>
      {!observed.external && <Work id={task_id} observed={observed} />}
    </div>
  );
}

function GateResult({ gate }: { gate: Submission['gate_results'][number] }): ReactNode {
  const { agent, command, status, output } = gate;
  return (
    <Fold
      open={status !== 'passed' || agent !== undefined}
      summary={
        <>
          {agent ? (
            <span className="min-w-0 flex-1 wrap-anywhere first-letter:uppercase">
              {unmasked(command)}
            </span>
          ) : (
            <CommandText text={command} />
          )}
          <Status status={status} />
        </>
      }
    >
      <div className="space-y-1.5 px-3 pb-3">
        {agent ? (
          <p className="border-l-2 border-edge pl-3 wrap-anywhere whitespace-pre-wrap">
            {unmasked(output) || 'The reviewer said nothing.'}
          </p>
        ) : (
          <>
            <ExitCode code={gate.exit_code} />
            <Code>{output || 'It printed nothing.'}</Code>
          </>
        )}
      </div>
    </Fold>
  );
}

/** What a hosted agent ran and spent. */
function Work({ id, observed }: { id: string; observed: Submission['observed'] }): ReactNode {
  const { commands, omitted } = observed;
  const spending = useApi('explainTask', { id }).data?.spending;
  const threadId = useApi('getTask', { id }).data?.thread_id;
  return (
    <>
      <Section
        title="Commands that ran"
        aside={
          threadId && (
            <Link to="/threads/$id" params={{ id: threadId }} className="link">
              Every step
            </Link>
          )
        }
      >
        {commands.length === 0 ? (
          <None>The agent ran no command.</None>
        ) : (
          <ol tabIndex={0} className="card max-h-96 divide-y overflow-y-auto">
            {commands.map(({ command, exit_code }, index) => (
              <li key={index} className="flex items-start gap-3 px-3 py-2">
                <CommandText text={command} />
                <ExitCode code={exit_code} />
              </li>
            ))}
          </ol>
        )}
        {omitted > 0 && (
          <p className="text-muted">{omitted} older commands and further files are not listed.</p>
        )}
      </Section>
      <Section title="Cost of the task">
        <p className="min-h-5 text-muted">
          {spending && (
            <>
              <span className="font-medium text-ink">{cost(spending)}</span> for{' '}
              {count(spending.model_calls, 'model call')} and {compact(tokens(spending))} tokens
            </>
          )}
        </p>
      </Section>
    </>
  );
}

function CommandText({ text }: { text: string }): ReactNode {
  return (
    <code className="min-w-0 flex-1 text-xs leading-5 wrap-anywhere whitespace-pre-wrap">
      {unmasked(text)}
    </code>
  );
}

function ExitCode({ code }: { code: number | null }): ReactNode {
  return (
    <Badge tone={code === 0 ? 'good' : code === null ? 'warn' : 'bad'}>
      {code === null ? 'no exit code' : `exit ${code}`}
    </Badge>
  );
}
