import { readBytes } from '@rookery/api';
import { Id, RookeryError } from '@rookery/contracts';
import { explain } from '@rookery/core';
import { storeInput, WEBHOOK_PATH } from '@rookery/core/channels';
import type { Bot } from '@rookery/plugin-sdk/channel';
import type { Rows } from '@rookery/platform/database';
import { sendError } from '@rookery/platform/service';
import type { FastifyInstance } from 'fastify';
import type { Gateway } from '../gateway.ts';
import { openBot } from './open-bot.ts';

/** Any gateway takes a service's call and stores what it brings. The bot's holder then acts on it. */
export function addWebhooks(app: FastifyInstance, { platform }: Gateway): void {
  const bots = new Map<string, { version: string; bot: Bot }>();
  async function botOf(channel: Rows.Channel): Promise<Bot> {
    const version = `${channel.revision} ${channel.token_hash}`;
    const known = bots.get(channel.id);
    if (known?.version === version) return known.bot;
    const { bot } = await openBot(platform, channel);
    bots.set(channel.id, { version, bot });
    return bot;
  }

  app.setErrorHandler((error, _, reply) => sendError(reply, explain(error), platform.log));
  app.post<{ Params: { id: string } }>(
    `${WEBHOOK_PATH}/:id`,
    async ({ params: { id }, headers, raw }, reply) => {
      const where = { id, enabled: true, has_webhook: true };
      const channel =
        Id.safeParse(id).success && (await platform.database.db.channel.findFirst({ where }));
      const bot = channel && (await botOf(channel));
      if (!channel || !bot || !bot.answerWebhook)
        throw new RookeryError('not_found', 'No bot takes calls at this address.');

      const body = await readBytes(raw, platform.config, 'ROOKERY_MAX_BODY_BYTES');
      const answer = await bot.answerWebhook(
        { headers, body },
        { receive: (incoming) => storeInput(platform, channel, incoming) },
      );
      return reply
        .status(answer.status)
        .headers({
          'content-type': 'text/plain; charset=utf-8',
          'x-content-type-options': 'nosniff',
        })
        .send(answer.body ?? '');
    },
  );
}
