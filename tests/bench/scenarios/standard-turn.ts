import { MODES } from '../../kit/rookery.ts';
import { runSql } from '../../kit/servers/index.ts';
import { faultsOf } from '../check-round.ts';
import { withDeadline } from '../clock.ts';
import type { Contender } from '../contenders/contender.ts';
import { PEER_VERSIONS, peerContender, PEERS, POOL_SIZE, type Peer } from '../contenders/peers.ts';
import { capturePrompt, type Prompt } from '../contenders/prompt.ts';
import { rookeryContender, type Mode } from '../contenders/rookery.ts';
import { reportProfile } from '../profile/report.ts';
import type { Bench, Scenario } from '../scenario.ts';
import { forgetStatements, readStatements, statementTable, type Statement } from '../statements.ts';
import { median } from '../statistics.ts';
import { table } from '../table.ts';
import type { Round } from '../workload.ts';

const FULL = { agents: 64, turns: 10, rounds: 5 };
const QUICK = { agents: 64, turns: 3, rounds: 1 };
const ROUND_DEADLINE_S = 600;

type Size = typeof FULL;

interface Result {
  /** Turns a second. */
  rate: number;
  requestBytes: number;
  statements?: Statement[];
}

interface Entry {
  name: Mode | Peer;
  contender: Contender;
  results: Result[];
}

export const standardTurn: Scenario<Mode | Peer> = {
  name: 'standard-turn',
  contenders: [...MODES, ...(Object.keys(PEERS) as Peer[])],

  async run(bench, names) {
    const size = bench.options.quick ? QUICK : FULL;
    const prompt = await capturePrompt(bench);
    await using stack = new AsyncDisposableStack();
    const entries: Entry[] = [];
    for (const name of names) {
      const contender = isPeer(name)
        ? await peerContender(bench, name, prompt)
        : await rookeryContender(bench, name, size.agents);
      entries.push({ name, contender: stack.use(contender), results: [] });
    }

    for (let index = 0; index <= size.rounds; index += 1) {
      const round = { name: `r${index}`, agents: size.agents, turns: size.turns };
      const measured = index > 0;
      // Another one opens each round, so that a drift of the machine favours none.
      const first = index % entries.length;
      for (const { contender, results } of [...entries.slice(first), ...entries.slice(0, first)]) {
        const result = await playChecked(bench, prompt, contender, round, measured);
        if (measured) results.push(result);
        const stage = measured ? `Round ${index} of ${size.rounds}` : 'Warm-up';
        console.error(`${stage}: ${contender.title}: ${result.rate.toFixed(1)} turns/s`);
      }
    }

    const parts = [method(size, prompt), rates(entries)];
    if (names.some(isPeer)) parts.push(table([['Peers', 'version'], ...PEER_VERSIONS]));
    for (const entry of entries) parts.push(...(await instruments(entry, size)));
    return parts.join('\n\n');
  },
};

function isPeer(name: string): name is Peer {
  return name in PEERS;
}

async function playChecked(
  { postgres, model, options }: Bench,
  prompt: Prompt,
  contender: Contender,
  round: Round,
  measured: boolean,
): Promise<Result> {
  const { title, database } = contender;
  // No contender should pay for writing out the pages that the one before it changed.
  await runSql(postgres, 'CHECKPOINT');
  if (options.statements) await forgetStatements(postgres);

  const playing = withDeadline('the round', ROUND_DEADLINE_S, contender.play(round, measured));
  const seconds = await playing.catch((cause: unknown) => {
    throw new Error(`${title} did not finish the round ${round.name}.`, { cause });
  });

  const statements = options.statements ? await readStatements(postgres, database) : undefined;
  const tally = await model.call('takeTally');
  const keys = await runSql(database, `SELECT key FROM memories WHERE key LIKE '${round.name}-%'`);
  const faults = faultsOf(round, prompt, { tally, memories: keys.length });
  if (faults.length > 0) throw new Error(`${title}, round ${round.name}: ${faults.join('; ')}.`);

  const rate = (round.agents * round.turns) / seconds;
  return { rate, requestBytes: tally.bytes / tally.calls, statements };
}

function method({ agents, turns, rounds }: Size, { tools }: Prompt): string {
  return [
    'The standard turn: one message, three streamed calls to an instant model, two write_memory calls.',
    `${agents} agents at once, ${turns} turns each, ${tools.length} tools on offer. Measured rounds: ${rounds}, after a warm-up.`,
    `Rookery is called over HTTP, and the peers in process. Each process has a pool of ${POOL_SIZE} connections;`,
    'Rookery as one process has a few more for its queue.',
  ].join('\n');
}

function rates(entries: Entry[]): string {
  const ratesOf = ({ results }: Entry) => results.map(({ rate }) => rate);
  const baselines = ['langgraph', 'dbos'].map((peer) => entries.find(({ name }) => name === peer));
  const rows = entries.map((entry) => {
    const all = ratesOf(entry);
    return [
      entry.contender.title,
      median(all).toFixed(1),
      `${Math.min(...all).toFixed(1)} to ${Math.max(...all).toFixed(1)}`,
      ...baselines.map((peer) => (peer ? (median(all) / median(ratesOf(peer))).toFixed(2) : '-')),
      (median(entry.results.map(({ requestBytes }) => requestBytes)) / 1024).toFixed(1),
    ];
  });
  return table([
    ['Turns a second', 'median', 'range', 'x LangGraph', 'x DBOS', 'KiB a request'],
    ...rows,
  ]);
}

async function instruments({ name, contender, results }: Entry, size: Size): Promise<string[]> {
  const { title, profiles } = contender;
  const statements = results.at(-1)?.statements;
  const parts = [];
  if (profiles) parts.push(`${title}: ${await reportProfile(name, profiles)}`);
  if (statements) {
    parts.push(`${title}: SQL for each turn of the last round`);
    parts.push(statementTable(statements, size.agents * size.turns));
  }
  return parts;
}
