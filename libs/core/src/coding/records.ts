import type { CodingStatus } from '@rookery/contracts';
import type { Prisma, Rows } from '@rookery/platform/database';
import type { z } from 'zod';
import type { Tx } from '../operations/transaction.ts';

export const KEPT_LINES = 300;

/** A run that has ended never changes again. */
export async function updateRun(
  tx: Tx,
  call_id: string,
  data: Prisma.CodingRunUpdateManyMutationInput & { status?: z.infer<typeof CodingStatus> },
): Promise<void> {
  const runs = await tx.db.codingRun.updateManyAndReturn({
    where: { call_id, ended_at: null },
    data: { ...data, ended_at: data.status && new Date() },
    omit: { lines: true },
  });
  for (const run of runs) announceRun(tx, run, data.status ?? 'running');
}

export function announceRun(
  tx: Tx,
  run: Omit<Rows.CodingRun, 'lines'>,
  status: z.infer<typeof CodingStatus>,
): void {
  tx.emit('claude_code_output', run, { id: run.id, agent_id: run.agent_id, status });
}
