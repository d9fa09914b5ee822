import type { Capability, PersonRole } from '@rookery/contracts';
import {
  hasCapability,
  hasRole,
  type AgentToken,
  type ActingAgent,
  type ExternalAgent,
  type Person,
  type Principal,
  type TokenHolder,
} from './principal.ts';

/** Who may invoke an operation. Its `run` sees only principals of that type. */
export interface Access<Allowed extends Principal> {
  allows: (principal: Principal) => principal is Allowed;
  /** Completes the sentence "It is for ...". */
  who: string;
  /** An operation with a capability is an agent tool. */
  capability?: Capability;
}

export function person(least: PersonRole): Access<Person> {
  return {
    allows: (principal) => hasRole(principal, least),
    who: `a person with the role ${least}${least === 'owner' ? '' : ' or above'}`,
  };
}

/** For what concerns the whole tenant, which a token that is limited to a project may not reach. */
export function tenantWide(least: PersonRole): Access<Person> {
  return {
    allows: (principal): principal is Person =>
      hasRole(principal, least) && principal.project_limit === null,
    who: `${person(least).who}, whose token is not limited to a project`,
  };
}

export function agent(capability: Capability): Access<ActingAgent> {
  return {
    allows: (principal): principal is ActingAgent =>
      principal.kind === 'agent' && !principal.token && hasCapability(principal.soul, capability),
    who: `an agent with the capability ${capability}`,
    capability,
  };
}

export const anyToken: Access<TokenHolder> = {
  allows: (principal) => principal.kind !== 'agent',
  who: 'any token',
};

export const agentToken: Access<AgentToken> = {
  allows: (principal) => principal.kind === 'agent_token',
  who: 'a token with the role agent',
};

export const externalAgent: Access<ExternalAgent> = {
  allows: (principal): principal is ExternalAgent =>
    principal.kind === 'agent' && !!principal.token,
  who: 'an external agent',
};

export function either<A extends Principal, B extends Principal>(
  a: Access<A>,
  b: Access<B>,
): Access<A | B> {
  return {
    allows: (principal) => a.allows(principal) || b.allows(principal),
    who: `${a.who}, or ${b.who}`,
    capability: a.capability ?? b.capability,
  };
}
