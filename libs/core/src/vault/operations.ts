import { Name, Reference, SkippedFile, Vault, vaultsChanged } from '@rookery/contracts';
import { z } from 'zod';
import { person } from '../operations/access.ts';
import { defineOperation, defineQuery, type Query } from '../operations/operation.ts';
import {
  ListInput,
  listPage,
  PageInput,
  pageOf,
  pageSize,
  readCursor,
  toPage,
  type Page,
} from '../operations/paging.ts';
import { inProject } from '../projects/projects.ts';
import { chosenVaults, Where } from './notes.ts';
import { checkFolder, register, VaultPath } from './register.ts';
import {
  announceVault,
  findVault,
  requireChangeable,
  vaultRecord,
  vaultRecords,
  vaultsOf,
} from './vaults.ts';

const INDEX_WAIT_MS = 30_000;
const MAX_TAGS = 500;

export const VaultInput = z.object({ id: Reference, project: Reference.optional() });

export const createVault = defineOperation({
  name: 'create_vault',
  summary:
    'Index and watch a folder of Markdown, or without a path, make a vault to push notes to.',
  access: person('operator'),
  route: 'POST /vaults',
  status: 201,
  input: z.object({
    path: VaultPath.optional(),
    name: Name.optional().describe("By default its folder's."),
    project: Reference.optional(),
    global: z.boolean().optional().describe('Every project sees it.'),
  }),
  output: Vault,
  audit: (_, { name, source, path }) => ({ name, source, path }),
  before: (input, ctx) => checkFolder(ctx, input),
  run: async (input, ctx) => vaultRecord(ctx, await register(ctx, input)),
  async after(made, _input, ctx) {
    const read = await ctx.waitFor(made.id, INDEX_WAIT_MS, async () => {
      const vault = await findVault(ctx, made.id);
      return (vault.synced_at ?? vault.problem) ? vault : undefined;
    });
    return Vault.parse(await vaultRecord(ctx, read ?? (await findVault(ctx, made.id))));
  },
});

export const listVaults = defineQuery({
  name: 'list_vaults',
  summary: "List the vaults, with Rookery's manual.",
  access: person('viewer'),
  route: 'GET /vaults',
  input: ListInput.extend({
    project: Reference.optional().describe('Only those that this project sees.'),
  }),
  output: pageOf(Vault),
  async run({ project, ...input }, ctx) {
    const { project_id = ctx.principal.project_limit } = await inProject(ctx, project);
    const where = vaultsOf(ctx.tenantId, project_id);
    const page = await listPage(ctx, input, where, (args) => ctx.db.vault.findMany(args));
    return { ...page, items: await vaultRecords(ctx, page.items) };
  },
});

export const getVault = defineQuery({
  name: 'get_vault',
  summary: 'Get a vault.',
  access: person('viewer'),
  route: 'GET /vaults/:id',
  input: VaultInput,
  output: Vault,
  run: async ({ id, project }, ctx) => vaultRecord(ctx, await findVault(ctx, id, project)),
});

export async function skippedPage(
  ctx: Query,
  vault_id: string | null,
  input: PageInput,
): Promise<Page<SkippedFile>> {
  const size = pageSize(input, ctx.config);
  const rows = await ctx.db.skippedFile.findMany({
    where: {
      tenant_id: ctx.tenantId,
      vault_id,
      path: { gt: readCursor(input, z.string().regex(/^[^\0]*$/)) },
    },
    orderBy: { path: 'asc' },
    take: size + 1,
  });
  return toPage(rows, size, ({ path }) => path);
}

export const listSkippedNotes = defineQuery({
  name: 'list_skipped_notes',
  summary: 'List the files of a vault that were not read, each with the reason.',
  access: person('viewer'),
  route: 'GET /vaults/:id/skipped',
  input: VaultInput.extend(PageInput.shape),
  output: pageOf(SkippedFile),
  run: async ({ id, project, ...input }, ctx) =>
    skippedPage(ctx, (await findVault(ctx, id, project)).id, input),
});

export const deleteVault = defineOperation({
  name: 'delete_vault',
  summary: 'Remove a vault from the index. Its folder stays. Pushed notes go, with their edits.',
  access: person('operator'),
  route: 'DELETE /vaults/:id',
  input: VaultInput,
  output: Vault,
  audit: (_, { name, doc_count }) => ({ name, doc_count }),
  async run({ id, project }, ctx) {
    const vault = requireChangeable(ctx, await findVault(ctx, id, project));
    const record = await vaultRecord(ctx, vault);
    await ctx.db.vault.deleteMany({ where: { id: vault.id } });
    announceVault(ctx, vault);
    ctx.afterCommit(() => ctx.platform.bus.publish(vaultsChanged, {}));
    return record;
  },
});

export const getVaultStats = defineQuery({
  name: 'get_vault_stats',
  summary: "Count a project's notes, without the manual, and their most used tags.",
  access: person('viewer'),
  route: 'GET /vault/stats',
  input: Where,
  output: z.object({
    doc_count: z.int(),
    total_bytes: z.int(),
    tags: z.array(z.object({ tag: z.string(), count: z.int() })),
  }),
  async run(where, ctx) {
    const all = await chosenVaults(ctx, where);
    const vaults = await vaultRecords(
      ctx,
      all.filter(({ source }) => where.vault ?? source !== 'builtin'),
    );
    return {
      doc_count: vaults.reduce((sum, vault) => sum + vault.doc_count, 0),
      total_bytes: vaults.reduce((sum, vault) => sum + vault.total_bytes, 0),
      tags: await ctx.sql<{ tag: string; count: number }>`
        SELECT tag, count(*)::int FROM notes, unnest(tags) tag
        WHERE vault_id = ANY(${vaults.map(({ id }) => id)}::uuid[])
        GROUP BY tag ORDER BY count DESC, tag LIMIT ${MAX_TAGS}::int`,
    };
  },
});
