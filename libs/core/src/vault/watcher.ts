import { watch, type FSWatcher } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { RookeryError, toStorable } from '@rookery/contracts';
import { within, type Platform } from '@rookery/platform';
import type { Rows } from '@rookery/platform/database';
import type { VaultListing } from '../definitions/index.ts';
import { reader, transact } from '../operations/transaction.ts';
import { filesOf } from './files.ts';
import { hashOf } from './store.ts';
import { noteOutcome, syncVault } from './sync.ts';
import { MANUAL } from './vaults.ts';

/** Lets an editor finish saving. */
const SETTLE_MS = 100;
const SHORTEST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 60_000;
/** A pause lasts this many times as long as the listing before it, which bounds the idle cost. */
const PAUSES_A_LISTING = { folder: 200, workspace: 50 };
/** The database is compared anyway, in case another scheduler died between reading and storing. */
const COMPARE_EVERY_MS = 300_000;

/** Keeps every vault that has files in line with them. Any number of processes may do so. */
export class VaultWatcher {
  private readonly platform: Platform;
  private readonly watches = new Map<string, Watch>();
  private hasManual = false;
  private stopped = false;

  constructor(platform: Platform) {
    this.platform = platform;
  }

  /** Starts on new vaults, and leaves those that are gone. */
  async refresh(): Promise<void> {
    const { db } = this.platform.database;
    this.hasManual ||= await this.addManual();
    const vaults = await db.vault.findMany({ where: { source: { not: 'pushed' } } });
    if (this.stopped) return;
    for (const vault of vaults.filter(({ id }) => !this.watches.has(id))) {
      this.watches.set(vault.id, new Watch(this.platform, vault));
    }
    for (const [id, watched] of this.watches) {
      if (vaults.some((vault) => vault.id === id)) continue;
      this.watches.delete(id);
      await watched.stop();
    }
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await Promise.all([...this.watches.values()].map((watched) => watched.stop()));
  }

  private async addManual(): Promise<boolean> {
    const { db } = this.platform.database;
    const first = await db.tenant.findFirst({ where: { is_first: true } });
    if (!first) return false;
    const data = { tenant_id: first.id, name: MANUAL, created_by: MANUAL };
    await db.vault.createMany({ data: { ...data, source: 'builtin' }, skipDuplicates: true });
    return true;
  }
}

/**
 * One vault. The system's notifications make it look at once. It also looks on a timer, since
 * there are none for network volumes, nor for a workspace, which only the runners see.
 */
class Watch {
  private readonly platform: Platform;
  private readonly vault: Rows.Vault;
  private readonly stopping = new AbortController();
  private readonly folders = new Map<string, FSWatcher>();
  private readonly running: Promise<void>;
  private alarm = Promise.withResolvers<void>();
  private synced = { digest: '', at: 0 };

  constructor(platform: Platform, vault: Rows.Vault) {
    this.platform = platform;
    this.vault = vault;
    this.running = this.run();
  }

  stop(): Promise<void> {
    this.stopping.abort();
    this.alarm.resolve();
    return this.running;
  }

  private async run(): Promise<void> {
    const { signal } = this.stopping;
    let failures = 0;
    while (!signal.aborted) {
      this.alarm = Promise.withResolvers();
      let pause: number;
      try {
        pause =
          (await this.look()) * PAUSES_A_LISTING[this.folders.size > 0 ? 'folder' : 'workspace'];
        failures = 0;
        if (this.vault.source === 'builtin') break;
      } catch (err) {
        pause = SHORTEST_PAUSE_MS * failures;
        if (!signal.aborted) await this.report(err, (failures += 1));
      }
      const bounded = Math.min(Math.max(pause, SHORTEST_PAUSE_MS), LONGEST_PAUSE_MS);
      if ((await within(bounded, this.alarm.promise)) && !signal.aborted) await sleep(SETTLE_MS);
    }
    this.follow([]);
  }

  /** Returns how long the listing took. */
  private async look(): Promise<number> {
    const ctx = reader(this.platform, this.vault.tenant_id);
    const files = await filesOf(ctx, this.vault);
    const started = performance.now();
    const listing = await files.list();
    const took = performance.now() - started;
    if (this.vault.source === 'folder') this.follow(listing.folders);

    const digest = digestOf(listing);
    if (digest !== this.synced.digest || Date.now() - this.synced.at > COMPARE_EVERY_MS) {
      await syncVault(ctx, this.vault, files, listing, this.stopping.signal);
      this.synced = { digest, at: Date.now() };
    }
    return took;
  }

  private follow(folders: string[]): void {
    const wanted = new Set(folders);
    for (const [folder, watcher] of this.folders) {
      if (wanted.delete(folder)) continue;
      watcher.close();
      this.folders.delete(folder);
    }
    for (const folder of wanted) {
      try {
        const watcher = watch(folder, { persistent: false }, () => this.alarm.resolve());
        this.folders.set(
          folder,
          watcher.on('error', () => this.folders.delete(folder)),
        );
        // A file may have come between the listing and now.
        this.alarm.resolve();
      } catch {
        // The system has no more watches to give, or the folder is gone. The timer remains.
      }
    }
  }

  private async report(err: unknown, failures: number): Promise<void> {
    const { platform, vault } = this;
    this.synced.digest = '';
    this.follow([]);
    if (!(err instanceof RookeryError)) {
      if (failures === 1) platform.log.warn({ err, vault: vault.name }, 'A vault was not read');
      return;
    }
    const problem = toStorable(err.message);
    const mayPass = failures < 3 && ['unavailable', 'conflict'].includes(err.code);
    if (problem === vault.problem || mayPass) return;
    await transact(platform, vault.tenant_id, (tx) => noteOutcome(tx, vault, { problem })).catch(
      (err: unknown) => platform.log.debug({ err }, "A vault's problem was not stored"),
    );
  }
}

function digestOf({ files, skipped }: VaultListing): string {
  return hashOf(JSON.stringify([files, skipped]));
}
