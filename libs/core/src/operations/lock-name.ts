import type { Session } from '@rookery/platform/database';

/** Makes transactions that give the same name take turns, from here until they end. */
export async function lockName({ sql }: Session, name: string): Promise<void> {
  await sql`SELECT FROM pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}
