import { all, type Client, type Petition } from '@rookery/client';
import { RookeryError } from '@rookery/contracts';
import { ifFound } from '../connection.ts';
import { WrongCall } from '../failure.ts';
import type { Session } from '../session.ts';
import { toned } from '../terminal/output.ts';
import { differingProjects } from '../views/names.ts';
import { previewOf, printPetition, printRehearsed } from '../views/petition.ts';
import { printWidening, soulWithId } from '../views/petition.ts';
import { printChange, printList, type Format } from '../views/records.ts';
import { age, plain, shortId, status } from '../views/words.ts';

type Filter = NonNullable<Parameters<Client['listPetitions']>[0]>;
type Modified = Format & { after?: string };

export async function list(session: Session, { json, ...filter }: Format & Filter): Promise<void> {
  const { api } = session;
  const petitions = await all((cursor) => api.listPetitions({ ...filter, cursor }));
  const projectName = await differingProjects(api, json ? [] : petitions);
  printList(session, { json }, petitions, 'There are no such petitions.', {
    ID: (petition) => shortId(petition.id),
    STATUS: (petition) => status(petition.rolled_back_at ? 'rolled_back' : petition.status),
    SOUL: (petition) => petition.soul,
    FIELD: (petition) => petition.location,
    WIDENS: (petition) => (petition.widens.length > 0 ? toned('red', 'WIDENS') : null),
    PROJECT: (petition) => projectName(petition.project_id),
    AGE: (petition) => age(petition.submitted_at),
    REASON: (petition) => petition.reason,
  });
}

export async function show(session: Session, reference: string, options: Modified): Promise<void> {
  const { api, out, prefix } = session;
  const petition = await find(session, reference);
  const preview = await previewOf(api, petition, options.after);
  if (options.json) return out.json({ ...petition, preview });

  const { soul, reviewer, reviewed_at, applied_version, rolled_back_at } = petition;
  const id = shortId(petition.id);
  out.line(toned('bold', `Petition ${id}: change ${petition.location} of the soul ${soul}`));
  out.fields([
    ['Status', status(petition.status)],
    ['Submitted', `${age(petition.submitted_at)} ago by ${petition.submitted_by}`],
    ['Decided', reviewed_at && `${age(reviewed_at)} ago by ${reviewer}`],
    ['Note', petition.review_note],
    ['Version', applied_version ? `${applied_version} of ${soul}` : null],
    ['Rolled back', rolled_back_at && `${age(rolled_back_at)} ago by ${petition.rolled_back_by}`],
  ]);
  printPetition(out, petition, preview);
  if (!preview) return;
  const command = (rest: string) => toned('cyan', `${prefix}petitions ${rest}`);
  const fits = !('problem' in preview);
  const own = options.after === undefined ? '[--after TEXT]' : '--after TEXT';
  out.line();
  out.fields(
    [
      [command(`rehearse ${id} ${own}`), fits ? 'tries it on the last turns' : null],
      [command(`approve ${id} ${own}`), fits ? 'gives the soul a new version' : null],
      [command(`reject ${id} REASON`), 'leaves the soul as it is'],
    ],
    0,
  );
}

export async function rehearse(
  session: Session,
  reference: string,
  { json, ...trial }: Modified & { turns?: number },
): Promise<void> {
  const { api, out } = session;
  const { id } = await find(session, reference);
  const { items } = await api.rehearsePetition({ ...trial, id });
  if (json) out.json(items);
  else if (items.length === 0) out.line('The agent has no turn yet that you may see.');
  else {
    for (const turn of items) {
      printRehearsed(out, turn);
      out.line();
    }
    out.line(toned('dim', 'No tool was run, and the soul is as it was.'));
  }
  if (items.length > 0 && items.every((turn) => !turn.new)) {
    throw new RookeryError('unavailable', 'No turn could be rehearsed.');
  }
}

export async function approve(
  session: Session,
  reference: string,
  { json, ...verdict }: Modified & { notes?: string },
): Promise<void> {
  const { api, out, prefix } = session;
  const { id } = await find(session, reference);
  const petition = await api.approvePetition({ ...verdict, id });
  if (json) return out.json(petition);
  const { soul, applied_version, modified_after } = petition;
  const verb = modified_after === null ? 'Approved' : 'Modified and approved';
  out.line(`${verb} the petition. The soul ${soul} is at version ${applied_version}.`);
  const undo = `"${prefix}petitions rollback ${shortId(id)}" undoes it.`;
  out.line(toned('dim', `"${prefix}souls export" writes it to its file, and ${undo}`));
  printWidening(out, petition.widens);
}

export async function reject(
  session: Session,
  reference: string,
  words: string[],
  format: Format,
): Promise<void> {
  const reason = words.join(' ').trim();
  if (!reason) throw new WrongCall('Say why, since the agent is told.');
  const { id } = await find(session, reference);
  const petition = await session.api.rejectPetition({ id, reason });
  const said = `Rejected the petition. The soul ${petition.soul} stays as it is.`;
  printChange(session, format, petition, said);
}

/** In place of a petition it takes the name of a backup, which is how a rollback is undone. */
export async function rollback(
  session: Session,
  reference: string,
  { json, force }: Format & { force?: boolean },
): Promise<void> {
  const { api, out, prefix } = session;
  const backup_file = reference.endsWith('.bak')
    ? reference
    : await backupBefore(api, await find(session, reference), force);
  const done = await api.rollbackSoul({ backup_file });
  if (json) return out.json(done);
  out.line(`Rolled back the soul ${done.restored}, as its version ${done.version}.`);
  out.line(toned('dim', `To undo that: ${prefix}petitions rollback ${done.pre_rollback_backup}`));
}

async function backupBefore(api: Client, petition: Petition, force?: boolean): Promise<string> {
  const { backup_file, applied_version } = petition;
  if (!backup_file || petition.rolled_back_at) {
    const state = backup_file ? 'already rolled back' : petition.status;
    throw new RookeryError('conflict', `This petition is ${state}, so there is nothing to undo.`);
  }
  const soul = force ? undefined : await soulWithId(api, petition.soul_id);
  if (!soul || soul.version === applied_version) return backup_file;
  throw new RookeryError(
    'conflict',
    `This petition made version ${applied_version} of ${soul.name}, which is now at version ${soul.version}. Add --force to undo the later changes too.`,
  );
}

/** "reviews" shows a petition under the id of its request. */
async function find({ api, prefix }: Session, id: string): Promise<Petition> {
  const petition = await ifFound(api.getPetition({ id }));
  if (petition) return petition;
  const request = await ifFound(api.getRequest({ id }));
  if (request?.kind === 'petition') {
    return api.getPetition({ id: plain(request.details.petition_id) });
  }
  const problem = `There is no petition "${id}". "${prefix}petitions" lists them.`;
  throw new RookeryError('not_found', problem);
}
