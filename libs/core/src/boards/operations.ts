import { Board, END_STATUSES, Reference } from '@rookery/contracts';
import { z } from 'zod';
import { person } from '../operations/access.ts';
import { defineOperation, defineQuery } from '../operations/operation.ts';
import { ListInput, listPage, pageOf } from '../operations/paging.ts';
import { reachable } from '../operations/scope.ts';
import { findProject, inProject, lockActiveProject } from '../projects/projects.ts';
import { NewGroup } from '../teams/teams.ts';
import { archiveBoard, archiveTasks, createBoard, deleteBoard, findBoard } from './boards.ts';

const project = Reference.optional();
const Named = z.object({ id: Reference.describe('Its id or slug.'), project });

export const listBoards = defineQuery({
  name: 'list_boards',
  summary: 'List boards, which group tasks by sprint or theme.',
  access: person('viewer'),
  route: 'GET /boards',
  input: ListInput.extend({ project, archived: z.boolean().default(false) }),
  output: pageOf(Board),
  async run({ project, archived, ...input }, ctx) {
    const where = {
      ...reachable(ctx),
      ...(await inProject(ctx, project)),
      archived_at: archived ? { not: null } : null,
    };
    return listPage(ctx, input, where, (page) => ctx.db.board.findMany(page));
  },
});

export const addBoard = defineOperation({
  name: 'create_board',
  summary: 'Create a board.',
  access: person('operator'),
  route: 'POST /boards',
  status: 201,
  input: z.strictObject({ ...NewGroup.shape, project }),
  output: Board,
  run: async ({ project, ...input }, ctx) =>
    createBoard(ctx, await lockActiveProject(ctx, project), input),
});

export const closeBoard = defineOperation({
  name: 'archive_board',
  summary: 'Archive a board, with its tasks that have ended.',
  access: person('operator'),
  route: 'POST /boards/:id/archive',
  input: Named,
  output: Board,
  run: async ({ id, project }, ctx) => archiveBoard(ctx, await findBoard(ctx, id, project)),
});

export const removeBoard = defineOperation({
  name: 'delete_board',
  summary: 'Delete a board. Its tasks stay.',
  access: person('operator'),
  route: 'DELETE /boards/:id',
  input: Named,
  output: Board,
  audit: (_, { slug }) => ({ slug }),
  run: async ({ id, project }, ctx) => deleteBoard(ctx, await findBoard(ctx, id, project)),
});

export const archiveEndedTasks = defineOperation({
  name: 'archive_tasks',
  summary: 'Take tasks that have ended out of the lists. They still count for their goals.',
  access: person('operator'),
  route: 'POST /tasks/archive',
  input: z.strictObject({
    project,
    board_id: Reference.optional(),
    status: z.enum(END_STATUSES).optional(),
  }),
  output: z.object({ archived: z.int() }),
  audit: (_, { archived }) => ({ archived }),
  async run({ project, board_id, status }, ctx) {
    const board = board_id ? await findBoard(ctx, board_id, project) : undefined;
    const project_id = board?.project_id ?? (await findProject(ctx, project)).id;
    return {
      archived: await archiveTasks(ctx, { project_id, board_id: board?.id }, status && [status]),
    };
  },
});
