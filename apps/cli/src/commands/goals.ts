import { all, type Goal } from '@rookery/client';
import type { Session } from '../session.ts';
import { toned } from '../terminal/output.ts';
import type { Format } from '../views/records.ts';
import { age, shortId, status } from '../views/words.ts';
import { findAgent } from './find-agent.ts';

/** Shows each goal of an agent with its latest evaluation. */
export async function show(
  session: Session,
  reference: string | undefined,
  options: Format & { project?: string },
): Promise<void> {
  if (reference === undefined) return showCascade(session, options);
  const { api, out } = session;
  const agent = await findAgent(session, reference, options.project);
  const soul = { name: agent.soul, project: agent.project };
  const evaluations = await all((cursor) =>
    api.listGoalEvaluations({ ...soul, agent: agent.id, order: 'oldest', cursor }),
  );
  if (options.json) return out.json(evaluations);

  // An agent may have worded a goal in its own way, or the soul may have dropped it since.
  const goals = new Set([
    ...(await api.getSoul(soul)).goals,
    ...evaluations.map(({ goal }) => goal),
  ]);
  if (goals.size === 0) out.line(`${agent.name} has no goals. Its soul, ${agent.soul}, sets them.`);
  for (const goal of goals) {
    const own = evaluations.filter((evaluation) => evaluation.goal === goal);
    const latest = own.at(-1);
    out.line(toned('bold', goal));
    if (!latest) {
      out.line(toned('dim', '  not evaluated yet'));
      continue;
    }
    const record = `${own.filter(({ passed }) => passed).length} of ${own.length} passed`;
    out.line(
      '  ',
      status(latest.passed ? 'passed' : 'failed'),
      toned('dim', `, ${age(latest.created_at)} ago, says ${latest.evaluated_by}; ${record}`),
    );
    if (latest.evidence) out.quote(latest.evidence);
  }
}

async function showCascade(
  { api, out }: Session,
  { json, project }: Format & { project?: string },
): Promise<void> {
  const { items } = await api.getGoalCascade({ project });
  if (json) return out.json(items);
  if (items.length === 0) out.line('The project has no goals. The dashboard sets them.');
  const print = (goal: Goal & { children?: Goal[] }, indent: string): void => {
    const facts = [
      `${goal.done_tasks} of ${goal.total_tasks} tasks done`,
      goal.status !== 'active' && goal.status,
      goal.owner_agent,
    ];
    out.line(
      indent,
      toned('dim', `${shortId(goal.id)} `),
      goal.title,
      toned('dim', ` (${facts.filter(Boolean).join(', ')})`),
    );
    for (const child of goal.children ?? []) print(child, `${indent}  `);
  };
  for (const goal of items) print(goal, '');
}
