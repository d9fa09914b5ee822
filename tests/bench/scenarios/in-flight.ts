import { setTimeout as sleep } from 'node:timers/promises';
import { MODES, startRookery } from '../../kit/rookery.ts';
import { startScriptedModel } from '../../kit/scripted-model/index.ts';
import { runSql } from '../../kit/servers/index.ts';
import { until } from '../../kit/until.ts';
import { RATE_LIMIT, TITLES, type Mode } from '../contenders/rookery.ts';
import { addAgents } from '../many-agents.ts';
import { reply } from '../model/script.ts';
import { residentMiB } from '../resident.ts';
import type { Bench, Scenario } from '../scenario.ts';
import { table } from '../table.ts';
import { CALLS_A_TURN, remember, remembered, turnLabel } from '../workload.ts';

const MODEL_MS = 5000;
const SENDERS = 16;
const DEADLINE_MS = 600_000;

export const inFlight: Scenario<Mode> = {
  name: 'in-flight',
  contenders: MODES,

  async run(bench, modes) {
    const turns = bench.options.quick ? 100 : 1000;
    const rows = [['One worker of', 'most in flight', 'MiB before', 'peak MiB', 'seconds']];
    for (const mode of modes) {
      console.error(`In flight: ${TITLES[mode]}`);
      rows.push([TITLES[mode], ...(await burst(bench, mode, turns))]);
    }
    const method =
      `In flight: ${turns} standard turns are released at once, and each model call takes ${MODEL_MS} ms.\n` +
      'A turn counts from its first request to the model until the last reply.';
    return `${method}\n\n${table(rows)}`;
  },
};

async function burst({ postgres }: Bench, mode: Mode, turns: number): Promise<string[]> {
  let [flying, most, landed] = [0, 0, 0];
  await using stack = new AsyncDisposableStack();
  const model = await startScriptedModel(
    async (request) => {
      if (request.round === 0) most = Math.max(most, (flying += 1));
      await sleep(MODEL_MS);
      if (request.round === CALLS_A_TURN - 1) [flying, landed] = [flying - 1, landed + 1];
      return reply(request);
    },
    { record: false },
  );
  stack.defer(() => model.close());
  const room = { ROOKERY_WORKER_SLOTS: String(turns), ROOKERY_MAX_TENANT_TURNS: String(turns) };
  const env = { ...RATE_LIMIT, ...room };
  const rookery = await startRookery({ mode, model, env, database: postgres });
  stack.defer(rookery.stop);
  const { api } = rookery;
  const sql = (text: string) => runSql(rookery.env.DATABASE_URL!, text);
  await api.updateAgent({ id: 'main-orchestrator', status: 'terminated' });
  const { capabilities } = await api.getSoul({ name: 'worker-generic' });
  await addAgents(api, sql, 'flyer', turns, { capabilities, proactive: 'never' });

  await api.pauseWork();
  let sent = 0;
  async function send(): Promise<void> {
    while (sent < turns) {
      const id = `flyer-${(sent += 1)}`;
      await api.messageAgent({ id, text: remember(turnLabel(id, 0)), wait: false });
    }
  }
  await Promise.all(Array.from({ length: SENDERS }, send));
  const pid = rookery.instanceOf('agent-worker').process.child.pid!;
  const before = residentMiB(pid, 'VmRSS');

  const started = performance.now();
  await api.resumeWork();
  await until(() => landed >= turns || model.refusals.length > 0, DEADLINE_MS);
  const [problem] = [...model.refusals, ...rookery.errors()];
  if (problem) throw new Error(`${TITLES[mode]} failed: ${problem}`);
  await until(async () => (await sql('SELECT FROM turns WHERE ended_at IS NULL')).length === 0);
  const seconds = (performance.now() - started) / 1000;

  const right = await sql(`SELECT FROM turns WHERE response LIKE '${remembered('%')}'`);
  if (right.length !== turns) throw new Error(`${right.length} of ${turns} turns ended well.`);
  return [String(most), before, residentMiB(pid, 'VmHWM'), seconds.toFixed(1)];
}
