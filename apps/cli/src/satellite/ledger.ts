import { mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Id, messageOf, RookeryError } from '@rookery/contracts';
import { tryLock } from '@rookery/platform/embedded-postgres';
import { z } from 'zod';
import { replaceFile } from '../commands/saved-text.ts';
import { Spend } from './spend.ts';

const Kept = z.object({
  day: z.string(),
  spent_usd: z.number(),
  session: z.object({ id: Id, folder: z.string(), stated: Spend.optional() }).optional(),
});
type Kept = z.infer<typeof Kept>;

export type ClaudeSession = NonNullable<Kept['session']>;

function today(): string {
  return new Date().toISOString().slice(0, 10);
}

/** What a satellite keeps across restarts: the day's spend, and the session to resume. */
export class Ledger {
  private kept: Kept;
  private readonly file: string;

  private constructor(file: string, kept: Kept) {
    this.file = file;
    this.kept = kept;
  }

  /** The folder stays locked until this process ends. */
  static async open(folder: string, agent: string): Promise<Ledger> {
    const file = join(folder, 'state.json');
    await mkdir(folder, { recursive: true, mode: 0o700 }).catch((error: unknown) => {
      throw new RookeryError(
        'invalid_input',
        `Cannot use ${folder} (${messageOf(error)}). Set ROOKERY_HOME to a folder that you may write.`,
      );
    });
    if (tryLock(join(folder, 'lock')) === undefined) {
      throw new RookeryError(
        'conflict',
        `Another satellite is running "${agent}" on this machine. Stop it, or choose another agent.`,
      );
    }
    try {
      return new Ledger(file, Kept.parse(JSON.parse(await readFile(file, 'utf8'))));
    } catch (error) {
      const isNew = (error as NodeJS.ErrnoException).code === 'ENOENT';
      if (isNew) return new Ledger(file, { day: today(), spent_usd: 0 });
      throw new RookeryError(
        'invalid_input',
        `${file}: is damaged or cannot be read. Delete it to start with a new session, and nothing spent today.`,
      );
    }
  }

  get spentToday(): number {
    return this.kept.day === today() ? this.kept.spent_usd : 0;
  }

  get session(): ClaudeSession | undefined {
    return this.kept.session;
  }

  /**
   * Counts a run at its limit until it is settled, so that a satellite that is killed and started
   * again cannot spend the same money twice. A run counts for the day on which it began.
   */
  async reserve(usd: number): Promise<(cost: number) => Promise<void>> {
    const before = this.spentToday;
    await this.save({ day: today(), spent_usd: before + usd });
    return (cost) => this.save({ spent_usd: before + cost });
  }

  keepSession(session: ClaudeSession | undefined): Promise<void> {
    return this.save({ session });
  }

  private save(changes: Partial<Kept>): Promise<void> {
    this.kept = { ...this.kept, ...changes };
    return replaceFile(this.file, Buffer.from(JSON.stringify(this.kept)), 0o600);
  }
}
