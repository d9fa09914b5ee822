import { BulletinChannel, Text } from '@rookery/contracts';
import type { Prisma, Rows } from '@rookery/platform/database';
import { z } from 'zod';
import type { Command, Query } from '../operations/operation.ts';
import { byIdPrefix, notFound, reachable } from '../operations/scope.ts';
import type { Reader, Tx } from '../operations/transaction.ts';

export type PostRow = Rows.BulletinPost;

export const Tag = z.string().trim().toLowerCase().min(1).max(40);

/** Posts end up in the prompts of every agent of a project, so they are kept small. */
export const postFields = {
  title: Text.max(200),
  body: Text.max(4000),
  channel: BulletinChannel,
  tags: z.array(Tag).max(10),
  pinned: z.boolean(),
};

export const PINNED_FIRST: Prisma.BulletinPostOrderByWithRelationInput[] = [
  { pinned: 'desc' },
  { created_at: 'desc' },
  { id: 'desc' },
];

function unexpired({ platform }: Reader): Prisma.BulletinPostWhereInput {
  return { OR: [{ expires_at: null }, { expires_at: { gt: platform.now() } }] };
}

/** The posts that the caller is shown. */
export function onBoard(
  ctx: Query,
  { channel, tag }: { channel?: string; tag?: string } = {},
): Prisma.BulletinPostWhereInput {
  return { ...reachable(ctx), ...unexpired(ctx), channel, ...(tag && { tags: { has: tag } }) };
}

/** By its id, or by a prefix that only it has. */
export function findPost(ctx: Query, reference: string): Promise<PostRow> {
  return byIdPrefix('bulletin post', reference, (id) =>
    ctx.db.bulletinPost.findMany({ where: { ...onBoard(ctx), ...id }, take: 2 }),
  );
}

type Content = Pick<PostRow, 'title' | 'body'> &
  Partial<Pick<PostRow, 'channel' | 'tags' | 'pinned' | 'expires_at'>>;

export async function addPost(
  ctx: Command,
  project_id: string,
  { channel = 'general', tags = [], ...content }: Content,
): Promise<PostRow> {
  const { principal } = ctx;
  const post = await ctx.db.bulletinPost.create({
    data: {
      ...content,
      tenant_id: ctx.tenantId,
      project_id,
      agent_id: principal.kind === 'agent' ? principal.id : null,
      author: principal.name,
      channel,
      tags: [...new Set(tags)],
    },
  });
  return announcePost(ctx, post);
}

export async function changePost(
  tx: Tx,
  { id }: PostRow,
  { tags, ...changes }: Partial<Content>,
): Promise<PostRow> {
  const data = { ...changes, tags: tags && [...new Set(tags)] };
  await tx.db.bulletinPost.updateMany({ where: { id }, data });
  // It may have gone to the trash since it was found.
  const post = await tx.db.bulletinPost.findUnique({ where: { id } });
  if (!post) throw notFound('bulletin post', id);
  return announcePost(tx, post);
}

export function announcePost(tx: Tx, post: PostRow, { deleted = false } = {}): PostRow {
  const { id, channel, title, pinned } = post;
  tx.emit('bulletin_update', post, { id, channel, title, pinned, deleted });
  return post;
}
