import {
  Inject,
  Injectable,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
} from '@nestjs/common';
import { vaultsChanged } from '@rookery/contracts';
import {
  Embedder,
  importSkills,
  skillFolders,
  skillsFingerprint,
  VaultWatcher,
} from '@rookery/core';
import { coalesce, repeat, type Platform, type Repeating } from '@rookery/platform';
import { PLATFORM } from '@rookery/platform/service';

/** In case the hint about a new vault was lost. */
const VAULTS_MS = 5000;
const SKILLS_MS = 1500;
const EMBED_MS = 500;

/** Keeps the search index in line with the vaults and the folders of skills, and embeds it. */
@Injectable()
export class Knowledge implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly stopping = new AbortController();
  private readonly vaults: VaultWatcher;
  private loops: Repeating[] = [];
  private skills: { seen?: string; imported?: string } = {};

  constructor(@Inject(PLATFORM) private readonly platform: Platform) {
    this.vaults = new VaultWatcher(platform);
  }

  async onApplicationBootstrap(): Promise<void> {
    const { bus, config, log } = this.platform;
    await bus.subscribe(
      vaultsChanged,
      coalesce(log, 'Looking for vaults', () => this.vaults.refresh()),
    );
    // A failure here is the loop's to report: the database may simply not be up yet.
    await this.lookAtSkills().catch((err: unknown) => log.debug({ err }, 'The skills must wait'));
    this.loops = [
      repeat({ name: 'Looking for vaults', everyMs: VAULTS_MS, atOnce: true, log }, () =>
        this.vaults.refresh(),
      ),
      repeat({ name: 'Importing skills', everyMs: SKILLS_MS, log }, () => this.lookAtSkills()),
    ];
    if (!config.ROOKERY_EMBEDDING_MODEL) return;
    const embedder = new Embedder(this.platform, config.ROOKERY_EMBEDDING_MODEL);
    this.loops.push(
      repeat({ name: 'Embedding', everyMs: EMBED_MS, log }, () => this.embed(embedder)),
    );
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await Promise.all([this.vaults.stop(), ...this.loops.map((loop) => loop.stop())]);
  }

  private async lookAtSkills(): Promise<void> {
    const folders = await skillFolders(this.platform);
    const { seen: before, imported } = this.skills;
    const seen = (this.skills.seen = await skillsFingerprint(folders));
    // Waiting for one quiet look skips what an editor or a checkout has half written.
    if (seen === imported || (imported !== undefined && seen !== before)) return;
    for (const problem of await importSkills(this.platform, folders))
      this.platform.log.warn(problem);
    this.skills.imported = seen;
  }

  /** Two schedulers would pay for the same passages twice. */
  private async embed(embedder: Embedder): Promise<void> {
    const lease = await this.platform.locks.acquire('embedder');
    if (lease) await embedder.catchUp(this.stopping.signal).finally(() => lease.release());
  }
}
