import type { Channel } from '@rookery/plugin-sdk/channel';
import { definePluginEntry } from '@rookery/plugin-sdk/plugin-entry';
import { format } from './format.ts';

export const telegram: Channel = {
  format,
  // A group takes 20 messages a minute, and the gateway's burst of three is part of those.
  pace: { direct: 1000, group: 3600, bot: 35 },
  open: async (settings) => (await import('./bot.ts')).openBot(settings),
};

export default definePluginEntry({
  id: 'telegram',
  register: (api) =>
    api.registerChannel({
      id: 'telegram',
      channel: telegram,
      label: 'Telegram',
      secrets: [
        {
          name: 'bot_token',
          label: 'Bot token',
          hint: 'From @BotFather, like 123456:ABC.',
          pattern: /^\d+:[\w-]+$/.source,
          variable: 'TELEGRAM_BOT_TOKEN',
        },
        {
          name: 'webhook_secret',
          label: 'Webhook secret',
          hint: 'Make up 16 to 256 letters and digits. Without one, the bot polls.',
          pattern: /^[\w-]{16,256}$/.source,
        },
      ],
      webhook: { secret: 'webhook_secret' },
    }),
});
