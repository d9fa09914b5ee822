import { Id, Name, Reference, RookeryError } from '@rookery/contracts';
import { z } from 'zod';
import { actAs, NOBODY } from '../external/act-as.ts';
import { agentToken } from '../operations/access.ts';
import { runIn } from '../operations/invoke.ts';
import { defineQuery, type Query } from '../operations/operation.ts';
import type { AgentToken, ExternalAgent } from '../operations/principal.ts';
import { notFound } from '../operations/scope.ts';
import { transact, type Reader } from '../operations/transaction.ts';
import { registerAgent } from '../relay/identity-tools.ts';

export const Whose = z.strictObject({
  agent: Name.optional().describe("By default the token's only one."),
  project: Reference.optional(),
});

/** Why an agent is not to run. A pause of its project or its tenant counts as its own. */
export const Hold = z.enum(['paused', 'deactivated']).nullable();

type Claim = z.output<typeof Whose>;

/** A satellite never falls back on `anonymous`, whose work would be anybody's. */
function claimOf({ agents }: AgentToken, { agent, project }: Claim): object {
  if (agent || agents.length === 1) return { as: agent, project };
  throw new RookeryError(
    'invalid_input',
    'agent: is required, since this token is not limited to one name.',
  );
}

/** `peek` leaves the agent's claims to lapse, and `read` keeps them. */
export async function satelliteAgent(
  ctx: Query<AgentToken>,
  claim: Claim,
  purpose: 'peek' | 'read',
): Promise<ExternalAgent> {
  const agent = await actAs(ctx, claimOf(ctx.principal, claim), purpose);
  if (agent.id !== NOBODY) return agent;
  throw notFound('agent', agent.name, 'It was deleted, or has yet to register.');
}

export async function holdOn({ sql }: Reader, agentId: string): Promise<z.infer<typeof Hold>> {
  const [row] = await sql<{ hold: z.infer<typeof Hold> }>`
    SELECT CASE WHEN a.state = 'paused' OR p.paused OR t.paused THEN 'paused'
                WHEN a.deactivated_at IS NOT NULL THEN 'deactivated' END AS hold
    FROM agents a JOIN projects p ON p.id = a.project_id JOIN tenants t ON t.id = a.tenant_id
    WHERE a.id = ${agentId}::uuid`;
  return row?.hold ?? null;
}

export const startSatellite = defineQuery({
  name: 'start_satellite',
  summary: "Register a satellite's agent, if it is new or is to have another profile.",
  access: agentToken,
  route: 'POST /satellite/start',
  input: Whose.extend({ profile: Name.optional().describe('The profile whose tasks it takes.') }),
  output: z.object({
    agent_id: Id,
    agent: z.string(),
    project: z.string(),
    profile: z.string(),
  }),
  async run({ profile, ...given }, ctx) {
    const claim = claimOf(ctx.principal, given);
    let agent = await actAs(ctx, claim, 'peek');
    const isRegistered = await ctx.db.agent.count({
      where: { id: agent.id, registered_at: { not: null } },
    });
    // Registering anew at each start would end a deactivation, and keep old claims alive.
    if (!isRegistered || (profile && profile !== agent.soul.name)) {
      const principal = await actAs(ctx, claim, 'register');
      const input = { name: principal.name, profile_slug: profile };
      await transact(ctx.platform, ctx.tenantId, (tx) =>
        runIn(tx, registerAgent.operation, principal, input),
      );
      agent = await actAs(ctx, claim, 'peek');
    }
    const { id, name, project, soul } = agent;
    return { agent_id: id, agent: name, project, profile: soul.name };
  },
});
