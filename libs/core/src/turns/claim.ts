import type { ImageRef, SoulDefinition } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import { Prisma, type Rows } from '@rookery/platform/database';
import { announceAgent } from '../agents/agents.ts';
import { NO_TENANT, transact, type Tx } from '../operations/transaction.ts';
import type { Shaping } from '../plugins/turn/opening.ts';
import { workspaceOf } from '../projects/workspaces.ts';
import type { StoredKey } from '../providers/tenant-models.ts';
import { firstSkills, hasSkill, type ListedSkill } from '../skills/skills.ts';
import { IS_NEXT, tenantHasRoom, TURNS_WITH_AGENTS } from './runnable.ts';
import { announceTurn, type TurnRef } from './wake.ts';

/** All that a turn needs to know about where it runs. */
export interface Setting {
  thread: Pick<Rows.Thread, 'id' | 'kind' | 'owner_id' | 'task_id' | 'reply_to_id' | 'workspace'>;
  agent: Pick<
    Rows.Agent,
    'id' | 'tenant_id' | 'project_id' | 'soul_id' | 'name' | 'model' | 'one_shot' | 'depth'
  >;
  project: Pick<Rows.Project, 'name' | 'workspace' | 'config'>;
  soul: SoulDefinition;
  directives: string[];
  blocks: { label: string; value: string; is_private: boolean }[];
  skills: ListedSkill[];
  keys: StoredKey[];
  /** Whether its tenant has custom tools or MCP servers. */
  has_own_tools: boolean;
  /** Read with each claim, so that a change of plugins holds from the next turn on every replica. */
  plugin_revision: number;
}

export type ClaimedTurn = Setting &
  TurnRef &
  Pick<
    Rows.Turn,
    | 'cause'
    | 'note'
    | 'input'
    | 'from_thread_id'
    | 'chain'
    | 'provider_waits'
    | 'task_ids'
    | 'traceparent'
  > &
  Pick<Rows.Thread, 'epoch'> & {
    /** How long it was queued, or null if it has run before. */
    waited_ms: number | null;
    images: ImageRef[] | null;
    workspace: string;
    shaping: Shaping | null;
  };

/** Takes the next turn of a thread, if it may run now. The caller holds the thread's lock. */
export function claimTurn(
  platform: Platform,
  threadId: string,
): Promise<{ agent?: Setting['agent']; turn?: ClaimedTurn }> {
  return transact(platform, NO_TENANT, async (unscoped) => {
    const setting = await lockAgentOf(unscoped, threadId);
    if (!setting) return {};
    const tx = unscoped.inTenant(setting.agent.tenant_id);
    const turn = await startNext(tx, threadId);
    if (!turn) return { agent: setting.agent };

    announceTurn(tx, turn, 'running');
    announceAgent(tx, setting.agent, 'active');
    const workspace = workspaceOf(setting.project, setting.soul, setting.thread);
    return { agent: setting.agent, turn: { ...setting, ...turn, workspace } };
  });
}

const SKILLS = firstSkills(
  hasSkill(
    Prisma.sql`a.tenant_id`,
    Prisma.sql`a.project_id`,
    Prisma.sql`(v.definition -> 'skills')`,
  ),
);

/** Claims for one agent take turns here, so the next statement counts its running turns truly. */
async function lockAgentOf(tx: Tx, threadId: string): Promise<Setting | undefined> {
  const [setting] = await tx.sql<Setting>`
    SELECT to_jsonb(h) - 'compaction' AS thread, to_json(a) AS agent, v.definition AS soul,
           json_build_object('name', p.name, 'workspace', p.workspace, 'config', p.config) AS project,
           ARRAY(SELECT created_by || ': ' || text FROM directives
                 WHERE agent_id = a.id ORDER BY created_at) AS directives,
           coalesce((SELECT json_agg(json_build_object('label', label, 'value', value, 'is_private', owner_id IS NOT NULL)
                                     ORDER BY owner_id NULLS FIRST)
                     FROM memory_blocks WHERE agent_id = a.id AND (owner_id IS NULL OR owner_id = h.owner_id)), '[]') AS blocks,
           ${SKILLS} AS skills,
           coalesce((SELECT json_agg(k ORDER BY provider) FROM provider_keys k
                     WHERE k.tenant_id = a.tenant_id), '[]') AS keys,
           EXISTS (SELECT FROM custom_tools WHERE tenant_id = a.tenant_id)
             OR EXISTS (SELECT FROM mcp_servers WHERE tenant_id = a.tenant_id) AS has_own_tools,
           coalesce((SELECT revision FROM plugin_settings), 0) AS plugin_revision
    FROM threads h
    JOIN agents a ON a.id = h.agent_id
    JOIN projects p ON p.id = a.project_id
    JOIN souls s ON s.id = a.soul_id
    JOIN soul_versions v ON v.soul_id = s.id AND v.version = s.version
    WHERE h.id = ${threadId}::uuid
    FOR NO KEY UPDATE OF a`;
  return setting;
}

async function startNext(
  tx: Tx,
  threadId: string,
): Promise<Omit<ClaimedTurn, keyof Setting | 'workspace'> | undefined> {
  const [turn] = await tx.sql<Omit<ClaimedTurn, keyof Setting | 'workspace'>>`
    WITH next AS (
      SELECT u.id, s.version, ${tenantHasRoom(Prisma.sql`u.tenant_id`, tx.platform)} AS has_room,
             CASE WHEN u.started_at IS NULL
               THEN greatest(0, 1000 * extract(epoch FROM now() - u.created_at))::float8 END AS waited_ms
      FROM ${TURNS_WITH_AGENTS}
      WHERE u.thread_id = ${threadId}::uuid AND ${IS_NEXT}
      LIMIT 1
    ), held AS (
      UPDATE turns u SET held_back = true FROM next WHERE u.id = next.id AND NOT next.has_room
    ), raised AS (
      UPDATE threads h SET epoch = epoch + 1 FROM next
      WHERE h.id = ${threadId}::uuid AND next.has_room
      RETURNING h.epoch, h.task_ids
    )
    UPDATE turns u
    SET status = 'running', started_at = coalesce(started_at, now()), held_back = false,
        soul_version = next.version
    FROM next, raised
    WHERE u.id = next.id AND u.status = 'queued'
    RETURNING u.id, u.tenant_id, u.project_id, u.agent_id, u.thread_id, u.owner_id,
              u.cause, u.note, u.input, u.from_thread_id, u.chain, u.provider_waits, raised.epoch,
              u.traceparent, u.images, u.shaping, next.waited_ms,
              ARRAY(SELECT DISTINCT unnest(u.task_ids || raised.task_ids)) AS task_ids`;
  return turn;
}
