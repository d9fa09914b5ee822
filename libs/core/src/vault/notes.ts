import { posix } from 'node:path';
import { NoteSummary, Reference, type Match, type Note } from '@rookery/contracts';
import { Prisma, type Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { linkKey } from '../definitions/index.ts';
import { Tags } from '../operations/lists.ts';
import type { Query } from '../operations/operation.ts';
import { hasRole } from '../operations/principal.ts';
import { notFound } from '../operations/scope.ts';
import { findProject } from '../projects/projects.ts';
import { hasTags } from '../search/reach.ts';
import { searchFor, withRows } from '../search/search.ts';
import { findVault, mayChange, nearestFirst, vaultsOf } from './vaults.ts';

const MAX_BACKLINKS = 200;

export const Where = z.object({
  project: Reference.optional(),
  vault: Reference.optional().describe('By default, any that the project sees.'),
});
type Where = z.infer<typeof Where>;

export const NoteFilter = Where.extend({ tags: Tags.optional() });
type NoteFilter = z.infer<typeof NoteFilter>;

export const NotePath = z.string().min(1).max(1000);

export type Summary = z.input<typeof NoteSummary>;
export type NoteRow = Rows.Note & { vault: Rows.Vault };

/** Nearest first. */
export async function chosenVaults(ctx: Query, { project, vault }: Where): Promise<Rows.Vault[]> {
  if (vault !== undefined) return [await findVault(ctx, vault, project)];
  const where = vaultsOf(ctx.tenantId, (await findProject(ctx, project)).id);
  return (await ctx.db.vault.findMany({ where })).sort(nearestFirst);
}

/** By its path, or else in any way that a wikilink could name it. */
export async function findNote(ctx: Query, path: string, where: Where): Promise<NoteRow> {
  const vaults = await chosenVaults(ctx, where);
  const handle = linkKey(path.replace(/^\[\[|(\|.*)?\]\]$/g, ''));
  const found = await ctx.db.note.findMany({
    where: {
      vault_id: { in: vaults.map(({ id }) => id) },
      OR: [{ path }, { handles: { has: handle } }],
    },
    select: { id: true, vault_id: true, path: true },
  });
  const rank = (note: (typeof found)[number]): number[] => [
    Number(note.path !== path),
    vaults.findIndex(({ id }) => id === note.vault_id),
    note.path.length,
  ];
  const [best] = found.sort((a, b) => compare(rank(a), rank(b)));
  const note = best && (await ctx.db.note.findUnique({ where: best, include: { vault: true } }));
  if (!note) throw notFound('note', path, 'Look for it with a search of the vault.');
  return note;
}

function compare(a: number[], b: number[]): number {
  return a.map((value, index) => value - (b[index] ?? 0)).find(Boolean) ?? 0;
}

export async function noteRecord(ctx: Query, note: NoteRow): Promise<z.input<typeof Note>> {
  const { vault, vault_id } = note;
  const select = { path: true, title: true, handles: true, links: true } as const;
  const [targets, sources] = await Promise.all([
    ctx.db.note.findMany({
      where: { vault_id, handles: { hasSome: [...note.links, ...note.handles] } },
      select: { ...select, links: false },
    }),
    ctx.db.note.findMany({
      where: { vault_id, links: { hasSome: note.handles }, id: { not: note.id } },
      select,
      orderBy: { path: 'asc' },
      take: MAX_BACKLINKS,
    }),
  ]);

  /** As Obsidian does: the whole path, else a note in the same folder, else the shortest path. */
  function follow(link: string, from: string): (typeof targets)[number] | undefined {
    const rank = ({ path, handles }: (typeof targets)[number]): number[] => [
      Number(handles[0] !== link),
      Number(posix.dirname(path) !== posix.dirname(from)),
      path.length,
    ];
    const named = targets.filter(({ handles }) => handles.includes(link));
    return named.sort((a, b) => compare(rank(a), rank(b)))[0];
  }
  return {
    ...note,
    vault: vault.name,
    editable: hasRole(ctx.principal, 'operator') && mayChange(ctx, vault),
    links: note.links.map((target) => {
      const found = follow(target, note.path);
      return { target, note: found ? { ...found, vault: vault.name } : null };
    }),
    backlinks: sources
      .filter(({ links, path }) =>
        links.some((link) => note.handles.includes(link) && follow(link, path)?.path === note.path),
      )
      .map((source) => ({ ...source, vault: vault.name })),
  };
}

const SUMMARY = Prisma.sql`n.id, v.name AS vault, n.vault_id, n.path, n.title, n.tags, n.size, n.updated_at`;

/** In the order of their paths. The manual is listed only when it is asked for by name. */
export async function listNotes(
  ctx: Query,
  { tags = [], folder = '', ...where }: NoteFilter & { folder?: string },
  { after = ['', ''], limit }: { after?: [path: string, vault_id: string]; limit: number },
): Promise<(Summary & { total: number })[]> {
  const vaults = await chosenVaults(ctx, where);
  const ids = vaults
    .filter(({ source }) => where.vault ?? source !== 'builtin')
    .map(({ id }) => id);
  return ctx.sql`
    SELECT ${SUMMARY}, count(*) OVER ()::int AS total
    FROM notes n JOIN vaults v ON v.id = n.vault_id
    WHERE n.vault_id = ANY(${ids}::uuid[]) AND ${hasTags(Prisma.sql`n.tags`, tags)}
      AND starts_with(n.path, ${folder.replace(/^\/+|\/+$/g, '').replace(/.$/s, '$&/')})
      AND (n.path, n.vault_id::text) > (${after[0]}, ${after[1]})
    ORDER BY n.path, n.vault_id::text LIMIT ${limit}::int`;
}

export async function searchNotes(
  ctx: Query,
  text: string,
  { project, vault: named, tags, limit }: NoteFilter & { limit: number },
): Promise<(Summary & Match & { heading: string })[]> {
  const vault = named === undefined ? undefined : await findVault(ctx, named, project);
  const reach = {
    ...{ agent: null, owner_id: null, tags },
    kinds: vault?.source === 'builtin' ? [] : ['note' as const],
    project_id: vault?.project_id ?? (await findProject(ctx, project)).id,
    manual: !vault || vault.source === 'builtin',
    where:
      vault && Prisma.sql`(SELECT vault_id FROM notes WHERE id = p.note_id) = ${vault.id}::uuid`,
  };
  const found = await withRows(
    await searchFor(ctx, reach, text, limit),
    ({ id }) => ctx.sql<Summary>`
      SELECT ${SUMMARY} FROM notes n JOIN vaults v ON v.id = n.vault_id WHERE n.id = ANY(${id.in}::uuid[])`,
  );
  return found.map((note) => ({ ...note, heading: note.hit.heading }));
}
