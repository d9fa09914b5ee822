import { inspect } from 'node:util';
import { describeMachine } from './machine.ts';
import { startModel } from './model/model.ts';
import { readOptions } from './options.ts';
import { startBenchPostgres } from './postgres.ts';
import type { Scenario } from './scenario.ts';
import { autoscaling } from './scenarios/autoscaling.ts';
import { bots } from './scenarios/bots.ts';
import { costs } from './scenarios/costs.ts';
import { dashboard } from './scenarios/dashboard.ts';
import { fullDatabase } from './scenarios/full-database.ts';
import { inFlight } from './scenarios/in-flight.ts';
import { start } from './scenarios/start.ts';
import { idle } from './scenarios/idle.ts';
import { latency } from './scenarios/latency.ts';
import { longThread } from './scenarios/long-thread.ts';
import { manual } from './scenarios/manual.ts';
import { map } from './scenarios/map.ts';
import { search } from './scenarios/search.ts';
import { sessionContext } from './scenarios/session-context.ts';
import { sockets } from './scenarios/sockets.ts';
import { unruly } from './scenarios/unruly.ts';
import { standardTurn } from './scenarios/standard-turn.ts';
import { workers } from './scenarios/workers.ts';

const SCENARIOS: Scenario[] = [
  standardTurn,
  latency,
  inFlight,
  idle,
  fullDatabase,
  start,
  longThread,
  search,
  sessionContext,
  manual,
  dashboard,
  map,
  workers,
  autoscaling,
  costs,
  sockets,
  unruly,
  bots,
];

const { options, runs } = readOptions(process.argv.slice(2), SCENARIOS);

try {
  await using postgres = await startBenchPostgres(options);
  await using model = await startModel();
  console.log(await describeMachine(postgres.url));
  if (options.quick) console.log('A quick run: too short for figures to quote.');
  if (options.profile || options.statements) console.log('Instruments slow this run down.');

  for (const { scenario, contenders } of runs) {
    console.log(`\n${await scenario.run({ options, postgres: postgres.url, model }, contenders)}`);
  }
} catch (error) {
  console.error(`The benchmark failed. ${inspect(error)}`);
  process.exitCode = 1;
}
