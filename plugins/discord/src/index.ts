import type { Channel } from '@rookery/plugin-sdk/channel';
import { definePluginEntry } from '@rookery/plugin-sdk/plugin-entry';
import { format } from './format.ts';

export const discord: Channel = {
  format,
  // A bot may make 50 requests a second. A chat's own limit comes with each answer, and is kept too.
  pace: { direct: 1000, group: 1000, bot: 25 },
  open: async (settings) => (await import('./bot.ts')).openBot(settings),
};

export default definePluginEntry({
  id: 'discord',
  register: (api) =>
    api.registerChannel({
      id: 'discord',
      channel: discord,
      label: 'Discord',
      secrets: [
        {
          name: 'bot_token',
          label: 'Bot token',
          hint: "From the application's Bot page.",
          pattern: /^[\w.-]+$/.source,
          variable: 'DISCORD_BOT_TOKEN',
        },
      ],
    }),
});
