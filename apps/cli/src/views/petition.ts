import { all, ApiError, type Client, type InboxRequest, type Petition } from '@rookery/client';
import type { RehearsedTurn, Soul } from '@rookery/client';
import type { Session } from '../session.ts';
import { toned, type Output } from '../terminal/output.ts';
import { printDiff } from './diff.ts';
import { age, plain, usd } from './words.ts';

export type Preview = Awaited<ReturnType<Client['previewPetition']>> | { problem: string };

/** What approving would make of the soul, or why it cannot. Null once the petition is decided. */
export async function previewOf(
  api: Client,
  { id, status }: Petition,
  after?: string,
): Promise<Preview | null> {
  if (status !== 'pending') return null;
  try {
    return await api.previewPetition({ id, after });
  } catch (error) {
    if (!(error instanceof ApiError && [400, 409, 413, 422].includes(error.status))) throw error;
    return { problem: error.message };
  }
}

/** By id, since a project's soul may hide the tenant's of the same name. */
export async function soulWithId(api: Client, id: unknown): Promise<Soul | undefined> {
  return (await all((cursor) => api.listSouls({ cursor }))).find((soul) => soul.id === id);
}

export function printPetition(out: Output, petition: Petition, preview: Preview | null): void {
  const { before, after, modified_after, location } = petition;
  const proposal = preview && 'widens' in preview ? preview : undefined;
  out.heading('Its reason');
  out.quote(petition.reason);
  out.heading('How it sees itself afterwards');
  out.quote(petition.self_after);

  if (proposal) {
    out.heading(`What approval changes in ${petition.soul}`);
    printDiff(out, proposal.current_yaml, proposal.proposed_yaml);
    for (const warning of proposal.warnings) out.line(toned('yellow', `  ${warning}`));
  } else {
    out.heading(`What it asked for in ${location}`);
    printDiff(out, before, after);
  }
  if (modified_after !== null) {
    out.heading('What was approved in its place');
    printDiff(out, before, modified_after);
  }
  printWidening(out, (proposal ?? petition).widens);
  if (preview && 'problem' in preview) {
    out.heading('It cannot be approved like this');
    out.quote(preview.problem);
  }
}

export function printWidening(out: Output, widens: string[]): void {
  if (widens.length === 0) return;
  out.line();
  out.line(toned('red', '!! WIDENS CAPABILITIES, and so is for an admin to approve'));
  for (const way of widens) out.line(toned('red', `!! ${way}`));
}

export async function printSoulConflict(
  { api, out }: Session,
  { details, status }: InboxRequest,
): Promise<void> {
  out.heading('What happened');
  out.quote(plain(details.reason));
  const soul = status === 'pending' ? await soulWithId(api, details.soul_id) : undefined;
  if (!soul) return;
  out.heading(`What taking ${plain(details.file)} changes`);
  printDiff(out, soul.yaml, plain(details.file_yaml));
}

export function printRehearsed(out: Output, turn: RehearsedTurn): void {
  const { agent, cause, created_at, model, cost_usd } = turn;
  const remarks = [`${age(created_at)} ago`, model, cost_usd === null ? null : usd(cost_usd)];
  out.line(
    toned('bold', `${agent}, woken by ${cause}`),
    toned('dim', `  ${remarks.filter(Boolean).join(', ')}`),
  );
  if (turn.input) out.quote(turn.input);
  out.line();
  out.sideBySide(
    ['As it was', textOf(turn.old)],
    turn.new ? ['With the change', textOf(turn.new)] : ['The call failed', turn.error ?? ''],
  );
}

function textOf({ text, tool_calls }: RehearsedTurn['old']): string {
  const calls = tool_calls.map((call) => `calls ${call.name} ${call.arguments}`);
  return [text.trim(), ...calls].filter(Boolean).join('\n') || '(an empty reply)';
}
