import type { Channel } from '@rookery/plugin-sdk/channel';
import { definePluginEntry } from '@rookery/plugin-sdk/plugin-entry';
import { formatMarkdown } from '@rookery/plugin-sdk/markdown';
import { richText } from './format.ts';

export const slack: Channel = {
  format: (markdown) => formatMarkdown(markdown, richText),
  // A channel takes one post a second, and the whole workspace 50 edits a minute.
  pace: { direct: 1000, group: 1000, bot: 1200 },
  open: async (settings) => (await import('./bot.ts')).openBot(settings),
};

export default definePluginEntry({
  id: 'slack',
  register: (api) =>
    api.registerChannel({
      id: 'slack',
      channel: slack,
      label: 'Slack',
      secrets: [
        {
          name: 'bot_token',
          label: 'Bot token',
          hint: 'It starts with xoxb-.',
          pattern: /^xox[\w.-]+$/.source,
          variable: 'SLACK_BOT_TOKEN',
        },
        {
          name: 'app_token',
          label: 'App token',
          hint: 'For Socket Mode. It starts with xapp-.',
          pattern: /^xapp-[\w.-]+$/.source,
          variable: 'SLACK_APP_TOKEN',
        },
        {
          name: 'signing_secret',
          label: 'Signing secret',
          hint: 'For events over HTTP, without an app token.',
          pattern: /^[\x21-\x7e]+$/.source,
          variable: 'SLACK_SIGNING_SECRET',
        },
      ],
      oneOf: ['app_token', 'signing_secret'],
      webhook: { secret: 'signing_secret', socket: 'app_token' },
      repliesOpenThreads: true,
    }),
});
