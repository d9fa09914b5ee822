import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readConfig } from '@rookery/platform';
import { contentOf, refresh } from '../../../scripts/bootstrap/stamps.mjs';
import { scratchEnvironment } from '../../kit/servers/environment.ts';
import { createDatabase, tempFolder } from '../../kit/servers/index.ts';
import { startChild } from '../child.ts';
import manifest from '../peers/package.json' with { type: 'json' };
import type { PeerMethods } from '../peers/peer.ts';
import type { Bench } from '../scenario.ts';
import type { Contender } from './contender.ts';
import type { Prompt } from './prompt.ts';

/** Each is the file `peers/NAME.ts`. */
export const PEERS = {
  langgraph: 'LangGraph.js, sync checkpoints',
  dbos: 'DBOS workflow',
  sdk: 'Anthropic SDK, bare loop',
};
export type Peer = keyof typeof PEERS;

export const POOL_SIZE = readConfig({}).ROOKERY_DATABASE_POOL;

export const PEER_VERSIONS = Object.entries(manifest.dependencies);

const FOLDER = join(import.meta.dirname, '..', 'peers');

export async function peerContender(bench: Bench, peer: Peer, prompt: Prompt): Promise<Contender> {
  await using stack = new AsyncDisposableStack();
  const home = stack.adopt(tempFolder('peer'), (folder) => folder.remove()).path;
  await install(home);
  const database = await createDatabase({ server: bench.postgres, migrated: false });
  stack.defer(database.drop);

  const env = { ...bench.model.env, HOME: home, LANGSMITH_TRACING: 'false' };
  const child = stack.use(startChild<PeerMethods>(join(FOLDER, `${peer}.ts`), env));
  await child.call('open', { database: database.url, poolSize: POOL_SIZE, prompt });

  return Object.assign(stack.move(), {
    title: PEERS[peer],
    database: database.url,
    play: (round) => child.call('play', round),
  } satisfies Partial<Contender>);
}

/** Does nothing while the installed packages are those of the lock file. */
function install(home: string): Promise<void> {
  return refresh({
    label: 'Installing the peers',
    stamp: join(FOLDER, 'node_modules', '.inputs'),
    inputs: () => ['package.json', 'package-lock.json'].map((f) => contentOf(join(FOLDER, f))),
    intact: () => PEER_VERSIONS.every(([name]) => existsSync(join(FOLDER, 'node_modules', name))),
    async run() {
      const { status } = spawnSync('npm', ['ci', '--ignore-scripts', '--no-update-notifier'], {
        cwd: FOLDER,
        env: scratchEnvironment(home),
        stdio: ['ignore', 2, 2],
      });
      if (status === 0) return;
      throw new Error(
        'The peers were not installed. Check that npm can reach its registry, ' +
          'or leave them out with "--only single --only cluster".',
      );
    },
  });
}
