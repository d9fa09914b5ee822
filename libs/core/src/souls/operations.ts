import { Name, Reference, RookeryError, Soul, SoulVersion } from '@rookery/contracts';
import { z } from 'zod';
import { autostartAgents } from '../agents/autostart.ts';
import { parseSoul, renameSoul } from '../definitions/index.ts';
import { person } from '../operations/access.ts';
import { defineOperation, defineQuery, type Command, type Query } from '../operations/operation.ts';
import {
  ListInput,
  listPage,
  mapPage,
  PageInput,
  pageOf,
  pageSize,
  readCursor,
  toPage,
} from '../operations/paging.ts';
import { tenantEnvironment } from '../providers/tenant-models.ts';
import { pluginsOf } from '../plugins/catalog.ts';
import { toolNames } from '../plugins/turn/tools.ts';
import { findProject } from '../projects/projects.ts';
import {
  current,
  findSoul,
  lockSouls,
  saveSoul,
  soulRecord,
  withLatest,
  type CurrentSoul,
} from './souls.ts';

const SoulInput = z.object({ name: Reference, project: Reference.optional() });

async function namedSoul(ctx: Query, input: z.infer<typeof SoulInput>): Promise<CurrentSoul> {
  return findSoul(ctx, (await findProject(ctx, input.project)).id, input.name);
}

/** The project that a soul is saved in; null saves it for the whole tenant. */
async function homeOf(ctx: Query, project?: string): Promise<string | null> {
  return project ? (await findProject(ctx, project)).id : ctx.principal.project_limit;
}

async function parse(ctx: Query, yaml: string): Promise<ReturnType<typeof parseSoul>> {
  const config = { ...ctx.config, env: await tenantEnvironment(ctx) };
  return parseSoul(yaml, { file: 'yaml', config, pluginTools: toolNames(await pluginsOf(ctx)) });
}

async function save(
  ctx: Command,
  project_id: string | null,
  yaml: string,
): Promise<z.input<typeof Soul>> {
  const parsed = await parse(ctx, yaml);
  const created_by = ctx.principal.name;
  const soul = await saveSoul(ctx, { ...parsed, project_id, source: 'api', created_by });
  await autostartAgents(ctx);
  return soulRecord(soul);
}

export const putSoul = defineOperation({
  name: 'save_soul',
  summary: 'Save a soul from its YAML. An existing name gets a new version.',
  access: person('admin'),
  route: 'POST /souls',
  status: 201,
  input: z.object({
    yaml: z.string(),
    project: Reference.optional().describe('Without it, every project sees the soul.'),
  }),
  output: Soul,
  audit: (_, { name, version }) => ({ name, version }),
  async run({ yaml, project }, ctx) {
    await lockSouls(ctx);
    return save(ctx, await homeOf(ctx, project), yaml);
  },
});

const Finding = z.object({ line: z.int().nullable(), message: z.string() });

/** Messages about a definition read `FILE:LINE: problem`, or `FILE: problem` for the whole. */
function toFinding(text: string): z.infer<typeof Finding> {
  const [, line, message = text] = /^yaml(?::(\d+))?: (.*)$/s.exec(text) ?? [];
  return { line: line ? Number(line) : null, message };
}

export const checkSoul = defineQuery({
  name: 'check_soul',
  summary: "Check a soul's YAML without saving it.",
  access: person('viewer'),
  route: 'POST /souls/check',
  input: z.object({ yaml: z.string() }),
  output: z.object({
    name: z.string().nullable().describe('Null when the soul is invalid.'),
    errors: z.array(Finding),
    warnings: z.array(Finding),
  }),
  async run({ yaml }, ctx) {
    try {
      const { definition, warnings } = await parse(ctx, yaml);
      return { name: definition.name, errors: [], warnings: warnings.map(toFinding) };
    } catch (error) {
      if (!(error instanceof RookeryError)) throw error;
      return {
        name: null,
        errors: error.message.split(/\n(?=yaml:)/).map(toFinding),
        warnings: [],
      };
    }
  },
});

export const cloneSoul = defineOperation({
  name: 'clone_soul',
  summary: 'Copy a soul under a new name.',
  access: person('admin'),
  route: 'POST /souls/:source/clone',
  status: 201,
  input: z
    .object({
      source: Reference,
      name: Name.optional().describe('The new name.'),
      new_name: Name.optional().describe('The same as `name`.'),
      project: Reference.optional(),
    })
    .refine((input) => input.name ?? input.new_name, { path: ['name'], message: 'is required' }),
  output: Soul,
  audit: ({ source }, { name }) => ({ source, name }),
  async run({ source, new_name = '', name = new_name, project }, ctx) {
    await lockSouls(ctx);
    const original = await namedSoul(ctx, { name: source, project });
    const project_id = (await homeOf(ctx, project)) ?? original.project_id;
    const where = { tenant_id: ctx.tenantId, project_id, name, retired_at: null };
    if (await ctx.db.soul.findFirst({ where })) {
      throw new RookeryError('conflict', `A soul named "${name}" exists. Choose another name.`);
    }
    return save(ctx, project_id, renameSoul(original.latest.yaml, name));
  },
});

export const listSouls = defineQuery({
  name: 'list_souls',
  summary: 'List souls at their current versions.',
  access: person('viewer'),
  route: 'GET /souls',
  input: ListInput.extend({
    project: Reference.optional().describe("Only this project's and the tenant's."),
  }),
  output: pageOf(Soul),
  async run({ project, ...input }, ctx) {
    const project_id = await homeOf(ctx, project);
    const where = {
      tenant_id: ctx.tenantId,
      retired_at: null,
      OR: project_id ? [{ project_id }, { project_id: null }] : undefined,
    };
    const page = await listPage(ctx, input, where, (args) =>
      ctx.db.soul.findMany({ ...args, include: withLatest }),
    );
    return mapPage(page, (row) => soulRecord(current(row)));
  },
});

export const getSoul = defineQuery({
  name: 'get_soul',
  summary: 'Get a soul at its current version.',
  access: person('viewer'),
  route: 'GET /souls/:name',
  input: SoulInput,
  output: Soul,
  run: async (input, ctx) => soulRecord(await namedSoul(ctx, input)),
});

export const listSoulVersions = defineQuery({
  name: 'list_soul_versions',
  summary: "List a soul's versions, newest first.",
  access: person('viewer'),
  route: 'GET /souls/:name/versions',
  input: SoulInput.extend(PageInput.shape),
  output: pageOf(SoulVersion),
  async run(input, ctx) {
    const soul = await namedSoul(ctx, input);
    const size = pageSize(input, ctx.config);
    const versions = await ctx.db.soulVersion.findMany({
      where: { soul_id: soul.id, version: { lt: readCursor(input, z.int32()) } },
      orderBy: { version: 'desc' },
      take: size + 1,
    });
    return toPage(versions, size, ({ version }) => version);
  },
});
