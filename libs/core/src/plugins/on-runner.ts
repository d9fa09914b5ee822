import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  ANY_RUNNER,
  oneRunner,
  PLUGIN_LOAD_MS,
  RookeryError,
  RUNNER_MESSAGE_BYTES,
  storable,
  type PluginCall,
} from '@rookery/contracts';
import { NoAnswer, type Platform } from '@rookery/platform';
import { askRunner } from '../runner/index.ts';
import { storedCode } from './local.ts';

const ALIVE_MS = 3000;
const UNPACK_MS = 120_000;

type Code = (digest: string) => AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

interface Route {
  /** The thread whose runner it should be, since a plugin may keep state for it in memory. */
  scope?: string;
  /** For a plugin that is not stored yet. */
  code?: Code;
}

/** A runner has no database and never asks, so whoever calls brings it the code that it lacks. */
export async function supply(
  platform: Platform,
  runner: string,
  digests: string[],
  code?: Code,
): Promise<void> {
  const subjects = oneRunner(runner);
  const lacking = await platform.bus.request(subjects.lacks, { digests }, ALIVE_MS);
  for (const digest of lacking.digests) {
    const send = (upload_id: string, bytes: Uint8Array, last: boolean): Promise<unknown> =>
      platform.bus.request(
        subjects.supply,
        { digest, upload_id, last, base64: Buffer.from(bytes).toString('base64') },
        last ? UNPACK_MS : undefined,
      );
    const upload = randomUUID();
    for await (const chunk of code?.(digest) ?? storedCode(platform, digest))
      await send(upload, chunk, false);
    await send(upload, new Uint8Array(), true);
  }
}

/** Finds a runner that answers and has the code. */
export async function reachRunner(
  platform: Platform,
  digests: string[],
  { scope, code }: Route = {},
): Promise<string> {
  const { bus } = platform;
  let silent: { runner: string; since: number } | undefined;
  for (let lost_runner: string | undefined, losses = 0; losses < 5;) {
    const { runner } = await askRunner(bus, ANY_RUNNER.home, { scope, lost_runner }, ALIVE_MS);
    try {
      await supply(platform, runner, digests, code);
      return runner;
    } catch (error) {
      if (!(error instanceof NoAnswer)) throw error;
    }
    if (silent?.runner !== runner) silent = { runner, since: performance.now() };
    if (performance.now() - silent.since >= bus.graceMs)
      [lost_runner, losses] = [runner, losses + 1];
    else await sleep(bus.graceMs / 20);
  }
  throw new RookeryError('unavailable', 'No tool-runner answers. Check that one is running.');
}

/** Sends the call once. If its runner dies with it, that is its failure. */
export async function callAt(
  { bus }: Platform,
  runner: string,
  call: PluginCall,
): Promise<unknown> {
  if (Buffer.byteLength(JSON.stringify(call)) > RUNNER_MESSAGE_BYTES)
    throw new RookeryError(
      'too_large',
      `What it should be given is over ${RUNNER_MESSAGE_BYTES} bytes.`,
    );
  try {
    const patience = PLUGIN_LOAD_MS + call.timeout_ms + 2 * ALIVE_MS;
    return storable((await bus.request(oneRunner(runner).plugin, call, patience)).value);
  } catch (error) {
    if (!(error instanceof NoAnswer)) throw error;
    throw new RookeryError('unavailable', 'Its tool-runner stopped answering.', {
      no_runner: true,
    });
  }
}

export async function callOnRunner(
  platform: Platform,
  call: PluginCall,
  route?: Route,
): Promise<unknown> {
  const { digest } = call.plugin;
  const runner = await reachRunner(platform, digest ? [digest] : [], route).catch(
    (error: unknown) => {
      if (!(error instanceof RookeryError) || error.code !== 'unavailable') throw error;
      throw new RookeryError(error.code, error.message, { no_runner: true });
    },
  );
  return callAt(platform, runner, call);
}
