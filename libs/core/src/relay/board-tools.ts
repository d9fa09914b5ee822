import { Reference } from '@rookery/contracts';
import { z } from 'zod';
import * as boards from '../boards/boards.ts';
import { NewGroup } from '../teams/teams.ts';
import { plainShape } from './shapes.ts';
import { reading, writing } from './tool.ts';

const Named = z.object({ board_id: Reference.describe('Its id or slug.') });

export const createBoard = writing({
  name: 'create_board',
  summary: 'Create a board, which groups tasks by sprint or theme.',
  input: NewGroup,
  run: async (input, ctx) =>
    plainShape(ctx, await boards.createBoard(ctx, ctx.principal.project_id, input)),
});

export const listBoards = reading({
  name: 'list_boards',
  summary: 'List the boards that are not archived.',
  input: z.object({}),
  async run(_, ctx) {
    const where = { project_id: ctx.principal.project_id, archived_at: null };
    return (await ctx.db.board.findMany({ where, orderBy: { created_at: 'asc' } })).map((board) =>
      plainShape(ctx, board),
    );
  },
});

export const archiveBoard = writing({
  name: 'archive_board',
  summary: 'Archive a board, with its tasks that have ended.',
  input: Named,
  async run({ board_id }, ctx) {
    return {
      archived: true,
      board_id: (await boards.archiveBoard(ctx, await boards.findBoard(ctx, board_id))).id,
    };
  },
});

export const deleteBoard = writing({
  name: 'delete_board',
  summary: 'Delete a board. Its tasks stay.',
  input: Named,
  async run({ board_id }, ctx) {
    return {
      deleted: true,
      board_id: (await boards.deleteBoard(ctx, await boards.findBoard(ctx, board_id))).id,
    };
  },
});

const ENDED = { done: ['completed'], cancelled: ['cancelled', 'failed'] } as const;

export const archiveTasks = writing({
  name: 'archive_tasks',
  summary: 'Take tasks that have ended out of the lists. They still count for their goals.',
  input: Named.partial().extend({ status: z.enum(['done', 'cancelled']).optional() }),
  async run({ board_id, status }, ctx) {
    const where = {
      project_id: ctx.principal.project_id,
      board_id: board_id && (await boards.findBoard(ctx, board_id)).id,
    };
    return { archived: await boards.archiveTasks(ctx, where, status && ENDED[status]) };
  },
});
