import { BulletinChannel, BulletinPost, Id, Reference, RookeryError } from '@rookery/contracts';
import { z } from 'zod';
import { isOrchestrator } from '../definitions/index.ts';
import { agent } from '../operations/access.ts';
import { defineOperation, defineQuery } from '../operations/operation.ts';
import type { ActingAgent } from '../operations/principal.ts';
import { findProject } from '../projects/projects.ts';
import { addPost, changePost, findPost, onBoard, PINNED_FIRST, postFields, Tag } from './posts.ts';

const Posted = z.object({ id: Id, pinned: z.boolean() });

function requireOrchestrator({ soul }: ActingAgent): void {
  if (isOrchestrator(soul.name)) return;
  throw new RookeryError(
    'forbidden',
    'Only orchestrators and people pin or unpin posts. Post without "pinned", or ask one of them.',
  );
}

export const postBulletin = defineOperation({
  name: 'post_bulletin',
  summary: 'Post a notice for everyone in your project. It wakes nobody.',
  access: agent('bulletin_board'),
  input: z
    .object({ ...postFields, expires_in_hours: z.number().positive().max(87_600) })
    .partial({ channel: true, tags: true, pinned: true, expires_in_hours: true }),
  output: Posted,
  async run({ expires_in_hours: hours, ...content }, ctx) {
    if (content.pinned) requireOrchestrator(ctx.principal);
    const expires_at = hours ? new Date(ctx.platform.now().getTime() + hours * 3_600_000) : null;
    return addPost(ctx, ctx.principal.project_id, { ...content, expires_at });
  },
});

export const readBulletin = defineQuery({
  name: 'read_bulletin',
  summary: 'Read the bulletin board: pinned posts, then the newest.',
  access: agent('bulletin_board'),
  input: z.object({
    channel: BulletinChannel.optional(),
    tag: Tag.optional(),
    project_id: Reference.optional(),
    limit: z.int().min(1).max(50).default(10),
  }),
  output: z.object({
    posts: z.array(BulletinPost.omit({ project_id: true, agent_id: true })),
    more: z.boolean(),
  }),
  async run({ project_id, limit, ...filter }, ctx) {
    const project = await findProject(ctx, project_id ?? ctx.principal.project_id);
    const posts = await ctx.db.bulletinPost.findMany({
      where: { ...onBoard(ctx, filter), project_id: project.id },
      orderBy: PINNED_FIRST,
      take: limit + 1,
    });
    return { posts: posts.slice(0, limit), more: posts.length > limit };
  },
});

export const pinBulletin = defineOperation({
  name: 'pin_bulletin',
  summary: 'Pin or unpin a post. For orchestrators only.',
  access: agent('bulletin_board'),
  input: z.object({ post_id: Reference, pinned: z.boolean() }),
  output: Posted,
  audit: ({ pinned }) => ({ pinned }),
  async run({ post_id, pinned }, ctx) {
    const post = await findPost(ctx, post_id);
    requireOrchestrator(ctx.principal);
    return changePost(ctx, post, { pinned });
  },
});
