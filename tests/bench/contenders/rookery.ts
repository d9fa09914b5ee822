import { CLI } from '../../kit/process.ts';
import { startRookery, type MODES, type Rookery } from '../../kit/rookery.ts';
import { attachRecorder, INSPECT } from '../profile/recorder.ts';
import type { Bench } from '../scenario.ts';
import { agentName, playRound, type TakeTurn } from '../workload.ts';
import type { Contender } from './contender.ts';

export type Mode = (typeof MODES)[number];

export const TITLES: Record<Mode, string> = {
  single: 'Rookery, one process',
  cluster: 'Rookery, six services',
};

/** The one setting off its default. Zero would switch the limiter off, and save its cost. */
export const RATE_LIMIT = { ROOKERY_RATE_LIMIT_RPM: '10000000' };

export interface BenchRookery extends Rookery, AsyncDisposable {
  takeTurn: TakeTurn;
  /** Throws if any of its processes has logged an error. */
  checkLog(): void;
}

/** The built product on a fresh database, with agents of a built-in soul. */
export async function launchRookery(
  { postgres, model }: Bench,
  { mode, agents, command }: { mode: Mode; agents: number; command?: string[] },
): Promise<BenchRookery> {
  const env = { ...model.env, ...RATE_LIMIT };
  await using stack = new AsyncDisposableStack();
  const rookery = await startRookery({ mode, command, env, database: postgres });
  stack.defer(rookery.stop);
  // Its heartbeat would add a model call to whichever round was running.
  await rookery.api.updateAgent({ id: 'main-orchestrator', status: 'terminated' });
  for (let index = 0; index < agents; index += 1) {
    await rookery.api.createAgent({ name: agentName(index), soul: 'worker-generic' });
  }

  return Object.assign(stack.move(), rookery, {
    async takeTurn({ agent, thread, text }) {
      const turn = await rookery.api.messageAgent({ id: agent, thread, text });
      if (turn.status === 'completed') return turn.response;
      throw new Error(`"${text}" left its turn ${turn.status}. ${turn.error ?? ''}`);
    },
    checkLog() {
      const [error] = rookery.errors();
      if (error) throw new Error(`${TITLES[mode]} logged an error: ${error}`);
    },
  } satisfies Partial<BenchRookery>);
}

/** Of six services, the one profiled is the agent-worker. */
export async function rookeryContender(
  bench: Bench,
  mode: Mode,
  agents: number,
): Promise<Contender> {
  const { profile } = bench.options;
  const command = profile ? CLI.toSpliced(1, 0, INSPECT) : CLI;
  await using stack = new AsyncDisposableStack();
  const rookery = stack.use(await launchRookery(bench, { mode, agents, command }));
  const worker = rookery.instanceOf('agent-worker').process;
  const recorder = profile ? stack.use(await attachRecorder(worker)) : undefined;

  return Object.assign(stack.move(), {
    title: TITLES[mode],
    database: rookery.env.DATABASE_URL!,
    profiles: recorder?.profiles,
    async play(round, measured) {
      const play = () => playRound(round, rookery.takeTurn);
      const seconds = await (recorder && measured ? recorder.record(play) : play());
      rookery.checkLog();
      return seconds;
    },
  } satisfies Partial<Contender>);
}
