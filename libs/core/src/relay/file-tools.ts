import { posix } from 'node:path';
import { RookeryError, Text } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { counted, list, reading, writing, type Reading } from './tool.ts';

const MAX_CLAIMS = 1000;

/** So that two spellings of one path meet. */
const Path = Text.trim()
  .max(500)
  .overwrite((path) => posix.normalize(path.normalize('NFC').replaceAll('\\', '/')));
const Paths = z.object({
  file_paths: list(Path, 200).describe('Relative to the root of the repository.'),
});

function lockShape({ principal }: Reading, agent_name: string, claims: Rows.FileClaim[]): object {
  const { id, created_at, expires_at } = claims[0] as Rows.FileClaim;
  return {
    ...{ id, agent_name, project: principal.project, claimed_at: created_at, expires_at },
    file_paths: JSON.stringify(claims.map(({ path }) => path)),
    ttl_seconds: Math.round((+expires_at - +created_at) / 1000),
  };
}

export const claimFiles = writing({
  name: 'claim_files',
  summary:
    'Say which files you are changing. If another agent holds one, you get none. Claim again to renew.',
  input: Paths.extend({ ttl_seconds: z.int().min(1).max(86_400).default(1800) }),
  async run({ file_paths, ttl_seconds }, ctx) {
    const { id: agent_id, name, project_id } = ctx.principal;
    const paths = [...new Set(file_paths)];
    if (paths.length === 0)
      throw new RookeryError('invalid_input', 'file_paths: name at least one file.');
    const created_at = ctx.platform.now();
    await ctx.lockProject(project_id);
    await ctx.db.fileClaim.deleteMany({
      where: {
        project_id,
        OR: [{ expires_at: { lte: created_at } }, { agent_id, path: { in: paths } }],
      },
    });
    const held = await ctx.db.fileClaim.findMany({
      where: { project_id, path: { in: paths } },
      include: { agent: true },
    });
    if (held.length > 0) {
      const holders = held
        .slice(0, 20)
        .map(
          ({ path, agent, expires_at }) =>
            `${agent.name} holds ${path} until ${expires_at.toISOString()}.`,
        );
      throw new RookeryError('conflict', `${holders.join(' ')} Nothing was claimed.`);
    }
    if (
      (await ctx.db.fileClaim.count({ where: { project_id, agent_id } })) + paths.length >
      MAX_CLAIMS
    ) {
      throw new RookeryError(
        'unprocessable',
        `An agent holds at most ${MAX_CLAIMS} files. Release some.`,
      );
    }
    const claim = {
      tenant_id: ctx.tenantId,
      project_id,
      agent_id,
      created_at,
      expires_at: new Date(+created_at + ttl_seconds * 1000),
    };
    return lockShape(
      ctx,
      name,
      await ctx.db.fileClaim.createManyAndReturn({
        data: paths.map((path) => ({ ...claim, path })),
      }),
    );
  },
});

export const releaseFiles = writing({
  name: 'release_files',
  summary: 'Let go of files that you claimed.',
  input: Paths,
  async run({ file_paths }, { db, principal: { id, project_id } }) {
    const { count } = await db.fileClaim.deleteMany({
      where: { project_id, agent_id: id, path: { in: file_paths } },
    });
    return { released: count };
  },
});

export const listLocks = reading({
  name: 'list_locks',
  summary: 'List who holds which files.',
  input: z.object({}),
  async run(_, ctx) {
    const claims = await ctx.db.fileClaim.findMany({
      where: { project_id: ctx.principal.project_id, expires_at: { gt: ctx.platform.now() } },
      include: { agent: { select: { name: true } } },
      orderBy: [{ created_at: 'desc' }, { path: 'asc' }],
      take: 5000,
    });
    const locks = Map.groupBy(claims, ({ agent_id, created_at, expires_at }) =>
      [agent_id, +created_at, +expires_at].join(),
    );
    return counted(
      'locks',
      [...locks.values()].map((group) => lockShape(ctx, group[0]?.agent.name ?? '', group)),
    );
  },
});
