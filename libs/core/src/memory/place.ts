import { hash } from 'node:crypto';
import { MemoryScope } from '@rookery/contracts';
import type { Prisma, Rows } from '@rookery/platform/database';
import type { Query } from '../operations/operation.ts';
import { viewerOf, type ActingAgent } from '../operations/principal.ts';

/** From where an agent remembers: itself, its project, and the person whose chat it is in. */
export interface Standpoint {
  tenant_id: string;
  project_id: string;
  agent_id: string;
  owner_id: string | null;
}

export function standpointOf({ tenant_id, project_id, id, thread }: ActingAgent): Standpoint {
  return { tenant_id, project_id, agent_id: id, owner_id: thread.owner_id };
}

export interface Key {
  namespace: string;
  key: string;
}

/** Where a memory is kept. */
export type Place = Key &
  Pick<Rows.Memory, 'tenant_id' | 'scope' | 'project_id' | 'agent_id' | 'owner_id' | 'slot'>;

export function placeOf(
  from: Omit<Standpoint, 'agent_id'> & { agent_id: string | null },
  scope: MemoryScope,
  { namespace, key }: Key,
): Place {
  const { tenant_id, owner_id } = from;
  const project_id = scope === 'global' ? null : from.project_id;
  const agent_id = scope === 'agent' ? from.agent_id : null;
  const names = [tenant_id, project_id, agent_id, owner_id, namespace, key].map((name) =>
    name?.normalize('NFC'),
  );
  const slot = hash('sha256', JSON.stringify(names))
    .slice(0, 32)
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  return { tenant_id, scope, project_id, agent_id, owner_id, namespace, key, slot };
}

/** The places of a key, nearest first. In each scope, what is private comes before what is shared. */
export function cascade(from: Standpoint, key: Key, only?: MemoryScope): Place[] {
  return (only ? [only] : MemoryScope.options).flatMap((scope) =>
    [...new Set([from.owner_id, null])].map((owner_id) =>
      placeOf({ ...from, owner_id }, scope, key),
    ),
  );
}

/** The memories that a caller may see, of one project and the tenant's, or of all in its reach. */
export function visibleMemories(
  { tenantId, principal }: Query,
  project_id = principal.project_limit,
): Prisma.MemoryWhereInput {
  return {
    tenant_id: tenantId,
    AND: [
      { OR: [{ owner_id: null }, { owner_id: viewerOf(principal) }] },
      project_id ? { OR: [{ project_id: null }, { project_id }] } : {},
      principal.kind === 'agent' ? { OR: [{ agent_id: null }, { agent_id: principal.id }] } : {},
    ],
  };
}
