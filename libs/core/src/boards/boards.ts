import { END_STATUSES, RookeryError } from '@rookery/contracts';
import type { Prisma, Rows } from '@rookery/platform/database';
import type { Command, Query } from '../operations/operation.ts';
import { notFound } from '../operations/scope.ts';
import { announceList, type Tx } from '../operations/transaction.ts';
import { groupFields, whereNamed, type NewGroup } from '../teams/teams.ts';

export async function findBoard(
  ctx: Query,
  reference: string,
  project?: string,
): Promise<Rows.Board> {
  const board = await ctx.db.board.findFirst({ where: await whereNamed(ctx, reference, project) });
  if (board) return board;
  throw notFound('board', reference);
}

export async function openBoard(
  ctx: Query,
  reference: string,
  project: string,
): Promise<Rows.Board> {
  const board = await findBoard(ctx, reference, project);
  if (!board.archived_at) return board;
  throw new RookeryError('conflict', `The board "${board.slug}" is archived, and takes no task.`);
}

export async function createBoard(
  ctx: Command,
  project_id: string,
  input: NewGroup,
): Promise<Rows.Board> {
  const fields = await groupFields(ctx, project_id, 'board', input, () =>
    ctx.db.board.findMany({ where: { project_id } }),
  );
  return ctx.db.board.create({ data: { ...fields, created_by: ctx.principal.name } });
}

/** Takes ended tasks out of lists, and returns how many. An open task is never hidden. */
export async function archiveTasks(
  tx: Tx,
  where: Prisma.TaskWhereInput & { project_id: string },
  statuses: readonly (typeof END_STATUSES)[number][] = END_STATUSES,
): Promise<number> {
  await tx.lockProject(where.project_id);
  const { count } = await tx.db.task.updateMany({
    where: { ...where, archived_at: null, status: { in: [...statuses] } },
    data: { archived_at: new Date() },
  });
  announceList(tx, 'boards');
  return count;
}

export async function archiveBoard(
  tx: Tx,
  { id, project_id, archived_at }: Rows.Board,
): Promise<Rows.Board> {
  await archiveTasks(tx, { project_id, board_id: id });
  return tx.db.board.update({ where: { id }, data: { archived_at: archived_at ?? new Date() } });
}

/** Its tasks stay, on no board. */
export async function deleteBoard(tx: Tx, board: Rows.Board): Promise<Rows.Board> {
  await tx.lockProject(board.project_id);
  await tx.db.task.updateMany({ where: { board_id: board.id }, data: { board_id: null } });
  await tx.db.board.deleteMany({ where: { id: board.id } });
  announceList(tx, 'boards');
  return board;
}
