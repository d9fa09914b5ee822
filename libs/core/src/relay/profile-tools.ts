import { Json, Name, Reference, Text } from '@rookery/contracts';
import { z } from 'zod';
import { profilesOf, saveProfile, type Extras } from '../external/profiles.ts';
import { notFound } from '../operations/scope.ts';
import { lockActiveProject } from '../projects/projects.ts';
import { lookUpSoul, soulIntents } from '../souls/souls.ts';
import { profileShape } from './shapes.ts';
import { counted, list, reading, writing } from './tool.ts';

const Word = Text.trim().max(500);

export const registerProfile = writing({
  name: 'register_profile',
  summary:
    'Define a role that tasks are dispatched to, or change one. What you leave out stays as it was.',
  actor: 'any',
  input: z.object({
    slug: Name,
    name: Text.trim().max(200),
    role: z.string().max(1000).optional(),
    context_pack: z.string().max(50_000).optional().describe('Instructions for its agents.'),
    soul_keys: list(Word, 100).optional().describe('Memory keys to load at the start.'),
    vault_paths: list(Word, 100)
      .optional()
      .describe('Notes to load at the start, such as "guides/*.md".'),
    skills: list(Json, 100).optional().describe('Words, or objects with `name` and `tags`.'),
    allowed_tools: list(Word, 200)
      .optional()
      .describe('Kept for your client; Rookery does not enforce it.'),
    pool_size: z.int32().min(1).optional(),
  }),
  async run({ slug, role, context_pack, soul_keys, vault_paths, ...extras }, ctx) {
    const fields = { intent: role, purpose: context_pack, soul_keys, vault_paths };
    return profileShape(
      ctx,
      await saveProfile(ctx, await lockActiveProject(ctx), slug, fields, extras),
    );
  },
});

export const getProfile = reading({
  name: 'get_profile',
  summary: 'Get a profile.',
  input: z.object({ slug: Reference }),
  async run({ slug }, ctx) {
    const soul = await lookUpSoul(ctx, ctx.principal.project_id, slug);
    if (!soul?.definition.external) throw notFound('profile', slug);
    return profileShape(ctx, soul);
  },
});

export const listProfiles = reading({
  name: 'list_profiles',
  summary: "List the project's profiles, and the hosted souls, which take tasks too.",
  input: z.object({}),
  async run(_, ctx) {
    const { project_id } = ctx.principal;
    const profiles = (await profilesOf(ctx, project_id)).map((soul) => profileShape(ctx, soul));
    const hosted = (await soulIntents(ctx, project_id)).filter(({ external }) => !external);
    return {
      ...counted('profiles', profiles),
      hosted_souls: hosted.map(({ name, intent }) => ({ slug: name, role: intent ?? '' })),
    };
  },
});

export const findProfiles = reading({
  name: 'find_profiles',
  summary: 'Find profiles by a skill or one of its tags.',
  input: z.object({ skill_tag: Word }),
  async run({ skill_tag }, ctx) {
    const found = (await profilesOf(ctx, ctx.principal.project_id)).filter(
      ({ profile, definition }) => {
        const skills = (profile as Extras | null)?.skills ?? definition.skills;
        return skills.some((skill) =>
          wordsIn(skill).some((word) => word.toLowerCase().includes(skill_tag.toLowerCase())),
        );
      },
    );
    return {
      skill_tag,
      ...counted(
        'profiles',
        found.map((soul) => profileShape(ctx, soul)),
      ),
    };
  },
});

function wordsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(wordsIn) : [];
}
