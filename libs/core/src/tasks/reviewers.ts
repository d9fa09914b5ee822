import type { Rows } from '@rookery/platform/database';
import { isId } from '../operations/scope.ts';
import type { Reader } from '../operations/transaction.ts';
import { lookUpSoul, type CurrentSoul } from '../souls/souls.ts';

/**
 * The hosted agent that a gate names. A person's gate may name a soul, which gets an agent for it.
 * It never means a spawned agent, whose name the worker could have chosen.
 */
export async function reviewerNamed(
  ctx: Reader,
  project_id: string,
  name: string,
  byPerson: boolean,
): Promise<{ agent: Rows.Agent } | { soul: CurrentSoul } | undefined> {
  const agent = await ctx.db.agent.findFirst({
    where: {
      project_id,
      terminated_at: null,
      kind: 'hosted',
      ...(isId(name) ? { id: name } : { name, parent_id: byPerson ? null : undefined }),
    },
  });
  if (agent) return { agent };
  const soul = byPerson ? await lookUpSoul(ctx, project_id, name) : undefined;
  return soul && !soul.definition.external ? { soul } : undefined;
}
