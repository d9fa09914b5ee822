import { bundledPlugins } from '@rookery/plugin-host';
import type { Config, Platform } from '@rookery/platform';
import type { Rows } from '@rookery/platform/database';
import { transact } from '../operations/transaction.ts';
import { DEFAULT_PROJECT } from '../projects/projects.ts';
import { announceChannel, DEFAULT_AGENT, latestEvent } from './channels.ts';
import { describeSecrets, secretsInEnvironment } from './secrets.ts';

export type EnvironmentBot = Pick<
  Rows.Channel,
  'kind' | 'token_hash' | 'has_webhook' | 'allowed_users' | 'allowed_chats'
>;

/** Throws, and names the variable, if one is set up wrongly. */
export async function botsInEnvironment(config: Config): Promise<EnvironmentBot[]> {
  const kinds = (await bundledPlugins()).flatMap(({ registrations }) => registrations.channels);
  return kinds.flatMap((offered) => {
    const [kind, secrets] = [offered.id, secretsInEnvironment(config, offered)];
    if (!secrets) return [];
    const list = (name: string): string[] =>
      (config.env[`${kind.toUpperCase()}_ALLOWED_${name}`] ?? '').split(/[\s,]+/).filter(Boolean);
    const described = describeSecrets(offered, secrets, ({ variable, name }) => variable ?? name);
    return { kind, ...described, allowed_users: list('USERS'), allowed_chats: list('CHANNELS') };
  });
}

/** Gives such a bot its row in the first tenant. What people have set there, such as its agent, stays. */
export async function registerBot(platform: Platform, bot: EnvironmentBot): Promise<void> {
  const { id: project_id, tenant_id } = await platform.database.db.project.findFirstOrThrow({
    where: { name: DEFAULT_PROJECT, tenant: { is_first: true } },
  });
  await transact(platform, tenant_id, async (tx) => {
    await tx.lockProject(project_id);
    // A bot that was added by hand and now has its token in the environment stays the same bot.
    const known =
      (await tx.db.channel.findFirst({ where: { tenant_id, token_hash: bot.token_hash } })) ??
      (await tx.db.channel.findFirst({ where: { tenant_id, kind: bot.kind, secrets: null } }));
    if (known) {
      const note = known.token_hash === bot.token_hash ? undefined : null;
      await tx.db.channel.update({
        where: { id: known.id },
        data: { ...bot, secrets: null, note },
      });
      return announceChannel(tx, known.id);
    }
    const isTaken = await tx.db.channel.count({ where: { tenant_id, name: bot.kind } });
    const name = isTaken ? `${bot.kind}-env` : bot.kind;
    const data = {
      ...bot,
      tenant_id,
      name,
      project_id,
      agent: DEFAULT_AGENT,
      events_after: await latestEvent(tx),
    };
    announceChannel(tx, (await tx.db.channel.create({ data })).id);
  });
}
