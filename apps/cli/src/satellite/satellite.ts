import { rm } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { clip } from '@rookery/contracts';
import { Scrubber, secretsIn } from '@rookery/platform';
import { replaceFile } from '../commands/saved-text.ts';
import { serverUrl, tokenOf } from '../connection.ts';
import { WrongCall } from '../failure.ts';
import { clientConfig } from '../outside/client-config.ts';
import { checkTools, realFolder } from '../outside/options.ts';
import type { Session } from '../session.ts';
import { findClaude } from './claude-process.ts';
import { Ledger } from './ledger.ts';
import type { SatelliteOptions } from './options.ts';
import { requireToken, ServerLink } from './server-link.ts';
import { watchForWork } from './watch.ts';

/** Runs until a signal, which is no failure, or until the server refuses it. */
export async function satellite(
  session: Session,
  moreArguments: string[],
  options: SatelliteOptions,
): Promise<void> {
  const [stray] = moreArguments;
  if (stray !== undefined && !stray.startsWith('-')) {
    throw new WrongCall(`"${stray}" is no option of Claude Code. Name the agent with --agent.`);
  }
  const ending = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => ending.abort());
  }
  try {
    await serve(session, moreArguments, options, ending.signal);
  } catch (error) {
    if (!ending.signal.aborted) throw error;
  }
}

async function serve(
  session: Session,
  moreArguments: string[],
  options: SatelliteOptions,
  signal: AbortSignal,
): Promise<void> {
  const { config, out } = session;
  const { tools, profile } = options;
  await checkTools(tools);
  const [url, token] = [serverUrl(config), requireToken(tokenOf(config))];
  const folder = await realFolder(options.dir);
  const program = await findClaude(options.claude);

  const link = new ServerLink(session);
  const started = await link.call(signal, (api, call) =>
    api.startSatellite({ agent: options.agent, project: options.project, profile }, call),
  );
  const whose = { agent: started.agent, project: started.project };
  const home = join(config.ROOKERY_HOME, 'satellites', started.agent_id);
  const ledger = await Ledger.open(home, whose.agent);

  // In a file, since every user of a machine can read a command line.
  const mcpConfig = join(home, 'mcp.json');
  const server = clientConfig('claude-code', { url, token, tools, ...whose }, { alwaysLoad: true });
  await replaceFile(mcpConfig, Buffer.from(JSON.stringify(server)), 0o600);
  try {
    out.line(
      `Running "${whose.agent}" (project ${whose.project}, profile ${started.profile}) in ${folder}. Ctrl-C ends it.`,
    );
    await watchForWork({
      ...{ options, whose, program, moreArguments, folder, mcpConfig, link, ledger, out, signal },
      machine: clip(options.machine?.trim() || hostname(), 100),
      scrubber: new Scrubber([token, ...secretsIn(config.env)]),
    });
  } finally {
    await rm(mcpConfig, { force: true });
  }
}
