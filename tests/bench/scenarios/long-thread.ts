import { startClocked } from '../../kit/clocked.ts';
import { recordStatements } from '../../kit/statements.ts';
import type { Scenario } from '../scenario.ts';
import { median } from '../statistics.ts';
import { table } from '../table.ts';

const CONTEXT_BUDGET = 8000;
const TEXT = 'Here is one more thing to keep in mind about the work. '.repeat(10);

/** Young threads take their tenth turns between the old one's last, so both meet the same machine. */
const SAMPLES = 30;

export const longThread: Scenario<'single'> = {
  name: 'long-thread',
  contenders: ['single'],

  async run({ options, postgres }) {
    const turns = options.quick ? 100 : 1000;
    console.error(`Long thread: ${turns} turns`);
    using statements = recordStatements();
    await using rig = await startClocked({ server: postgres, script: () => 'Noted.' });
    await rig.agent('scribe', { context_budget: CONTEXT_BUDGET });

    async function take(thread: string) {
      const [started, before] = [performance.now(), statements.sent.length];
      const { status, error } = await rig.api.messageAgent({ id: 'scribe', text: TEXT, thread });
      if (status !== 'completed') throw new Error(`A turn is ${status}. ${error}`);
      return { ms: performance.now() - started, statements: statements.sent.length - before };
    }
    for (let turn = 0; turn < turns - SAMPLES; turn += 1) await take('old');
    const [tenth, last] = [[], []] as Awaited<ReturnType<typeof take>>[][];
    for (let sample = 0; sample < SAMPLES; sample += 1) {
      for (let turn = 1; turn < 10; turn += 1) await take(`young-${sample}`);
      tenth!.push(await take(`young-${sample}`));
      last!.push(await take('old'));
    }

    const largest = Math.max(...rig.model.requests.map(({ raw }) => Math.ceil(raw.length / 4)));
    if (largest > CONTEXT_BUDGET) throw new Error(`A request had ${largest} tokens.`);
    const row = (title: string, samples: typeof tenth = []) => [
      title,
      median(samples.map(({ ms }) => ms)).toFixed(1),
      String(median(samples.map((one) => one.statements))),
    ];
    const method =
      `A thread of ${turns} turns, called in process, with a context budget of ${CONTEXT_BUDGET} tokens.\n` +
      `Its largest request had ${largest}, at four bytes each.`;
    const rows = [
      ['Median', 'ms', 'statements'],
      row('A tenth turn', tenth),
      row(`The last ${SAMPLES}`, last),
    ];
    return `${method}\n\n${table(rows)}`;
  },
};
