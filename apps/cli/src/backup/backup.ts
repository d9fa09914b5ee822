import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { RookeryError } from '@rookery/contracts';
import { createLog, isWithin, VERSION, type Config } from '@rookery/platform';
import { ArchiveWriter, dumpDatabase, fingerprintOf, FORMAT } from '@rookery/platform/backup';
import { MANIFEST, packFiles, type Manifest, type Packed } from '@rookery/platform/backup';
import { MIGRATIONS_FOLDER, readMigrations, type Migration } from '@rookery/platform/database';
import { readHomeFile } from '../home.ts';
import { sharedDatabaseUrl } from '../server/database-url.ts';
import { withLifetime } from '../server/lifetime.ts';
import { Output } from '../terminal/output.ts';
import { openDestination } from './destination.ts';
import { explain, listed } from './explain.ts';
import { describe, halvesOf, requireSources, rowsIn, type Half } from './halves.ts';

export function backup(config: Config, file: string, { only }: { only?: Half }): Promise<void> {
  const home = config.ROOKERY_HOME;
  const halves = halvesOf(only);
  const log = createLog(config, 'backup');
  // Stdout may be the archive.
  const err = new Output(process.stderr);
  const out = file === '-' ? err : new Output(process.stdout);

  return withLifetime(log, async (lifetime) => {
    requireSources(config, halves);
    const migrations = await readMigrations(MIGRATIONS_FOLDER);
    const destination = await openDestination(file, home);
    lifetime.defer(() => destination.close());
    const archive = new ArchiveWriter(destination.output, lifetime.signal);
    const announce = (database: Manifest['database']): Promise<void> =>
      archive.addFile(MANIFEST, manifestOf(config, migrations, database, halves.files));

    let contents: Manifest['database'] = null;
    let packed: Packed | undefined;
    let aside: string | undefined;
    try {
      // The snapshot comes first, so the files hold the record of every call that it knows as done.
      if (halves.database) {
        const url = await sharedDatabaseUrl(config, log, lifetime);
        contents = await dumpDatabase(url, migrations, archive, announce);
      } else await announce(null);
      if (halves.files) packed = await packFiles(archive, home);
      await archive.finish();
      aside = await destination.keep(Boolean(packed?.unreadable.length));
    } catch (error) {
      throw explain(error, lifetime.signal, 'No backup was written.');
    }

    out.text(`Backed up ${describe(halves, rowsIn(contents), packed?.files ?? 0, home)}.`);
    if (halves.database) out.text('The secret key is not in the archive. Keep a copy of it apart.');
    if (only)
      out.text(
        `This is one half. The other needs "--only ${only === 'files' ? 'database' : 'files'}".`,
      );
    if (aside) err.text(`${file} is left as it was. The new archive is ${aside}.`, 'yellow');
    if (packed) reportGaps(config, packed, err);
    lifetime.end();
  });
}

function manifestOf(
  config: Config,
  migrations: Migration[],
  database: Manifest['database'],
  files: boolean,
): Buffer {
  const key = database && (config.ROOKERY_SECRET_KEY ?? readHomeFile(config, 'secret-key'));
  const manifest: Manifest = {
    format: FORMAT,
    rookery: VERSION,
    release_migrations: migrations.map(({ name }) => name),
    created_at: new Date().toISOString(),
    key_fingerprint: key ? fingerprintOf(key) : null,
    files,
    database,
  };
  return Buffer.from(JSON.stringify(manifest, null, 2));
}

function reportGaps(config: Config, { torn, vanished, unreadable }: Packed, err: Output): void {
  const folders: [name: string, folder: string][] = [
    ['souls', config.ROOKERY_SOULS_DIR],
    ['projects', config.ROOKERY_PROJECTS_DIR],
    ['skills', config.ROOKERY_SKILLS_DIR],
    ...config.ROOKERY_VAULT_DIRS.map((folder): [string, string] => ['vaults', folder]),
  ];
  for (const [name, folder] of folders) {
    if (isWithin(folder, join(config.ROOKERY_HOME, name)) || !existsSync(folder)) continue;
    err.text(`${folder} is not the home's own folder, so it is not in the archive.`, 'yellow');
  }
  if (torn.length > 0) {
    err.text(`These changed during their copy, which may be torn: ${listed(torn)}.`, 'yellow');
  }
  if (vanished.length > 0) {
    err.text(
      `These folders vanished during the copy, which lacks all or part of them: ${listed(vanished)}.`,
      'yellow',
    );
  }
  if (unreadable.length === 0) return;
  throw new RookeryError(
    'forbidden',
    `The archive lacks what could not be read: ${listed(unreadable)}. Make it readable, and back up again.`,
  );
}
