import {
  MAX_COMMAND_TIMEOUT_MS,
  mayRepeat,
  releaseScope,
  RunnerToolName,
  type ToolCall,
  type ToolFacts,
} from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import { updateRun } from '../coding/records.ts';
import type { Tx } from '../operations/transaction.ts';
import { pluginsOf } from '../plugins/catalog.ts';
import { toolNames } from '../plugins/turn/tools.ts';
import { cancelRunnerCall, unknownOutcome } from '../runner/index.ts';
import { realName } from './aliases.ts';

/** Ends a thread's background processes and its browser. If the hint is lost, they time out. */
export function releaseThread(tx: Tx, scope: string): void {
  tx.afterCommit(() => tx.platform.bus.publish(releaseScope, { scope }), `release ${scope}`);
}

/** Ends a call's processes after the commit. If that message is lost, the sweep sends it again. */
export async function cancelOnRunner(tx: Tx, callId: string): Promise<void> {
  const data = { call_id: callId, tenant_id: tx.tenantId };
  await tx.db.pendingCancel.createMany({ data, skipDuplicates: true });
  tx.afterCommit(() => void sendCancel(tx.platform, callId));
}

export async function resendCancels(platform: Platform): Promise<void> {
  const { pendingCancel } = platform.database.db;
  const pending = await pendingCancel.findMany({ orderBy: { created_at: 'asc' }, take: 100 });
  await Promise.all(
    pending.map(async ({ call_id, created_at }) => {
      const timedOut = Date.now() - created_at.getTime() > MAX_COMMAND_TIMEOUT_MS;
      if (timedOut) await pendingCancel.deleteMany({ where: { call_id } });
      else await sendCancel(platform, call_id);
    }),
  );
}

async function sendCancel({ bus, database, log }: Platform, call_id: string): Promise<void> {
  try {
    if (!(await cancelRunnerCall(bus, call_id))) return;
    await database.db.pendingCancel.deleteMany({ where: { call_id } });
  } catch (err) {
    log.warn({ err, call_id }, 'A call was not cancelled; the sweep will do it');
  }
}

/** Stops a call that has no result, and returns what the journal should know about it. */
export async function abandonCall(tx: Tx, call: ToolCall): Promise<ToolFacts | undefined> {
  const name = realName(call.name);
  const tool = RunnerToolName.safeParse(name).data;
  const isTenants = async (): Promise<boolean> =>
    /^[\w-]+$/.test(name) &&
    (name.includes('__') ||
      toolNames(await pluginsOf(tx)).some((one) => one === name || one === call.name) ||
      (await tx.db.customTool.count({ where: { tenant_id: tx.tenantId, name } })) > 0);
  if (!tool && !(await isTenants())) return undefined;
  await cancelOnRunner(tx, call.id);
  if (tool === 'claude_code') await updateRun(tx, call.id, { status: 'cancelled' });
  if (tool && mayRepeat(tool)) return undefined;
  try {
    return unknownOutcome(JSON.parse(call.arguments));
  } catch {
    // Broken arguments never reach a runner.
    return undefined;
  }
}
