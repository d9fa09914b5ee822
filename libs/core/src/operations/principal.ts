import {
  isCoreCapability,
  PERSON_ROLES,
  type PersonRole,
  type SoulDefinition,
} from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';

interface Identity {
  tenant_id: string;
  name: string;
  /** The one project that it may reach, or null for all of the tenant's. */
  project_limit: string | null;
}

export interface Person extends Identity {
  kind: 'person';
  id: string;
  token_id: string;
  role: PersonRole;
}

/** The holder of a token with the role `agent`: a program outside Rookery, never a person. */
export interface AgentToken extends Identity {
  kind: 'agent_token';
  id: string;
  token_id: string;
  role: 'agent';
  /** The names that it may act as. Empty means any external agent. */
  agents: string[];
}

/** A hosted agent in the turn that calls a tool, or an external one in its main thread. */
export interface ActingAgent extends Identity {
  kind: 'agent';
  id: string;
  project_id: string;
  depth: number;
  soul: SoulDefinition;
  /** For an external agent: the token that speaks for it. It has no turn, so that id is null. */
  token?: AgentToken;
  turn: { id: string | null; from_thread_id: string | null; task_ids: string[] };
  thread: {
    id: string;
    kind: Rows.ThreadKind;
    owner_id: string | null;
    task_id: string | null;
    reply_to_id: string | null;
    workspace: string;
  };
}

export type ExternalAgent = ActingAgent & { token: AgentToken; project: string };

export type TokenHolder = Person | AgentToken;
export type Principal = TokenHolder | ActingAgent;

export function hasRole(principal: Principal, least: PersonRole): principal is Person {
  return (
    principal.kind === 'person' &&
    PERSON_ROLES.indexOf(principal.role) >= PERSON_ROLES.indexOf(least)
  );
}

export function hasCapability(soul: SoulDefinition, capability: string): boolean {
  return isCoreCapability(capability) || soul.capabilities.includes(capability);
}

/** The person whose private threads and memories this principal may see. */
export function viewerOf(principal: Principal): string | null {
  if (principal.kind === 'agent') return principal.thread.owner_id;
  return principal.kind === 'person' ? principal.id : null;
}
