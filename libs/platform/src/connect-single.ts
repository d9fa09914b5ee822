import { messageOf, RookeryError } from '@rookery/contracts';
import { requireSettings, type Config } from './config/config.ts';
import { connectOffline } from './connect-offline.ts';
import type { Log } from './log.ts';
import type { Connected, Platform } from './platform.ts';
import { postgresTurnQueue } from './turn-queue.ts';

const INSUFFICIENT_PRIVILEGE = '42501';

/** The ports of `rookery start`: Postgres, also for the queue, and this process's memory. */
export async function connectSingle(config: Config, log: Log): Promise<Connected<Platform>> {
  const { DATABASE_URL } = requireSettings(config, 'DATABASE_URL', 'ROOKERY_SECRET_KEY');
  const queue = postgresTurnQueue(DATABASE_URL, log);
  await queue.ready().catch(async (error: unknown) => {
    await queue.close().catch(() => {});
    if ((error as { code?: unknown }).code !== INSUFFICIENT_PRIVILEGE) throw error;
    throw new RookeryError(
      'forbidden',
      `The queue needs a schema of its own (${messageOf(error)}). Grant the role in DATABASE_URL CREATE on that database.`,
    );
  });
  const offline = connectOffline(config, log);
  return {
    ports: { ...offline.ports, queue },
    checks: offline.checks,
    async close() {
      await queue.close();
      await offline.close();
    },
  };
}
