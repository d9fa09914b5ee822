import { createHash } from 'node:crypto';
import { basename, join } from 'node:path';
import { clip, Name, RookeryError } from '@rookery/contracts';
import { replaceFile } from '../commands/saved-text.ts';
import { ifFound, serverUrl } from '../connection.ts';
import { WrongCall } from '../failure.ts';
import { createHome } from '../home.ts';
import type { Session } from '../session.ts';
import type { Format } from '../views/records.ts';
import { shortId } from '../views/words.ts';
import { clientConfig, type ClientName } from './client-config.ts';
import { planHook, planSkill, requireWritable, shellWord, type Planned } from './install.ts';
import { checkTools, realFolder } from './options.ts';

interface Options extends Format {
  client: ClientName;
  project?: string;
  agent?: string;
  tools?: string;
  save?: boolean;
  skill?: boolean;
  hook?: boolean;
  dir: string;
}

const NO_AGENTS = ['user', 'rookery'];

/** All that can be checked is checked before the token is made. */
export async function connect(session: Session, options: Options): Promise<void> {
  const { api, config: settings, out, err } = session;
  const { client, project, tools } = options;
  if (client !== 'claude-code' && (options.hook || options.save)) {
    throw new WrongCall('--hook and --save are for Claude Code. Leave them out for Cursor.');
  }
  if (project?.trim() === '') throw new WrongCall('--project: give a name, or leave it out.');
  await checkTools(tools);
  const folder = await realFolder(options.dir);
  const saved = options.save || options.hook ? savedPath(session, folder) : undefined;
  const plans: Planned[] = [];
  if (options.skill) plans.push(await planSkill(folder));
  if (options.hook && saved) plans.push(await planHook(folder, saved));
  for (const { file, text } of plans) if (text) await requireWritable(file);
  if (saved) await requireWritable(saved);
  const agent = await freeName(session, options);

  const { id, token } = await api.createToken({
    name: agent ? `${client} as ${agent}` : client,
    role: 'agent',
    project,
    agents: agent ? [agent] : undefined,
  });
  const config = clientConfig(client, { url: serverUrl(settings), token, project, agent, tools });
  try {
    if (saved) {
      createHome(settings);
      await replaceFile(saved, Buffer.from(`${JSON.stringify(config, null, 2)}\n`), 0o600);
    }
    for (const { file, text } of plans) if (text) await replaceFile(file, Buffer.from(text));
  } catch (error) {
    await api.revokeToken({ id });
    throw error;
  }

  if (options.json) {
    const installed = plans.map(({ file }) => file);
    return out.json({ config, token, token_id: id, saved: saved ?? null, installed });
  }
  if (options.save && saved) out.line(saved);
  else out.json(config);
  for (const { said } of plans) err.line(said);
  err.line(`It holds the new agent token ${shortId(id)}, so keep it out of your repository.`);
  if (client === 'cursor') return err.line('Merge it into ~/.cursor/mcp.json.');
  err.line(
    saved
      ? `Start Claude Code with: claude --mcp-config ${shellWord(saved)}`
      : 'Give it to "claude --mcp-config FILE" in a private file, such as --save writes.',
  );
}

/** One for each folder, and outside it, where no commit takes it along. */
function savedPath({ config }: Session, folder: string): string {
  const hash = createHash('sha256').update(folder).digest('hex').slice(0, 8);
  const name = clip(basename(folder), 40).replace(/[^\w.-]/g, '_');
  return join(config.ROOKERY_HOME, 'clients', `${name}-${hash}.json`);
}

/** A token for any other name could be made, and would be refused at each call. */
async function freeName(
  { api }: Session,
  { agent, project }: Options,
): Promise<string | undefined> {
  if (agent === undefined) return undefined;
  const { data: name, error } = Name.safeParse(agent);
  if (name === undefined) throw new WrongCall(`--agent: ${error?.issues[0]?.message}.`);
  if (NO_AGENTS.includes(name)) throw new WrongCall(`--agent: no agent can be named "${name}".`);

  const known = await ifFound(api.getAgent({ id: name, project }));
  const live = known?.terminated_at === null ? known : undefined;
  const soul = live ? undefined : await ifFound(api.getSoul({ name, project }));
  if (live?.kind !== 'hosted' && !(soul?.persistent && !soul.external)) return name;
  throw new RookeryError(
    'conflict',
    `"${name}" is the name of a hosted agent, and no token acts as one. Choose another.`,
  );
}
