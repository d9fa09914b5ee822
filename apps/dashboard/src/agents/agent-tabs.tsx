import type { Agent, Thread } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import { HeartPulse, MessageSquare } from 'lucide-react';
import type { ReactNode } from 'react';
import { Heatmap } from '../activity/heatmap.tsx';
import { heldElsewhere } from '../chat/elsewhere.ts';
import { useApi, usePages } from '../data/queries.ts';
import { TurnsTable } from '../turns/turns-table.tsx';
import { Badge, Status } from '../ui/badge.tsx';
import { words } from '../ui/format.ts';
import { ROW_LINK, TaskName } from '../ui/links.tsx';
import { Figures, Section } from '../ui/page.tsx';
import { Empty, Listed, Loaded, None } from '../ui/states.tsx';
import { Table } from '../ui/table.tsx';
import { Time } from '../ui/time.tsx';

type Props = { agent: Agent };

const NEVER_WOKE = (
  <Empty icon={MessageSquare} title="Nothing has woken this agent yet">
    Private chats of other people are not shown.
  </Empty>
);

export function Turns({ agent: { id } }: Props): ReactNode {
  return (
    <Listed query={usePages('listTurns', { agent: id })} empty={NEVER_WOKE}>
      {(turns) => <TurnsTable turns={turns} />}
    </Listed>
  );
}

function titleOf(thread: Thread): ReactNode {
  const { kind, key, task_id } = thread;
  if (task_id) return <TaskName id={task_id} />;
  if (thread.handed_from_id) return 'A chat that was handed to it';
  if (kind === 'review') return "A review of another agent's work";
  return kind === 'chat'
    ? (heldElsewhere(thread) ?? `Your chat "${key}"`)
    : kind === 'main'
      ? 'Heartbeats, schedules and mail'
      : 'The job that it was spawned for';
}

export function Threads({ agent }: Props): ReactNode {
  return (
    <Listed query={usePages('listThreads', { id: agent.id, limit: 20 })} empty={NEVER_WOKE}>
      {(rows) => (
        <Table
          label="Threads"
          rows={rows}
          columns={[
            {
              name: 'Thread',
              cell: (thread) => (
                <Link to="/threads/$id" params={{ id: thread.id }} className={ROW_LINK}>
                  {titleOf(thread)}
                </Link>
              ),
            },
            { name: 'Kind', width: 7, cell: ({ kind }) => <Badge>{words(kind)}</Badge> },
            {
              name: 'Seen by',
              width: 8,
              cell: ({ owner_id }) => (owner_id ? 'Only you' : 'The project'),
            },
            { name: 'Started', width: 8, cell: ({ created_at }) => <Time at={created_at} /> },
          ]}
        />
      )}
    </Listed>
  );
}

export function Heartbeats({ agent: { id } }: Props): ReactNode {
  const rows = useApi('projectHeartbeats', { agent: id }).data?.items ?? [];
  const [row] = rows;
  return (
    <>
      {row && (
        <>
          <Figures
            figures={{
              'Next beat': <Time at={row.heartbeat.next_at} />,
              'Last beat': row.heartbeat.last_beat_at ? (
                <Time at={row.heartbeat.last_beat_at} />
              ) : (
                'None yet'
              ),
              'Beats skipped since it woke': row.heartbeat.skipped,
              Proactive: words(row.proactive),
            }}
          />
          <Heatmap rows={rows} />
        </>
      )}
      <Listed
        query={usePages('listTurns', { agent: id, cause: 'heartbeat' })}
        empty={
          <Empty icon={HeartPulse} title="No beat has woken it">
            A beat with no reason to wake the agent calls no model, and costs nothing.
          </Empty>
        }
      >
        {(turns) => <TurnsTable turns={turns} beats />}
      </Listed>
    </>
  );
}

export function Goals({ agent: { id, soul: name, project_id: project } }: Props): ReactNode {
  const evaluations = usePages('listGoalEvaluations', { name, project, agent: id });
  return (
    <Loaded query={useApi('getSoul', { name, project })}>
      {({ goals }) => (
        <>
          <Section title="Goals of its soul">
            {goals.length === 0 ? (
              <None>Its soul names no goal.</None>
            ) : (
              <ul className="card divide-y">
                {goals.map((goal, index) => {
                  const latest = evaluations.data?.find((one) => one.goal === goal);
                  return (
                    <li
                      key={index}
                      className="flex items-center justify-between gap-3 px-3.5 py-2.5"
                    >
                      <span className="min-w-0">{goal}</span>
                      {latest && <Status status={latest.passed ? 'passed' : 'failed'} />}
                    </li>
                  );
                })}
              </ul>
            )}
          </Section>
          <Section title="Evaluations" aside="Made by agents">
            <Listed query={evaluations} empty={<None>No agent has evaluated these goals.</None>}>
              {(rows) => (
                <Table
                  label="Evaluations"
                  rows={rows}
                  columns={[
                    {
                      name: 'Goal',
                      cell: ({ goal, evidence }) => (
                        <div className="py-1">
                          {goal}
                          <p className="text-muted">{evidence}</p>
                        </div>
                      ),
                    },
                    {
                      name: 'Result',
                      width: 7,
                      cell: ({ passed }) => <Status status={passed ? 'passed' : 'failed'} />,
                    },
                    { name: 'By', width: 10, cell: (one) => one.evaluated_by },
                    { name: 'When', width: 7, cell: (one) => <Time at={one.created_at} /> },
                  ]}
                />
              )}
            </Listed>
          </Section>
        </>
      )}
    </Loaded>
  );
}
