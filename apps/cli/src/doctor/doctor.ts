import { messageOf, RookeryError } from '@rookery/contracts';
import type { Config } from '@rookery/platform';
import { loadConfig } from '../settings.ts';
import { Output, toned, type Tone } from '../terminal/output.ts';
import type { Format } from '../views/records.ts';
import { count } from '../views/words.ts';
import { checkChannels } from './channels.ts';
import { failure, ok, type Finding } from './finding.ts';
import { checkEmbeddings, checkVaults } from './knowledge.ts';
import { checkFiles, checkHome, checkNode, checkSandbox } from './machine.ts';
import { checkModel } from './model.ts';
import { checkServer } from './server.ts';
import { checkDatabase, checkNats, checkRedis } from './stores.ts';

type Check = () => Finding | Finding[] | Promise<Finding | Finding[]>;

const TONES: Record<Finding['status'], Tone> = { ok: 'green', warning: 'yellow', failure: 'red' };

export async function doctor({ json }: Format): Promise<void> {
  const out = new Output(process.stdout);
  const { checks, secrets } = plan();
  const findings: ({ check: string } & Finding)[] = [];
  // One at a time: loading the code of one check would use up the time that another has to answer.
  for (const [check, run] of Object.entries(checks)) {
    for (const { status, message: said } of await attempt(run)) {
      const message = secrets.reduce((text, secret) => text.replaceAll(secret, '[secret]'), said);
      findings.push({ check, status, message });
      if (json) continue;
      out.fields([[toned(TONES[status], status.padEnd(9) + check.padEnd(8)), message]], 0);
    }
  }
  if (json) out.json(findings);

  const failures = findings.filter(({ status }) => status === 'failure').length;
  if (failures > 0) throw new RookeryError('conflict', `${count(failures, 'failure')} to mend.`);
}

function plan(): { checks: Record<string, Check>; secrets: string[] } {
  let config: Config;
  try {
    config = loadConfig();
  } catch (error) {
    const problem = `${messageOf(error)}\nMend that in the environment or in .env; the other checks need it.`;
    return { checks: { node: checkNode, settings: () => failure(problem) }, secrets: [] };
  }
  return {
    secrets: secretsOf(config),
    checks: {
      node: checkNode,
      settings: () => ok('The variables that are set are valid.'),
      home: () => checkHome(config),
      database: () => checkDatabase(config),
      redis: () => checkRedis(config),
      nats: () => checkNats(config),
      server: () => checkServer(config),
      bots: () => checkChannels(config),
      vaults: () => checkVaults(config),
      sandbox: () => checkSandbox(config),
      files: () => checkFiles(config),
      model: () => checkModel(config),
      search: () => checkEmbeddings(config),
    },
  };
}

async function attempt(check: Check): Promise<Finding[]> {
  try {
    return [await check()].flat();
  } catch (error) {
    return [failure(messageOf(error))];
  }
}

/** No check prints a secret, but a server's error may quote one. A short one would garble words. */
function secretsOf({ env }: Config): string[] {
  return Object.entries(env)
    .map(([name, value = '']) =>
      /KEY|TOKEN|SECRET|PASSWORD/.test(name) ? value : (URL.parse(value)?.password ?? ''),
    )
    .filter((secret) => secret.length > 8);
}
