import {
  JsonObject,
  Name,
  PlanetType,
  Project,
  Reference,
  ReviewMode,
  RookeryError,
  Text,
} from '@rookery/contracts';
import { z } from 'zod';
import { autostartAgents } from '../agents/autostart.ts';
import { agent, either, person, tenantWide } from '../operations/access.ts';
import { defineOperation, defineQuery } from '../operations/operation.ts';
import { ListInput, listPage, pageOf } from '../operations/paging.ts';
import { requestDispatch } from '../tasks/ready-tasks.ts';
import { deactivateProject } from './deactivate.ts';
import { changeProject, createProject, DEFAULT_PROJECT, findProject } from './projects.ts';

const settings = {
  display_name: Text.max(200).optional(),
  description: z.string().optional(),
  config: JsonObject.optional().describe("Free settings, shown in its agents' system prompt."),
  review: ReviewMode.optional().describe('Who accepts submitted work. Only a person sets this.'),
  agent_plan_approval: z.boolean().optional(),
  worktrees: z.boolean().optional().describe('Give each task a git worktree of its own.'),
};

export const addProject = defineOperation({
  name: 'create_project',
  summary: 'Create a project: agents, tasks and a workspace folder of its own.',
  access: either(tenantWide('admin'), agent('create_project')),
  route: 'POST /projects',
  status: 201,
  input: z.strictObject({ name: Name, ...settings }),
  output: Project,
  audit: (_, { name, review }) => ({ name, review }),
  run(input, ctx) {
    if (ctx.principal.kind === 'agent' && (input.review ?? 'human') !== 'human') {
      throw new RookeryError('forbidden', 'Only a person chooses how work is reviewed.');
    }
    return createProject(ctx, input);
  },
});

export const listProjects = defineQuery({
  name: 'list_projects',
  summary: 'List projects.',
  access: person('viewer'),
  route: 'GET /projects',
  input: ListInput,
  output: pageOf(Project),
  run(input, ctx) {
    const where = { tenant_id: ctx.tenantId, id: ctx.principal.project_limit ?? undefined };
    return listPage(ctx, input, where, (page) => ctx.db.project.findMany(page));
  },
});

export const getProject = defineQuery({
  name: 'get_project',
  summary: 'Get a project by its id or name.',
  access: person('viewer'),
  route: 'GET /projects/:id',
  input: z.object({ id: Reference }),
  output: Project,
  run: ({ id }, ctx) => findProject(ctx, id),
});

export const updateProject = defineOperation({
  name: 'update_project',
  summary: "Change a project's settings. Deactivating it terminates its agents.",
  access: person('admin'),
  route: 'PATCH /projects/:id',
  input: z.strictObject({
    id: Reference,
    ...settings,
    planet_type: PlanetType.nullish(),
    active: z.boolean().optional(),
  }),
  output: Project,
  audit: ({ review, agent_plan_approval, worktrees, active }) => ({
    review,
    agent_plan_approval,
    worktrees,
    active,
  }),
  async run({ id, ...changes }, ctx) {
    const before = await findProject(ctx, id);
    await ctx.lockProject(before.id);
    if (changes.active === false) {
      if (before.name === DEFAULT_PROJECT) {
        throw new RookeryError('conflict', 'The project "default" is always active.');
      }
      await deactivateProject(ctx, before.id);
    }
    const project = await changeProject(ctx, before.id, changes);
    if (project.active && !before.active) {
      await autostartAgents(ctx);
      requestDispatch(ctx, project.id);
    }
    return project;
  },
});
