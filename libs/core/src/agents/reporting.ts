import { RookeryError } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import type { Reader } from '../operations/transaction.ts';

/** The caller holds the project's lock. */
export async function refuseReportingCycle(
  ctx: Reader,
  { project_id, name }: Pick<Rows.Agent, 'project_id' | 'name'>,
  manager: string,
): Promise<void> {
  const [cycle] = await ctx.sql<{ path: string[] }>`
    WITH RECURSIVE above AS (
      SELECT ${manager}::text AS name, ARRAY[${name}::text, ${manager}::text] AS path
      UNION ALL
      SELECT a.reports_to, above.path || a.reports_to FROM above JOIN agents a USING (name)
      WHERE a.project_id = ${project_id}::uuid AND a.terminated_at IS NULL
        AND a.name <> ${name} AND a.reports_to <> ALL(above.path[2:])
    )
    SELECT path FROM above WHERE name = ${name}`;
  if (!cycle) return;
  throw new RookeryError(
    'unprocessable',
    `reports_to: this makes a circle: ${cycle.path.join(' → ')}.`,
  );
}
