import { Reference } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { agent } from '../operations/access.ts';
import { defineQuery, type Query } from '../operations/operation.ts';
import { hasCapability, type ActingAgent } from '../operations/principal.ts';
import { notFound } from '../operations/scope.ts';
import { writeWorkspaceFile } from '../runner/index.ts';
import { searchFor, ToolSearch, withRows } from '../search/search.ts';
import { onlySkillsOf, skillsOf } from './skills.ts';

const FILES_AT_ONCE = 8;
const NAMED_FILES = 100;

export const skillSearch = defineQuery({
  name: 'skill_search',
  summary: 'Find skills, which are instructions for a kind of work.',
  access: agent('skills'),
  input: ToolSearch,
  output: z.object({
    count: z.int(),
    skills: z.array(z.object({ name: z.string(), description: z.string() })),
  }),
  async run({ query, limit }, ctx) {
    const { principal } = ctx;
    const reach = { ...principal, agent: null, owner_id: null, where: onlySkillsOf(principal) };
    const hits = await searchFor(ctx, { ...reach, kinds: ['skill'] }, query, limit);
    const skills = await withRows(hits, (where) =>
      ctx.db.skill.findMany({ where, omit: { body: true } }),
    );
    return { count: skills.length, skills };
  },
});

export const loadSkill = defineQuery({
  name: 'load_skill',
  summary: "Get a skill's instructions, and put its files in your workspace.",
  access: agent('skills'),
  input: z.object({ name: Reference }),
  output: z.object({
    name: z.string(),
    folder: z.string().optional(),
    files: z.array(z.string()).optional(),
    instructions: z.string(),
  }),
  async run({ name }, ctx) {
    const [skill] = await ctx.sql<Rows.Skill>`
      SELECT * FROM skills k WHERE k.name = ${name.toLowerCase()} AND ${skillsOf(ctx.principal)}`;
    if (!skill) throw notFound('skill', name, 'Look for one with skill_search.');
    const files = await ctx.db.skillFile.findMany({
      where: { skill_id: skill.id },
      orderBy: { path: 'asc' },
    });
    const readers = ['shell_exec', 'process', 'claude_code', 'file_read'] as const;
    if (!readers.some((capability) => hasCapability(ctx.principal.soul, capability))) {
      return { name: skill.name, instructions: skill.body };
    }
    // With the hash in its name, no file of an earlier version lies among these.
    const folder = `.rookery/skills/${skill.name}-${skill.hash.slice(0, 8)}`;
    await copyFiles(ctx, folder, files);
    return {
      ...{ name: skill.name, folder, files: files.slice(0, NAMED_FILES).map(({ path }) => path) },
      instructions: skill.body.replaceAll('{baseDir}', folder),
    };
  },
});

/** At every load, since any agent of the project may have changed the copy. */
async function copyFiles(
  { platform, principal }: Query<ActingAgent>,
  folder: string,
  files: Rows.SkillFile[],
): Promise<void> {
  for (let start = 0; start < files.length; start += FILES_AT_ONCE) {
    await Promise.all(
      files
        .slice(start, start + FILES_AT_ONCE)
        .map(({ path, bytes, executable }) =>
          writeWorkspaceFile(
            platform.bus,
            principal.thread.workspace,
            `${folder}/${path}`,
            bytes,
            executable,
          ),
        ),
    );
  }
}
