import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { PACKAGE_ROOT } from '../../../libs/platform/src/package-root.ts';
import { until } from '../until.ts';
import { freePort } from './index.ts';
import { runSql } from './postgres.ts';
import { locate } from './programs.ts';
import { tempFolder } from './temp-folder.ts';

const run = promisify(execFile);

const NOBODY = 65_534;

/** Runs the server until its input ends, so that it cannot outlive the test. */
const TETHERED = '"$@" & read -r _; kill -QUIT $!; wait';

/**
 * conda-forge's Postgres with pgvector, which the embedded one lacks. It holds the paths of its
 * installation, and must be readable by another user, so it is installed where it runs.
 */
export async function startPgvector(): Promise<{ url: string; stop(): Promise<void> }> {
  if (!locate('micromamba')) throw new Error('The tests on pgvector need micromamba. Install it.');
  const folder = tempFolder('pgvector');
  const [prefix, data] = [join(folder.path, 'usr'), join(folder.path, 'data')];
  chmodSync(folder.path, 0o755);
  await run('micromamba', [
    ...['create', '-qy', '--override-channels', '-c', 'conda-forge', '--prefix', prefix],
    ...['--root-prefix', join(PACKAGE_ROOT, '.cache', 'mamba'), 'postgresql=18', 'pgvector=0.8'],
  ]);

  mkdirSync(data, { mode: 0o700 });
  const user = process.geteuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (user.uid) chownSync(data, NOBODY, NOBODY);
  const options = { ...user, cwd: data, env: { PATH: join(prefix, 'bin') } };
  await run(
    join(prefix, 'bin', 'initdb'),
    ['-D', data, '-U', 'rookery', '-A', 'trust', '-E', 'UTF8', '-N'],
    options,
  );
  const port = String(await freePort());
  const command = ['postgres', '-D', data, '-p', port, '-h', '127.0.0.1', '-k', '', '-F'];
  const server = spawn('/bin/sh', ['-c', TETHERED, 'sh', ...command], {
    ...options,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  const url = `postgres://rookery@127.0.0.1:${port}/postgres`;
  await until(() => runSql(url, 'SELECT').catch(() => undefined));
  return {
    url,
    async stop() {
      server.stdin.end();
      await once(server, 'exit');
      await folder.remove();
    },
  };
}
