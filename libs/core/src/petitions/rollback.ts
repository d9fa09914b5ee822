import { clip, RookeryError, type SoulDefinition } from '@rookery/contracts';
import type { Prisma } from '@rookery/platform/database';
import { z } from 'zod';
import { autostartAgents } from '../agents/autostart.ts';
import { person } from '../operations/access.ts';
import { defineOperation, type Command } from '../operations/operation.ts';
import { hasRole } from '../operations/principal.ts';
import { isId, notFound } from '../operations/scope.ts';
import { lockSouls, saveSoul } from '../souls/souls.ts';
import { requireAuthority } from './decide.ts';
import { backupName, readSoul, tellPetitioner } from './petitions.ts';
import { widenings } from './widening.ts';

/** Records that a soul's new version undoes approved petitions, and tells their agents. */
export async function markUndone(
  ctx: Command,
  which: Prisma.PetitionWhereInput,
  version: number,
): Promise<void> {
  const { name } = ctx.principal;
  const undone = await ctx.db.petition.updateManyAndReturn({
    where: { ...which, status: 'approved', rolled_back_at: null },
    data: { rollback_version: version, rolled_back_by: name, rolled_back_at: new Date() },
  });
  for (const petition of undone) {
    const note = `${name} rolled back the change to ${petition.location} of your soul that you petitioned for: "${clip(petition.modified_after ?? petition.after, 1000)}"`;
    await tellPetitioner(ctx, petition, note, 'Your soul no longer has that change.');
  }
}

export const rollbackSoul = defineOperation({
  name: 'rollback_soul',
  summary:
    'Make an earlier version of a soul its next. To undo more than one petition is for an admin.',
  access: person('operator'),
  route: 'POST /soul/rollback',
  input: z.object({
    backup_file: z
      .string()
      .max(300)
      .describe("A petition's `backup_file`, or a `pre_rollback_backup`."),
  }),
  output: z.object({
    ok: z.literal(true),
    restored: z.string().describe("The soul's name."),
    version: z.int(),
    pre_rollback_backup: z.string().describe('Undoes this rollback.'),
  }),
  audit: ({ backup_file }, { version }) => ({ backup_file, version }),
  async run({ backup_file }, ctx) {
    const [, number, soul_id = ''] = /\.v(\d{1,9})\.([^.]+)\.bak$/.exec(backup_file) ?? [];
    const limit = ctx.principal.project_limit;
    await lockSouls(ctx);
    const backup =
      isId(soul_id) &&
      (await ctx.db.soulVersion.findFirst({
        where: {
          ...{ tenant_id: ctx.tenantId, soul_id, version: Number(number) },
          soul: {
            retired_at: null,
            OR: limit ? [{ project_id: limit }, { project_id: null }] : undefined,
          },
        },
      }));
    if (!backup) throw notFound('backup', backup_file, "Give a petition's backup_file.");

    const soul = await readSoul(ctx, soul_id);
    const { yaml, warnings } = backup;
    const definition = backup.definition as SoulDefinition;
    requireAuthority(ctx, soul, widenings(soul.definition, definition));
    if (yaml === soul.latest.yaml) {
      throw new RookeryError(
        'conflict',
        `The soul "${soul.name}" already reads as its version ${backup.version}.`,
      );
    }
    const undoesOne = soul.latest.source === 'petition' && backup.version === soul.version - 1;
    if (!undoesOne && !hasRole(ctx.principal, 'admin')) {
      throw new RookeryError(
        'forbidden',
        `This would undo every change to "${soul.name}" since version ${backup.version}, which is for an admin.`,
      );
    }
    const origin = {
      project_id: soul.project_id,
      source: 'rollback',
      created_by: ctx.principal.name,
    } as const;
    const { version } = await saveSoul(ctx, { yaml, definition, warnings, ...origin });
    await autostartAgents(ctx);
    await markUndone(ctx, { soul_id, applied_version: { gt: backup.version } }, version);

    const restored = await ctx.db.petition.updateManyAndReturn({
      where: {
        soul_id,
        applied_version: { lte: backup.version },
        rollback_version: { gt: backup.version },
      },
      // The file may have been read while the change was out of force.
      data: { rollback_version: null, rolled_back_by: null, rolled_back_at: null, in_file: false },
    });
    for (const petition of restored) {
      const note = `${ctx.principal.name} restored the change to ${petition.location} of your soul that you petitioned for.`;
      await tellPetitioner(ctx, petition, note, 'The change is in force again.');
    }
    return {
      ok: true as const,
      restored: soul.name,
      version,
      pre_rollback_backup: backupName(soul, soul.version),
    };
  },
});
