import { watch, type FSWatcher } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from '@rookery/client';
import { RookeryError } from '@rookery/contracts';
import type { VaultListing } from '@rookery/core/definitions';
import { connect, isPassing } from '../connection.ts';
import type { Session } from '../session.ts';
import type { LocalNotes } from './local-notes.ts';

/** An editor saves in several steps. */
const SETTLE_MS = 150;
const RETRY_MS = 2000;
/** Network drives send no events, and a system may run out of watches. */
const LOOK_ANYWAY_MS = 10_000;

/** Syncs now and after each change, until a signal ends the process or the server says no. */
export async function watchFolder(
  { config, err }: Session,
  notes: LocalNotes,
  sync: (api: Client, listing: VaultListing) => Promise<unknown>,
): Promise<never> {
  // Each request is whole or not at all, so there is nothing to finish.
  for (const name of ['SIGINT', 'SIGTERM'] as const) process.on(name, () => process.exit(0));
  err.text(`Watching ${notes.folder}. Ctrl-C ends it.`, 'dim');
  const changes = new Changes();
  let synced: string | undefined;
  let trouble: string | undefined;

  for (;;) {
    try {
      const listing = await notes.list();
      changes.follow(listing.folders);
      const state = JSON.stringify([listing.files, listing.skipped]);
      if (state !== synced) {
        synced = undefined;
        // A server that has started again may have left another address in the home.
        await sync(connect(config), listing);
        synced = state;
      }
      trouble = undefined;
    } catch (error) {
      if (!mayPass(error)) throw error;
      if (error.message !== trouble) err.text(`${error.message} Trying again.`, 'yellow');
      trouble = error.message;
    }
    await changes.next(trouble ? RETRY_MS : LOOK_ANYWAY_MS);
  }
}

/** Trouble with the folder, or a server that is away or busy. */
function mayPass(error: unknown): error is Error {
  return error instanceof RookeryError || isPassing(error);
}

class Changes {
  private watchers: FSWatcher[] = [];
  private followed = new Set<string>();
  private noticed = new AbortController();

  /** The watches are made anew, since one is deaf once its folder has been replaced. */
  follow(folders: string[]): void {
    const earlier = this.watchers;
    const notice = (): void => this.noticed.abort();
    this.watchers = folders.flatMap((folder) => {
      try {
        return watch(folder, notice).on('error', notice);
      } catch {
        return [];
      }
    });
    for (const watcher of earlier) watcher.close();
    // A new folder may have changed between its listing and its watch.
    if (folders.some((folder) => !this.followed.has(folder))) notice();
    this.followed = new Set(folders);
  }

  async next(atMostMs: number): Promise<void> {
    await sleep(atMostMs, undefined, { signal: this.noticed.signal }).catch(() => {});
    await sleep(SETTLE_MS);
    this.noticed = new AbortController();
  }
}
