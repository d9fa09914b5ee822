import type { Usage } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import type { Rows, Session } from '@rookery/platform/database';
import { IS_PAUSED } from '../turns/runnable.ts';
import { fits, standingOf, type Amount, type Standing } from './budgets.ts';

/** What a call counts against. */
export type Payer = Pick<Rows.ModelCall, 'tenant_id' | 'project_id' | 'agent_id' | 'task_ids'>;

export interface Reservation {
  call: Payer &
    Pick<Rows.ModelCall, 'id' | 'purpose' | 'thread_id' | 'turn_id' | 'epoch' | 'model'>;
  need: Amount;
  holdKeys: string[];
}

export type Admission =
  | { kind: 'reserved'; id: string }
  | { kind: 'superseded' | 'paused' }
  | { kind: 'held'; hold: Rows.ProviderHold }
  | { kind: 'over_budget'; budget_id: string };

export interface Settlement {
  call: Payer & { id: string };
  status: 'settled' | 'refused' | 'lost';
  /** Without one, a lost call is charged its reservation and a refused one nothing. */
  charge?: Amount;
  usage?: Usage;
  duration_ms?: number;
}

interface Facts {
  settled: Rows.ModelCall[];
  /** The reservations whose turns are still theirs. */
  held: { id: string; paused: boolean }[];
  holds: Rows.ProviderHold[];
  budgets: Standing[];
}

/**
 * Settles and reserves some of one tenant's calls, in one transaction that locks their budgets in
 * the order of their ids. Returns each reservation's answer, and the budgets that turns wait for.
 */
export function post(
  platform: Platform,
  settlements: Settlement[],
  reservations: Reservation[],
): Promise<{ admissions: Admission[]; awaited: Standing[] }> {
  return platform.database.transaction(async (session) => {
    const facts = await lockAndRead(platform, session, settlements, reservations);
    for (const call of facts.settled) charge(facts.budgets, call);
    const calls: object[] = [];
    const admissions = reservations.map((reservation) => admit(facts, reservation, calls));
    session.endWith(write(session, facts.budgets, calls));
    const awaited = facts.budgets.filter(({ has_waiters }) => has_waiters);
    return { admissions, awaited: facts.settled.length > 0 ? awaited : [] };
  });
}

function targetsOf({ tenant_id, project_id, agent_id, task_ids }: Payer): string[] {
  return [tenant_id, project_id, agent_id, ...task_ids].filter((id) => id !== null);
}

function budgetsAbove(budgets: Standing[], payer: Payer, priced: boolean): Standing[] {
  const targets = targetsOf(payer);
  const builtin = priced ? 'usd' : 'unpriced_tokens';
  return budgets.filter((b) => targets.includes(b.target_id) && (b.builtin ?? builtin) === builtin);
}

function charge(budgets: Standing[], call: Rows.ModelCall): void {
  for (const budget of budgetsAbove(budgets, call, call.reserved_micros !== null)) {
    budget.spent_micros += call.cost_micros ?? 0;
    budget.spent_tokens += call.charged_tokens;
    // A budget that was made during the call holds none of its reservation.
    if (!call.budget_ids.includes(budget.id)) continue;
    budget.reserved_micros -= call.reserved_micros ?? 0;
    budget.reserved_tokens -= call.reserved_tokens;
  }
}

function admit(facts: Facts, { call, need, holdKeys }: Reservation, calls: object[]): Admission {
  const held = call.thread_id ? facts.held.find(({ id }) => id === call.id) : { paused: false };
  if (!held || held.paused) return { kind: held ? 'paused' : 'superseded' };

  const above = budgetsAbove(facts.budgets, call, need.micros !== null);
  const short = above.find(
    (b) => !fits(b, need, { micros: b.reserved_micros, tokens: b.reserved_tokens }),
  );
  if (short) return { kind: 'over_budget', budget_id: short.id };
  const hold = facts.holds.find(({ key }) => holdKeys.includes(key));
  if (hold) {
    return {
      kind: 'held',
      hold: { ...hold, until: new Date(hold.until), created_at: new Date(hold.created_at) },
    };
  }

  for (const budget of above) {
    budget.reserved_micros += need.micros ?? 0;
    budget.reserved_tokens += need.tokens;
  }
  const budget_ids = above.map(({ id }) => id);
  calls.push({ ...call, budget_ids, reserved_micros: need.micros, reserved_tokens: need.tokens });
  return { kind: 'reserved', id: call.id };
}

