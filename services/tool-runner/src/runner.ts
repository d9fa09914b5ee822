import { randomBytes } from 'node:crypto';
import {
  ANY_RUNNER,
  oneRunner,
  pluginsInUse,
  releaseScope,
  RookeryError,
} from '@rookery/contracts';
import { Hosts } from '@rookery/plugin-host';
import type { Basics } from '@rookery/platform';
import { Browsers } from './browser/browsers.ts';
import { Calls } from './calls/calls.ts';
import { Homes } from './calls/homes.ts';
import { Ledger } from './calls/ledger.ts';
import { McpConnections } from './mcp/connections.ts';
import { Guard } from './network/guard.ts';
import { answerPluginCall, receiveCode } from './plugins/answer.ts';
import { Processes } from './processes/processes.ts';
import { detectSandbox } from './sandbox/detect.ts';
import { runTool } from './tools/run-tool.ts';
import { diffFile } from './versions/diff-file.ts';
import { VersionKeeper } from './versions/keeper.ts';
import { checkVolume, prepareVolume, pruneVolume } from './volume.ts';
import { deleteFile, download, listFolder, listTree, upload } from './workspace/transfers.ts';
import { Workspace } from './workspace/workspace.ts';

const PRUNE_EVERY_MS = 6 * 3_600_000;

export interface Runner {
  name: string;
  /** Rejects while calls could not be recorded, and so could not run. */
  checkVolume(): Promise<void>;
  /** Takes no new calls, gives running ones `drainMs` to finish, then ends them. */
  stop(drainMs?: number): Promise<void>;
}

export async function startRunner({ config, log, bus }: Basics): Promise<Runner> {
  const sandbox = await detectSandbox(config);
  if (sandbox.sandbox === 'unavailable') {
    if (config.ROOKERY_SANDBOX === 'bubblewrap') {
      throw new RookeryError(
        'unavailable',
        `ROOKERY_SANDBOX is "bubblewrap", but there is no sandbox. ${sandbox.reason} ` +
          'Or set ROOKERY_SANDBOX=auto, to have a person approve each command.',
      );
    }
    log.warn(`Each command will wait for a person's approval. ${sandbox.reason}`);
  }

  const name = randomBytes(8).toString('hex');
  const volume = await prepareVolume(config.ROOKERY_HOME);
  const kept = { processes: new Processes(), browsers: new Browsers(), mcp: new McpConnections() };
  const hosts = new Hosts({ config, log });
  const ledger = new Ledger(volume.calls);
  const homes = new Homes(volume.homes, name);
  const around = {
    ...{ config, log, kept, hosts },
    launcher: sandbox.launcher,
    guard: new Guard(config.ROOKERY_ALLOWED_ADDRESSES),
    versions: new VersionKeeper(log),
  };
  const calls = new Calls({
    runner: name,
    ledger,
    homes,
    commandsNeedApproval: sandbox.sandbox === 'unavailable',
    run: (call, given) => runTool(call, given, { ...around, volume }),
    log,
  });

  // Its own subjects come first and go last: they must answer for as long as it has a call.
  const own = await Promise.all([
    bus.subscribe(releaseScope, ({ scope }) =>
      Promise.all(Object.values(kept).map((one) => one.release(scope))),
    ),
    bus.serve(oneRunner(name).run, (call) => calls.run(call, undefined)),
    bus.serve(oneRunner(name).ask, ({ call_id, ask, offset }) =>
      calls.proxyOf(call_id).read(ask, offset),
    ),
    bus.serve(oneRunner(name).answer, ({ call_id, ask, ...part }) => {
      calls.proxyOf(call_id).write(ask, part);
      return {};
    }),
    bus.subscribe(pluginsInUse, ({ keys, digests }) =>
      Promise.all([hosts.keep(({ key }) => keys.includes(key)), hosts.code.prune(digests)]),
    ),
    bus.serve(oneRunner(name).lacks, ({ digests }) => ({
      digests: digests.filter((digest) => !hosts.code.has(digest)),
    })),
    bus.serve(oneRunner(name).supply, (chunk) => receiveCode(hosts, chunk)),
    bus.serve(oneRunner(name).plugin, (call) => answerPluginCall(hosts, volume, call)),
    bus.serve(oneRunner(name).wait, ({ call_id }) => calls.wait(call_id)),
    bus.serve(oneRunner(name).cancel, ({ call_id }) => calls.cancel(call_id).then(() => ({}))),
  ]);
  const shared = await Promise.all([
    bus.serve(ANY_RUNNER.run, ({ lost_runner, ...call }) => calls.run(call, lost_runner)),
    bus.serve(ANY_RUNNER.cancel, async ({ call_id }) => ({ runner: await calls.cancel(call_id) })),
    bus.serve(ANY_RUNNER.status, async ({ call_id }) => ({
      ...(call_id && { has_call: Boolean(await ledger.claimOf(call_id)) }),
      runner: name,
      sandbox: sandbox.sandbox,
      reason: sandbox.reason,
    })),
    bus.serve(ANY_RUNNER.home, async ({ scope, lost_runner }) => ({
      runner: scope ? await homes.settle(scope, lost_runner) : name,
    })),
    bus.serve(ANY_RUNNER.mcpTools, async ({ server, workspace }) =>
      kept.mcp.listTools(server, { ...around, workspace: await Workspace.open(volume, workspace) }),
    ),
    bus.serve(ANY_RUNNER.download, (request) => download(volume, request)),
    bus.serve(ANY_RUNNER.upload, (request) => upload(volume, request)),
    bus.serve(ANY_RUNNER.list, (request) => listFolder(volume, request)),
    bus.serve(ANY_RUNNER.tree, (request) => listTree(volume, request)),
    bus.serve(ANY_RUNNER.diff, (request) => diffFile(volume, request)),
    bus.serve(ANY_RUNNER.delete, (request) => deleteFile(volume, request)),
  ]);

  const stopping = new AbortController();
  const prune = (): Promise<void> =>
    pruneVolume(volume, stopping.signal).catch((err: unknown) => {
      log.warn({ err }, 'Old call records and file versions could not be pruned');
    });
  let pruning = prune();
  const timer = setInterval(() => void (pruning = prune()), PRUNE_EVERY_MS).unref();
  log.debug({ runner: name, sandbox: sandbox.sandbox }, 'The tool-runner is ready');

  return {
    name,
    checkVolume: () => checkVolume(volume, name),
    async stop(drainMs = config.ROOKERY_DRAIN_SECONDS * 1000) {
      for (const leave of shared.splice(0)) leave();
      clearInterval(timer);
      stopping.abort();
      await Promise.all([calls.drain(drainMs), pruning]);
      await Promise.all(Object.values(kept).map((one) => one.stop()));
      for (const leave of own.splice(0)) leave();
      await hosts.stop();
    },
  };
}
