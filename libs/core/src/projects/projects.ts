import { Name, RookeryError } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { json } from '../operations/json-column.ts';
import type { Command, Query } from '../operations/operation.ts';
import { isId, notFound } from '../operations/scope.ts';
import type { Tx } from '../operations/transaction.ts';

export const DEFAULT_PROJECT = 'default';

export type ProjectSettings = { config?: Record<string, unknown> } & Partial<
  Pick<
    Rows.Project,
    | 'display_name'
    | 'description'
    | 'review'
    | 'agent_plan_approval'
    | 'worktrees'
    | 'planet_type'
    | 'active'
    | 'paused'
    | 'folder'
    | 'file_hash'
  >
>;

/** With no reference: the one project that the caller is limited to, or `default`. */
export async function findProject(ctx: Query, reference?: string): Promise<Rows.Project> {
  const { principal } = ctx;
  const wanted = reference ?? principal.project_limit ?? DEFAULT_PROJECT;
  const project = await ctx.db.project.findFirst({
    where: {
      tenant_id: ctx.tenantId,
      ...(isId(wanted) ? { id: wanted } : { name: wanted.toLowerCase() }),
    },
  });
  if (project && (principal.project_limit ?? project.id) === project.id) return project;
  throw notFound('project', wanted);
}

/** For a list's optional `project` filter. */
export async function inProject(ctx: Query, reference?: string): Promise<{ project_id?: string }> {
  return reference === undefined ? {} : { project_id: (await findProject(ctx, reference)).id };
}

/** For adding to a project: it stays active until the transaction ends. */
export async function lockActiveProject(ctx: Command, reference?: string): Promise<string> {
  const { id } = await findProject(ctx, reference);
  await ctx.lockProject(id);
  const project = await findProject(ctx, id);
  if (project.active) return id;
  throw new RookeryError(
    'conflict',
    `The project "${project.name}" is inactive. Restore its folder, or set "active" with PATCH /api/projects/${project.name}.`,
  );
}

export async function createProject(
  tx: Tx,
  { name, config = {}, ...settings }: ProjectSettings & { name: string },
): Promise<Rows.Project> {
  const tenant = await tx.db.tenant.findUniqueOrThrow({ where: { id: tx.tenantId } });
  if (await tx.db.project.findFirst({ where: { tenant_id: tenant.id, name } })) {
    throw new RookeryError('conflict', `A project named "${name}" exists. Choose another name.`);
  }
  const project = await tx.db.project.create({
    data: {
      ...settings,
      tenant_id: tenant.id,
      name,
      display_name: settings.display_name ?? name,
      config: json(config),
      workspace: `${Name.safeParse(tenant.name).data === tenant.name ? tenant.name : tenant.id}/${name}`,
    },
  });
  return announce(tx, project);
}

export async function changeProject(
  tx: Tx,
  id: string,
  { config, ...settings }: ProjectSettings,
): Promise<Rows.Project> {
  const data = { ...settings, config: config && json(config) };
  return announce(tx, await tx.db.project.update({ where: { id }, data }));
}

function announce(tx: Tx, project: Rows.Project): Rows.Project {
  const { id, name, active } = project;
  tx.emit('project_update', { project_id: id }, { id, name, active });
  return project;
}
