import { closeSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { messageOf, RookeryError } from '@rookery/contracts';
import type { Log } from '../log.ts';
import { chooseAccount } from './account.ts';
import { findBinaries } from './binaries.ts';
import { prepareCluster } from './cluster.ts';
import { findServer, withDataLock } from './data-lock.ts';
import { tryLock } from './file-lock.ts';
import { freePort } from './free-port.ts';
import { layoutOf, urlOf, type Layout } from './layout.ts';
import { superviseServer } from './server.ts';

export { tryLock } from './file-lock.ts';
export { freePort } from './free-port.ts';
export { spawnTethered, tethered, type Tethered } from './tether.ts';

export interface EmbeddedPostgres {
  url: string;
  /** Resolves once every Postgres process has ended. May be called more than once. */
  stop(): Promise<void>;
}

/** Starts the Postgres of a home, creating it first if need be. It ends with this process. */
export async function startEmbeddedPostgres(options: {
  home: string;
  log?: Log;
}): Promise<EmbeddedPostgres> {
  const layout = layoutOf(options.home);
  const binaries = findBinaries();
  const homeLock = await lockHome(layout);
  try {
    const cluster = { layout, binaries, account: await chooseAccount(binaries) };
    await withDataLock(layout, (lock) => prepareCluster(cluster, lock));
    const port = await freePort();
    const url = await urlOf(layout, port);
    const stopServer = await superviseServer(cluster, port, options.log);
    let stopped: Promise<void> | undefined;
    return { url, stop: () => (stopped ??= stopServer().finally(() => closeSync(homeLock))) };
  } catch (error) {
    closeSync(homeLock);
    throw error;
  }
}

/** The URL of the home's Postgres, if it is running. */
export async function findEmbeddedPostgres(home: string): Promise<string | undefined> {
  return (await findServer(layoutOf(home)))?.url;
}

async function lockHome({ home, homeLock }: Layout): Promise<number> {
  let lock: number | undefined;
  try {
    await mkdir(home, { recursive: true, mode: 0o700 });
    lock = tryLock(homeLock);
  } catch (error) {
    if (error instanceof RookeryError) throw error;
    throw new RookeryError(
      'unavailable',
      `Cannot use ${home}: ${messageOf(error)}. Set ROOKERY_HOME to a folder that you can write.`,
    );
  }
  if (lock !== undefined) return lock;
  throw new RookeryError(
    'conflict',
    `Another Rookery is already running on ${home}. Stop it, or set ROOKERY_HOME to another folder.`,
  );
}
