import { randomUUID } from 'node:crypto';
import { clip, oneLine, toStorable, type CodingLine } from '@rookery/contracts';
import type { Scrubber } from '@rookery/platform';
import type { Output, Tone } from '../terminal/output.ts';
import { usd } from '../views/words.ts';
import { claudeArguments, promptFor, type Work } from './briefing.ts';
import { runProcess, type Exit } from './claude-process.ts';
import type { Ledger } from './ledger.ts';
import type { SatelliteOptions } from './options.ts';
import { CUT_OFF, limitedTo, outcomeOf, PAUSED, STATUS, STOPPED, withoutTools } from './outcome.ts';
import type { Outcome } from './outcome.ts';
import { Progress } from './progress.ts';
import { Reporter } from './reporter.ts';
import type { ServerLink } from './server-link.ts';

export interface Satellite {
  options: SatelliteOptions;
  whose: { agent: string; project: string };
  machine: string;
  program: string;
  moreArguments: string[];
  folder: string;
  mcpConfig: string;
  link: ServerLink;
  ledger: Ledger;
  scrubber: Scrubber;
  out: Output;
  /** Aborts when the satellite is to end. */
  signal: AbortSignal;
}

export type Ran = Outcome & { costUsd: number | undefined; denied: string[] };

/** How long a satellite that is ending tries to report its last run. */
const FAREWELL_MS = 3000;
const SHOWN_CHARS = 200;

const LOOKS: Record<CodingLine['kind'], [sign: string, tone?: Tone]> = {
  text: ['•'],
  tool_call: ['›', 'cyan'],
  tool_result: [' ', 'dim'],
  tool_error: ['!', 'red'],
};

/** One run of Claude Code. If the server refuses a report, the run is ended and this rejects. */
export async function runOnce(satellite: Satellite, work: Work, maxUsd: number): Promise<Ran> {
  const { options, whose, machine, folder, link, ledger, scrubber, out, signal } = satellite;
  const resumed = ledger.session?.folder === folder ? ledger.session : undefined;
  const run = { ...whose, key: randomUUID(), machine, prompt: promptFor(whose.agent, work) };
  /** Its reason is the run's outcome. */
  const stop = new AbortController();
  const progress: Progress = new Progress(scrubber, resumed?.stated, {
    onLine(line) {
      const [sign, tone] = LOOKS[line.kind];
      out.brief(`  ${sign} ${oneLine(line.text, SHOWN_CHARS)}`, tone);
      reporter.add(line);
    },
    onNoTools: (status) => stop.abort(withoutTools(status)),
  });
  const { output, meter } = progress;
  const reporter = new Reporter(link, () => {
    const { model = options.model, sessionId } = progress;
    return { ...run, model, session_id: sessionId, usage: meter.own.usage };
  });

  // Nothing is spent before the server has taken the token once more.
  if ((await reporter.send(signal)) === 'paused') stop.abort(PAUSED);
  const missesBefore = link.misses;
  const reserved = maxUsd < Infinity ? maxUsd : 0;
  const settle = await ledger.reserve(reserved);
  const stopReporting = reporter.follow(work.claim_timeout_seconds, () => stop.abort(PAUSED));
  const late = limitedTo(`${options.timeout} s`);
  const timer = setTimeout(() => stop.abort(late), 1000 * options.timeout);
  const given = { mcpConfig: satellite.mcpConfig, maxUsd, resume: resumed?.id };
  const exit = await runProcess({
    command: [satellite.program, ...claudeArguments(options, given), ...satellite.moreArguments],
    signal: AbortSignal.any([stop.signal, signal]),
    ...{ folder, prompt: run.prompt, output },
  }).finally(() => clearTimeout(timer));

  const { kind, text } = judge(progress, exit, stop.signal.reason as Outcome | undefined, maxUsd);
  const costUsd = meter.own.usd;
  await settle(costUsd ?? reserved);
  if (progress.sessionId) {
    const stated = meter.stated ?? resumed?.stated;
    await ledger.keepSession({ id: progress.sessionId, folder, stated });
  } else if (kind === 'failed') {
    // That is how it ends when its session is gone.
    await ledger.keepSession(undefined);
  }
  await stopReporting();

  const result = toStorable(clip(scrubber.text(text), 20_000));
  const ending = { status: STATUS[kind], result, cost_usd: costUsd };
  await reporter.send(signal, ending).catch((error: unknown) => {
    if (!signal.aborted) throw error;
    return reporter.send(AbortSignal.timeout(FAREWELL_MS), ending);
  });
  const ran = { kind, text: result, costUsd, denied: output.end?.denied ?? [] };
  return kind === 'completed' && link.misses > missesBefore ? { ...ran, ...CUT_OFF } : ran;
}

function judge(
  progress: Progress,
  exit: Exit,
  reason: Outcome | undefined,
  maxUsd: number,
): Outcome {
  // A run without tools has failed, also if it ended before it could be stopped.
  if (exit.wasStopped || reason?.kind === 'failed') return reason ?? STOPPED;
  return progress.isOverBudget ? limitedTo(usd(maxUsd)) : outcomeOf(progress.output, exit);
}
