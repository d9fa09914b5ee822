import { Activity, Id, Name, Reference, Soul } from '@rookery/contracts';
import { z } from 'zod';
import { agentToken, person } from '../operations/access.ts';
import { defineQuery } from '../operations/operation.ts';
import { pageOf } from '../operations/paging.ts';
import { transact } from '../operations/transaction.ts';
import { findProject } from '../projects/projects.ts';
import { soulRecord } from '../souls/souls.ts';
import { actAs, NOBODY } from './act-as.ts';
import { profilesOf } from './profiles.ts';

export const listProfiles = defineQuery({
  name: 'list_profiles',
  summary: "List a project's profiles: the souls whose tasks outside agents claim.",
  access: person('viewer'),
  route: 'GET /profiles',
  input: z.object({ project: Reference.optional() }),
  output: pageOf(Soul),
  async run({ project }, ctx) {
    const profiles = await profilesOf(ctx, (await findProject(ctx, project)).id);
    return { items: profiles.map(soulRecord), next_cursor: null };
  },
});

/** It comes with every tool call of a coding client, so it stays out of the audit log. */
export const reportActivity = defineQuery({
  name: 'report_activity',
  summary: "Say what an external agent is doing. It also keeps the agent's claims from lapsing.",
  access: agentToken,
  route: 'POST /activity',
  input: z.strictObject({
    agent: Name.optional().describe(
      "By default the one that registered `session_id`, or the token's only one.",
    ),
    project: Reference.optional(),
    activity: Activity,
    session_id: z.string().min(1).max(200).optional(),
    transcript_path: z.string().max(1000).optional(),
  }),
  output: z.object({
    agent_id: Id.nullable().describe('Null while no such agent has registered.'),
  }),
  async run({ agent, project, activity, session_id, transcript_path }, ctx) {
    const { agents } = ctx.principal;
    const inSession =
      !agent && session_id
        ? await ctx.db.agent.findFirst({
            where: {
              project_id: (await findProject(ctx, project)).id,
              ...{
                session_id,
                terminated_at: null,
                name: agents.length > 0 ? { in: agents } : undefined,
              },
            },
            orderBy: { last_seen_at: 'desc' },
          })
        : null;
    if (!agent && !inSession && agents.length !== 1) return { agent_id: null };
    const { id, name, project_id } = await actAs(
      ctx,
      { as: agent ?? inSession?.name, project },
      'read',
    );
    if (id === NOBODY) return { agent_id: null };

    await transact(ctx.platform, ctx.tenantId, async (tx) => {
      const before = await tx.db.agent.findUniqueOrThrow({ where: { id } });
      const activity_at = tx.platform.now();
      await tx.db.agent.update({
        where: { id },
        data: { activity, activity_at, session_id, transcript_path },
      });
      const isOld = activity_at.getTime() - (before.activity_at?.getTime() ?? 0) > 60_000;
      if (isOld || before.activity !== activity)
        tx.emit('agent_activity', { project_id }, { id, name, activity });
    });
    return { agent_id: id };
  },
});
