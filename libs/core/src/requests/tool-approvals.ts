import { oneLine, storable, toolError, type ToolResult } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import type { Reader, Tx } from '../operations/transaction.ts';
import { openRequest } from './requests.ts';

/** One call, which a person's approval covers with exactly these arguments. */
export interface Approval {
  call_id: string;
  tool: string;
  args: Record<string, unknown>;
  /** What a shell would be given. */
  command?: string;
  reason: string;
  /** Only an approval that was asked for with this lets a command run without a sandbox. */
  unsandboxed: boolean;
  /** A plugin has changed the model's arguments. */
  rewritten?: true;
}

export const NO_SANDBOX =
  "This machine has no sandbox, so it would run with all the rights of Rookery's own user.";

type Asker = { name: string; project_id: string; task_id: string | null } & Partial<
  Pick<Rows.Request, 'owner_id' | 'agent_id' | 'turn_id'>
>;

/** Returns the call's request, opening it if there is none. The caller holds the project's lock. */
export async function askToRun(
  tx: Tx,
  asker: Asker,
  { call_id, ...call }: Approval,
): Promise<Rows.Request> {
  const existing = await tx.db.request.findUnique({ where: { call_id } });
  if (existing) return existing;

  const details = storable(JSON.parse(JSON.stringify(call)) as typeof call);
  const { name, project_id, owner_id, agent_id, turn_id } = asker;
  const task = asker.task_id ? await tx.db.task.findUnique({ where: { id: asker.task_id } }) : null;
  const { command, tool, unsandboxed } = details;
  const where = unsandboxed ? ', without a sandbox' : '';
  const wish =
    command === undefined ? `call ${tool}${where}` : `run${where}: ${oneLine(command, 200)}`;
  return openRequest(tx, {
    ...{ project_id, owner_id, agent_id, turn_id, call_id, details },
    kind: 'tool_approval',
    task_id: task?.id,
    title: `${name} wants to ${wish}`,
  });
}

export type Answer =
  | { status: 'unasked' | 'pending' }
  | {
      status: 'approved';
      unsandboxed: boolean;
      command?: string;
      args: Approval['args'];
      rewritten?: true;
    }
  | { status: 'refused'; result: ToolResult };

/** A refusal holds even if the policy has changed since, or a sandbox has appeared. */
export async function answerTo(ctx: Reader, call_id: string): Promise<Answer> {
  const request = await ctx.db.request.findUnique({ where: { call_id } });
  if (!request || request.status === 'pending') return { status: request ? 'pending' : 'unasked' };
  const { command, unsandboxed, args = {}, rewritten } = request.details as Partial<Approval>;
  if (request.status === 'approved')
    return { status: 'approved', unsandboxed: unsandboxed === true, command, args, rewritten };
  const refusal = `${request.decided_by ?? 'Rookery'} refused this ${command ? 'command' : 'call'}, and it was not run.`;
  return {
    status: 'refused',
    result: toolError('refused', `${refusal} ${request.answer ?? ''}`.trim()),
  };
}
