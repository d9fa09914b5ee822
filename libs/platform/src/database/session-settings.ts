import type pg from 'pg';

/** Prisma's adapter sends and reads times without their offset. */
const TIME_ZONE = "TIME ZONE 'UTC'";

/** Without it, a process that freezes inside a transaction would keep its locks for hours. */
const IDLE_LIMIT = "idle_in_transaction_session_timeout = '10s'";

/** A search's estimated cost can set off a compilation that takes longer than the search. */
const NO_JIT = 'jit = off';

export async function configureSession(client: pg.ClientBase): Promise<void> {
  await client.query(`SET ${TIME_ZONE}; SET ${IDLE_LIMIT}; SET ${NO_JIT}`);
}

/**
 * Behind a transaction pooler a session is lent for one transaction. PgBouncer carries a client's
 * time zone over to each, because Postgres reports that setting. Any other would stay behind for
 * strangers, so it is set with each BEGIN, in the same round trip.
 */
export async function configurePooled(client: pg.ClientBase): Promise<void> {
  await client.query(`SET ${TIME_ZONE}`);
  const send = client.query.bind(client) as (...args: unknown[]) => unknown;
  const query = (...args: unknown[]): unknown =>
    (args[0] as { text?: string }).text === 'BEGIN'
      ? send(`BEGIN; SET LOCAL ${IDLE_LIMIT}`)
      : send(...args);
  Object.assign(client, { query });
}
