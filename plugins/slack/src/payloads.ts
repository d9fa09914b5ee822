import { z } from 'zod';

// Only what the bot reads of each payload. Whatever matches none of these is not for it.

const SharedFile = z.object({
  id: z.string(),
  name: z.string().nullish(),
  size: z.number().nullish(),
  subtype: z.string().nullish(),
  mimetype: z.string().nullish(),
  is_external: z.boolean().nullish(),
  url_private: z.string().nullish(),
});
export type SharedFile = z.infer<typeof SharedFile>;

const Attachment = z.object({
  is_share: z.boolean().nullish(),
  is_msg_unfurl: z.boolean().nullish(),
  text: z.string().nullish(),
  files: z.array(SharedFile).nullish(),
});

const Message = z.object({
  type: z.enum(['message', 'app_mention']),
  /** The other subtypes are edits, deletions and Slack's own notices. */
  subtype: z.enum(['file_share', 'thread_broadcast', 'me_message']).nullish(),
  /** An edit that adds a mention comes as an `app_mention` with this. */
  edited: z.unknown().optional(),
  bot_id: z.string().nullish(),
  channel: z.string(),
  user: z.string(),
  ts: z.string(),
  thread_ts: z.string().nullish(),
  parent_user_id: z.string().nullish(),
  text: z.string().nullish(),
  files: z.array(SharedFile).nullish(),
  attachments: z.array(Attachment).nullish(),
});
export type Message = z.infer<typeof Message>;

export const MessageCallback = z.object({ type: z.literal('event_callback'), event: Message });

export const Press = z.object({
  type: z.literal('block_actions'),
  user: z.object({ id: z.string() }),
  channel: z.object({ id: z.string() }),
  message: z.object({ ts: z.string(), thread_ts: z.string().nullish() }),
  actions: z.tuple([z.object({ value: z.string(), action_ts: z.string() })], z.unknown()),
});
export type Press = z.infer<typeof Press>;

export const SlashCommand = z.object({
  command: z.string(),
  text: z.string().default(''),
  channel_id: z.string(),
  user_id: z.string(),
  trigger_id: z.string(),
});
export type SlashCommand = z.infer<typeof SlashCommand>;

export const UrlVerification = z.object({
  type: z.literal('url_verification'),
  challenge: z.string(),
});

/** By its id, since only some payloads name the kind of conversation. */
export function isDirect(chat: string): boolean {
  return chat.startsWith('D');
}
