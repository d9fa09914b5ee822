import { RookeryError, type Usage } from '@rookery/contracts';
import { ModelError } from '@rookery/llm';
import { costOf } from '@rookery/llm/prices';
import { v7 as uuidv7 } from 'uuid';
import type { Reader } from '../operations/transaction.ts';
import { amountOf, type Amount } from './budgets.ts';
import type { Payer } from './ledger.ts';
import { admit, settle } from './reserve.ts';

export type SidePayer = Partial<Omit<Payer, 'tenant_id'>>;

interface SideCall extends SidePayer {
  purpose: 'rehearsal' | 'embedding';
  model: string;
  need: Amount;
}

/** Makes one call that belongs to no turn, within the budgets. It cannot wait for room. */
export async function callOutsideTurn<Reply extends { usage: Usage }>(
  { platform, tenantId }: Reader,
  { need, project_id = null, agent_id = null, task_ids = [], ...what }: SideCall,
  send: () => Promise<Reply>,
): Promise<Reply> {
  const call = {
    ...{ id: uuidv7(), tenant_id: tenantId, project_id, agent_id, task_ids, ...what },
    ...{ thread_id: null, turn_id: null, epoch: null },
  };
  if ((await admit(platform, { call, need, holdKeys: [] })).kind !== 'reserved') {
    throw new RookeryError(
      'conflict',
      `A budget has no room for this ${what.purpose}. Raise it, or wait until it renews.`,
    );
  }
  const started = performance.now();
  const elapsed = (): number => Math.round(performance.now() - started);
  const reply = await send().catch(async (error: unknown) => {
    const status = error instanceof ModelError && !error.billable ? 'refused' : 'lost';
    await settle(platform, { call, status, duration_ms: elapsed() });
    throw error;
  });
  const { usage } = reply;
  const tokens = Object.values(usage).reduce((a, b) => a + b);
  const charge = amountOf(costOf(what.model, usage), tokens);
  await settle(platform, { call, status: 'settled', charge, usage, duration_ms: elapsed() });
  return reply;
}
