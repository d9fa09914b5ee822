import type { Tx } from '../operations/transaction.ts';
import { DEFAULT_PROJECT } from '../projects/projects.ts';
import { createAgent } from './agents.ts';

/** Gives each soul with `autostart` its agent, once, in the soul's project or else in `default`. */
export async function autostartAgents(tx: Tx): Promise<void> {
  const due = await tx.sql<{ soul_id: string; name: string; project_id: string }>`
    UPDATE souls s SET autostarted = true
    FROM soul_versions v, projects p
    WHERE s.tenant_id = ${tx.tenantId}::uuid AND NOT s.autostarted AND s.retired_at IS NULL
      AND v.soul_id = s.id AND v.version = s.version AND (v.definition -> 'autostart')::boolean
      AND NOT (v.definition -> 'external')::boolean
      AND p.tenant_id = s.tenant_id AND p.active
      AND coalesce(p.id = s.project_id, p.name = ${DEFAULT_PROJECT})
    RETURNING s.id AS soul_id, s.name, p.id AS project_id`;

  for (const { soul_id, name, project_id } of due) {
    await tx.lockProject(project_id);
    const live = await tx.db.agent.findFirst({
      where: { project_id, terminated_at: null, one_shot: false, OR: [{ soul_id }, { name }] },
    });
    if (!live) await createAgent(tx, { project_id, soul_id, name }, 'rename');
  }
}