async function lockAndRead(
  platform: Platform,
  { sql }: Session,
  settlements: Settlement[],
  reservations: Reservation[],
): Promise<Facts> {
  const targets = new Set([...settlements, ...reservations].flatMap(({ call }) => targetsOf(call)));
  const holdKeys = new Set(reservations.flatMap(({ holdKeys }) => holdKeys));
  const ends = settlements.map(({ call: { id }, status, charge, usage, duration_ms }) => {
    const [cost_micros, charged_tokens] = charge ? [charge.micros, charge.tokens] : [0, 0];
    return { id, status, cost_micros, charged_tokens, duration_ms, ...usage };
  });
  const claims = reservations.map(({ call: { id, thread_id, epoch } }) => ({
    id,
    thread_id,
    epoch,
  }));

  const [facts] = await sql<Facts>`
    WITH settled AS (
      UPDATE model_calls c
      SET status = e.status, duration_ms = coalesce(e.duration_ms, 0),
          cost_micros = CASE e.status WHEN 'lost' THEN c.reserved_micros ELSE e.cost_micros END,
          charged_tokens = CASE e.status WHEN 'lost' THEN c.reserved_tokens ELSE e.charged_tokens END,
          input_tokens = coalesce(e.input_tokens, 0), output_tokens = coalesce(e.output_tokens, 0),
          cache_read_tokens = coalesce(e.cache_read_tokens, 0),
          cache_write_tokens = coalesce(e.cache_write_tokens, 0)
      FROM json_populate_recordset(NULL::model_calls, ${JSON.stringify(ends)}::json) e
      WHERE c.id = e.id AND c.id = ANY(${ends.map(({ id }) => id)}::uuid[]) AND c.status = 'reserved'
      RETURNING c.tenant_id, c.project_id, c.agent_id, c.task_ids, c.budget_ids,
                c.reserved_micros, c.reserved_tokens, c.cost_micros, c.charged_tokens
    ), held AS (
      SELECT claim.id, thread.paused
      FROM json_to_recordset(${JSON.stringify(claims)}::json) claim(id uuid, thread_id uuid, epoch int),
      LATERAL (
        SELECT ${IS_PAUSED} AS paused FROM threads h JOIN agents a ON a.id = h.agent_id
        WHERE h.id = claim.thread_id AND h.epoch = claim.epoch LIMIT 1) thread
    ), locked AS (
      SELECT ${standingOf(platform)} FROM budgets b
      WHERE b.target_id = ANY(${[...targets]}::uuid[]) ORDER BY b.id FOR UPDATE
    )
    SELECT coalesce((SELECT json_agg(settled) FROM settled), '[]') AS settled,
           coalesce((SELECT json_agg(held) FROM held), '[]') AS held,
           coalesce((SELECT json_agg(p ORDER BY until DESC) FROM provider_holds p
                     WHERE key = ANY(${[...holdKeys]}::text[])), '[]') AS holds,
           coalesce((SELECT json_agg(locked) FROM locked), '[]') AS budgets`;
  if (!facts) throw new Error('A statement of aggregates returned no row.');
  return facts;
}

function write({ sql }: Session, budgets: Standing[], calls: object[]): Promise<unknown> {
  return sql`
    WITH reserved AS (
      INSERT INTO model_calls (id, tenant_id, project_id, agent_id, thread_id, turn_id, task_ids,
                               epoch, purpose, model, budget_ids, reserved_micros, reserved_tokens)
      SELECT id, tenant_id, project_id, agent_id, thread_id, turn_id, task_ids,
             epoch, purpose, model, budget_ids, reserved_micros, reserved_tokens
      FROM json_populate_recordset(NULL::model_calls, ${JSON.stringify(calls)}::json)
    )
    UPDATE budgets b
    SET (period_start, spent_micros, spent_tokens, reserved_micros, reserved_tokens) =
        (n.period_start, n.spent_micros, n.spent_tokens, n.reserved_micros, n.reserved_tokens)
    FROM json_populate_recordset(NULL::budgets, ${JSON.stringify(budgets)}::json) n
    WHERE b.id = n.id AND b.id = ANY(${budgets.map(({ id }) => id)}::uuid[])
      AND (b.spent_tokens, b.reserved_tokens, b.spent_micros, b.reserved_micros) <>
          (n.spent_tokens, n.reserved_tokens, n.spent_micros, n.reserved_micros)`;
}
