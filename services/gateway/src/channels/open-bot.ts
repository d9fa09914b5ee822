import { reader } from '@rookery/core';
import { CHAT_COMMANDS, kindOf, secretsOf, webhookUrlOf } from '@rookery/core/channels';
import { localHost } from '@rookery/core/plugins';
import { hostedChannel, type HostedChannel } from '@rookery/plugin-host';
import type { Bot } from '@rookery/plugin-sdk/channel';
import type { Platform } from '@rookery/platform';
import type { Rows } from '@rookery/platform/database';

export interface Opened {
  plugin: HostedChannel;
  bot: Bot;
}

/** Only the operator names a service's address, so no tenant can point the gateway elsewhere. */
export async function openBot(platform: Platform, channel: Rows.Channel): Promise<Opened> {
  const { config } = platform;
  const kind = await kindOf(reader(platform, channel.tenant_id), channel.kind);
  const plugin = await hostedChannel(kind.id, () => localHost(platform, kind.plugin.ref));
  const bot = await plugin.open({
    secrets: secretsOf(platform, channel, kind),
    apiUrl: config.env[`${kind.id.toUpperCase()}_API_URL`],
    webhookUrl: config.ROOKERY_URL && webhookUrlOf(config, channel),
    commands: CHAT_COMMANDS,
  });
  return { plugin, bot };
}
