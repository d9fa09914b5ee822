import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { OPERATIONS, Toolbox, TurnWorker } from '@rookery/core';
import { reply } from '../bench/model/script.ts';
import { remember, remembered, turnLabel } from '../bench/workload.ts';
import { startClocked } from '../kit/clocked.ts';
import { ROOT } from '../kit/process.ts';
import { recordStatements } from '../kit/statements.ts';

/** Such as `INSERT journal_entries`: the first write of a statement, or else its first table. */
function gist(text: string): string {
  const [, verb = 'SELECT', table] =
    /\b(INSERT|UPDATE|DELETE)(?: INTO| FROM)? (?!SET|OF)(?:"public"\.)?"?([a-z_]+)/.exec(text) ??
    /(never)?\bFROM (?:"public"\.)?"?([a-z_]+)/.exec(text) ??
    [];
  return table ? `${verb} ${table}` : text.trim().split(/\s/)[0]!;
}

// Round trips are the largest cost of a turn. One more should be a decision, and so an edit here.
test("the benchmark's standard turn sends Postgres these statements, and the queue one job", async () => {
  using statements = recordStatements();
  await using rig = await startClocked({ script: reply, working: false });
  const jobs = [];
  let runThread;
  rig.platform.queue = {
    ...rig.platform.queue,
    add: ({ threadId }) => jobs.push(threadId),
    consume: (_, handle) => ((runThread = handle), async () => {}),
  };
  await new TurnWorker(rig.platform, Toolbox.builtIn(OPERATIONS)).start();
  await rig.api.saveSoul({ yaml: readFileSync(join(ROOT, 'souls/worker-generic.yaml'), 'utf8') });
  await rig.api.createAgent({ name: 'clerk', soul: 'worker-generic' });
  const sent = () =>
    statements.sent
      .splice(0)
      .filter(({ text, byQueue }) => !byQueue && !/^\s*SET |pg_backend_pid\(\) AS pid/.test(text))
      .map(({ text }) => gist(text));

  async function take(earlier: number) {
    const label = turnLabel('chat', earlier);
    sent();
    const { turn_id } = await rig.api.messageAgent({
      id: 'clerk',
      text: remember(label),
      wait: false,
    });
    const accepting = sent();
    await runThread(jobs.pop());
    const running = sent();
    expect(await rig.api.getTurn({ id: turn_id })).toMatchObject({ response: remembered(label) });
    return { accepting, running };
  }
  await take(0);

  const { accepting, running } = await take(1);

  const together = (...texts) => ['BEGIN', ...texts, 'COMMIT'];
  const [journal, events] = ['UPDATE threads', 'INSERT events'];
  const ledger = together('UPDATE model_calls', 'INSERT model_calls');
  const modelCall = [...ledger, journal, ...ledger];
  const toolCall = together('INSERT memories', journal, events);
  expect(accepting).toEqual(together('SELECT agents', 'INSERT threads', 'INSERT turns', events));
  expect(running).toEqual([
    ...together('SELECT directives', 'UPDATE turns', events),
    ...['SELECT journal_entries', 'SELECT unnest', 'SELECT memories', journal],
    ...[modelCall, toolCall, modelCall, toolCall, modelCall].flat(),
    ...[...together(journal, events), 'UPDATE turns'],
  ]);
  expect(jobs).toEqual([]);
});
