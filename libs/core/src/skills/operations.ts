import {
  Match,
  Name,
  Reference,
  RookeryError,
  Skill,
  SkillSummary,
  SkippedFile,
} from '@rookery/contracts';
import type { Prisma, Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { skillsIn, unpackArchive } from '../definitions/index.ts';
import { person, tenantWide } from '../operations/access.ts';
import { defineOperation, defineQuery, type Query } from '../operations/operation.ts';
import { ListInput, listPage, PageInput, pageOf } from '../operations/paging.ts';
import { isId, notFound, requireEveryProject } from '../operations/scope.ts';
import { findProject, inProject } from '../projects/projects.ts';
import { resultsOf, RouteSearch, searchFor, withRows } from '../search/search.ts';
import { skippedPage } from '../vault/operations.ts';
import { lockSkills, removeSkill, saveSkill } from './skills.ts';

const SkillInput = z.object({ id: Reference, project: Reference.optional() });

function seenFrom({ tenantId }: Query, project_id: string | null): Prisma.SkillWhereInput {
  return {
    tenant_id: tenantId,
    OR: project_id ? [{ project_id }, { project_id: null }] : undefined,
  };
}

async function findSkill(
  ctx: Query,
  { id, project }: z.infer<typeof SkillInput>,
): Promise<Rows.Skill> {
  const where = isId(id)
    ? { ...seenFrom(ctx, ctx.principal.project_limit), id }
    : { ...seenFrom(ctx, (await findProject(ctx, project)).id), name: id.toLowerCase() };
  const orderBy = { project_id: { sort: 'asc', nulls: 'last' } } as const;
  const skill = await ctx.db.skill.findFirst({ where, orderBy });
  if (!skill) throw notFound('skill', id);
  return skill;
}

export const listSkills = defineQuery({
  name: 'list_skills',
  summary: 'List skills.',
  access: person('viewer'),
  route: 'GET /skills',
  input: ListInput.extend({
    project: Reference.optional().describe("Only this project's and the tenant's."),
  }),
  output: pageOf(SkillSummary),
  async run({ project, ...input }, ctx) {
    const { project_id = ctx.principal.project_limit } = await inProject(ctx, project);
    return listPage(ctx, input, seenFrom(ctx, project_id), (page) =>
      ctx.db.skill.findMany({ ...page, omit: { body: true } }),
    );
  },
});

export const searchSkills = defineQuery({
  name: 'search_skills',
  summary: "Search a project's skills and the tenant's.",
  access: person('viewer'),
  route: 'GET /skill-search',
  input: RouteSearch.extend({ project: Reference.optional() }),
  output: resultsOf(SkillSummary.extend(Match.shape)),
  async run({ q, limit, project }, ctx) {
    const reach = { project_id: (await findProject(ctx, project)).id, agent: null, owner_id: null };
    const hits = await searchFor(ctx, { ...reach, kinds: ['skill'] }, q, limit);
    const items = await withRows(hits, (where) =>
      ctx.db.skill.findMany({ where, omit: { body: true } }),
    );
    return { items, next_cursor: null };
  },
});

export const listSkippedSkills = defineQuery({
  name: 'list_skipped_skills',
  summary: "List what was not read in the server's folders of skills, each with the reason.",
  access: tenantWide('viewer'),
  route: 'GET /skipped-skills',
  input: PageInput,
  output: pageOf(SkippedFile),
  run: (input, ctx) => skippedPage(ctx, null, input),
});

export const getSkill = defineQuery({
  name: 'get_skill',
  summary: 'Get a skill, with its instructions and the list of its files.',
  access: person('viewer'),
  route: 'GET /skills/:id',
  input: SkillInput,
  output: Skill,
  async run(input, ctx) {
    const skill = await findSkill(ctx, input);
    const files = await ctx.db.skillFile.findMany({
      where: { skill_id: skill.id },
      omit: { bytes: true },
      orderBy: { path: 'asc' },
    });
    return { ...skill, files };
  },
});

export const downloadSkillFile = defineQuery({
  name: 'download_skill_file',
  summary: "Get the bytes of a skill's file.",
  access: person('viewer'),
  route: 'GET /skills/:id/files/*path',
  bytes: 'response',
  input: SkillInput.extend({ path: z.string().max(4096) }),
  output: z.object({ size: z.int(), content: z.custom<Iterable<Uint8Array>>() }),
  async run({ path, ...input }, ctx) {
    const where = { skill_id: (await findSkill(ctx, input)).id, path };
    const file = await ctx.db.skillFile.findFirst({ where });
    if (!file) throw notFound('file', path);
    return { size: file.size, content: [file.bytes] };
  },
});

/** Skills are instructions and programs for every agent, so like souls they are an admin's. */
export const uploadSkills = defineOperation({
  name: 'upload_skills',
  summary: 'Add or replace the skills in a ZIP or tar archive.',
  access: person('admin'),
  route: 'POST /skills',
  status: 201,
  bytes: 'request',
  input: z.object({
    project: Reference.optional().describe('Without it, every project sees the skills.'),
    name: Name.optional().describe('For a skill that neither its front matter nor a folder names.'),
    content: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
  }),
  output: z.object({ skills: z.array(SkillSummary), skipped: z.array(SkippedFile) }),
  audit: (_, { skills }) => ({ names: skills.map(({ name }) => name) }),
  async run({ project, name = 'archive', content }, ctx) {
    const { project_id = ctx.principal.project_limit } = await inProject(ctx, project);
    const archive = await unpackArchive(content, ctx.config);
    const found = skillsIn(archive.files, { file: name, config: ctx.config });
    const skipped = [
      ...archive.skipped,
      ...found.problems.map(({ file, message }) => ({ path: file, reason: message })),
    ];
    if (found.skills.length === 0) {
      const why = found.problems.slice(0, 10).map(({ message }) => message);
      const message = ['The archive holds no skill that can be read.', ...why].join('\n');
      throw new RookeryError('unprocessable', message, { skipped });
    }
    await lockSkills(ctx);
    const skills = [];
    for (const skill of found.skills) {
      const where = { tenant_id: ctx.tenantId, project_id, name: skill.name };
      requireUploaded(await ctx.db.skill.findFirst({ where }));
      skills.push(
        await saveSkill(ctx, skill, { project_id, file: null, created_by: ctx.principal.name }),
      );
    }
    return { skills, skipped };
  },
});

function requireUploaded(skill: Rows.Skill | null): void {
  if (!skill?.file) return;
  throw new RookeryError(
    'conflict',
    `The skill "${skill.name}" comes from ${skill.file}. Change or remove it there.`,
  );
}

export const deleteSkill = defineOperation({
  name: 'delete_skill',
  summary: 'Delete an uploaded skill.',
  access: person('admin'),
  route: 'DELETE /skills/:id',
  input: SkillInput,
  output: SkillSummary,
  audit: (_, { name }) => ({ name }),
  async run(input, ctx) {
    await lockSkills(ctx);
    const skill = await findSkill(ctx, input);
    if (!skill.project_id) requireEveryProject(ctx, `The skill "${skill.name}"`);
    requireUploaded(skill);
    await removeSkill(ctx, skill);
    return skill;
  },
});
