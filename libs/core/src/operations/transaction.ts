import { eventsCommitted, type EventData, type EventType, type ListName } from '@rookery/contracts';
import type { Config, Platform } from '@rookery/platform';
import type { Session } from '@rookery/platform/database';
import { v7 as uuidv7 } from 'uuid';
import { lockName } from './lock-name.ts';
import { isBusy, joinLine, ProjectBusy, type Place } from './project-queue.ts';

/** Who may see an event: members of its project, or only the owner of a private thread. */
export interface Audience {
  project_id: string | null;
  owner_id?: string | null;
}

export interface AuditRecord {
  actor_kind: string;
  actor_id: string | null;
  actor: string;
  operation: string;
  outcome: 'done' | 'refused';
  target?: string;
  details?: Record<string, unknown>;
}

/** Reads within one tenant, inside a transaction or outside one. */
export interface Reader extends Session {
  platform: Platform;
  config: Config;
  tenantId: string;
}

/** A unit of work: rows and their events commit together, and hints leave afterwards. */
export interface Tx extends Reader {
  emit<Type extends EventType>(type: Type, audience: Audience, data: EventData<Type>): void;
  audit(record: AuditRecord): void;
  /** For hints only, since the process may die first. Effects with the same key run once. */
  afterCommit(effect: () => void, key?: string): void;
  /**
   * Serializes changes to a project's tasks, requests and agents' lives, so that cycles, "the
   * last child ended" and "nothing is open" are judged on settled facts. Take it before any row
   * lock. The order after it is agent, thread, turn.
   */
  lockProject(projectId: string): Promise<void>;
  /** The same transaction, acting in another tenant. Only founding one needs this. */
  inTenant(tenantId: string): Tx;
  /** Set in a tool call. It neither cancels the turn that makes it nor wakes its thread. */
  caller?: {
    turn_id: string;
    thread_id: string;
    call_id: string;
    /** For the turns that it wakes. */
    chain: number;
  };
}

export function announceList(tx: Tx, list: ListName): void {
  tx.emit('list_changed', { project_id: null }, { list });
}

export function reader(platform: Platform, tenantId: string, session?: Session): Reader {
  const { db, sql } = session ?? platform.database;
  return { db, sql, platform, config: platform.config, tenantId };
}

/** `work` may be started several times, so it must have no effect outside the database. */
export async function transact<T>(
  platform: Platform,
  tenantId: string,
  work: (tx: Tx) => Promise<T>,
): Promise<T> {
  const line: Line = {};
  try {
    const { result, effects } = await attempt(platform, tenantId, line, work).catch(
      async (error: unknown) => {
        if (!(error instanceof ProjectBusy)) throw error;
        line.place = joinLine(error.projectId);
        await line.place.reached;
        return attempt(platform, tenantId, line, work);
      },
    );
    for (const effect of effects.values()) effect();
    return result;
  } finally {
    line.place?.leave();
  }
}

/** A transaction queues only for its first project, so that two lines cannot wait for each other. */
interface Line {
  place?: Place;
}

function attempt<T>(
  platform: Platform,
  tenantId: string,
  line: Line,
  work: (tx: Tx) => Promise<T>,
): Promise<{ result: T; effects: Map<unknown, () => void> }> {
  return platform.database.transaction(async (session) => {
    const events: object[] = [];
    const audit: object[] = [];
    const effects = new Map<unknown, () => void>();
    const locked = new Set<string>();

    const inTenant = (tenant_id: string): Tx => ({
      ...reader(platform, tenant_id, session),
      inTenant,
      emit(type, { project_id, owner_id }, data) {
        events.push({ tenant_id, type, project_id, owner_id, data });
        effects.set(tenant_id, () => platform.bus.publish(eventsCommitted, { tenant_id }));
      },
      audit: (entry) => audit.push({ tenant_id, id: uuidv7(), ...entry }),
      afterCommit: (effect, key) => effects.set(key ?? effect, effect),
      async lockProject(projectId) {
        if (locked.has(projectId)) return;
        if (!line.place && isBusy(projectId)) throw new ProjectBusy(projectId);
        line.place ??= joinLine(projectId);
        await lockName(session, projectId);
        locked.add(projectId);
      },
    });

    const result = await work(inTenant(tenantId));
    if (events.length + audit.length > 0) session.endWith(record(session, events, audit));
    return { result, effects };
  });
}

function record(session: Session, events: object[], audit: object[]): Promise<unknown> {
  return session.sql`
    WITH emitted AS (
      INSERT INTO events (tenant_id, type, project_id, owner_id, data)
      SELECT * FROM json_to_recordset(${JSON.stringify(events)}::json)
        AS e(tenant_id uuid, type text, project_id uuid, owner_id uuid, data jsonb)
    )
    INSERT INTO audit_entries
      (tenant_id, id, actor_kind, actor_id, actor, operation, outcome, target, details)
    SELECT * FROM json_to_recordset(${JSON.stringify(audit)}::json)
      AS a(tenant_id uuid, id uuid, actor_kind text, actor_id uuid, actor text, operation text,
           outcome text, target text, details jsonb)`;
}

/** For a transaction that learns its tenant from its first query, and goes on with `inTenant`. */
export const NO_TENANT = '00000000-0000-0000-0000-000000000000';
