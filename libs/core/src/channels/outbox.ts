import { toStorable } from '@rookery/contracts';
import type { Button } from '@rookery/plugin-sdk/channel';
import type { Rows } from '@rookery/platform/database';
import { v7 as uuidv7 } from 'uuid';
import { json } from '../operations/json-column.ts';
import type { Tx } from '../operations/transaction.ts';
import { nudge } from './channels.ts';

export type ChatRef = Pick<Rows.Chat, 'id' | 'tenant_id' | 'channel_id'>;

export interface WorkspaceFile {
  workspace: string;
  path: string;
}

export interface Saying {
  key: `${'request' | 'note' | 'file' | 'notice'}:${string}`;
  text: string;
  buttons?: Button[];
  file?: WorkspaceFile;
  awaits_reply?: boolean;
  request_id?: string;
}

/** Puts something in a chat's outbox, once for its key. */
export async function say(
  tx: Tx,
  chat: ChatRef,
  { text, buttons = [], file, ...fields }: Saying,
): Promise<void> {
  const place = { tenant_id: chat.tenant_id, channel_id: chat.channel_id, chat_id: chat.id };
  await tx.db.chatOutput.createMany({
    data: {
      ...place,
      ...fields,
      text: toStorable(text),
      buttons: json(buttons),
      file: file && json(file),
    },
    skipDuplicates: true,
  });
  nudge(tx, chat.channel_id);
}

export interface Answer {
  turn_id: string;
  text: string;
  draft: boolean;
  /** The text goes under the draft, and not in its place. */
  appends?: boolean;
}

/** Writes a turn's answer, in place of its draft if there is one. Nothing replaces a final answer. */
export async function answer(
  tx: Tx,
  chat: ChatRef,
  { turn_id, text, draft, appends = false }: Answer,
): Promise<void> {
  await tx.sql`
    INSERT INTO chat_outputs AS o (id, tenant_id, channel_id, chat_id, key, text, draft)
    VALUES (${uuidv7()}::uuid, ${chat.tenant_id}::uuid, ${chat.channel_id}::uuid, ${chat.id}::uuid,
            ${`answer:${turn_id}`}, ${toStorable(text)}, ${draft})
    ON CONFLICT (chat_id, key) DO UPDATE
    SET text = CASE WHEN ${appends} THEN o.text || E'\n\n' ELSE '' END || excluded.text,
        draft = excluded.draft, revision = o.revision + 1, status = 'queued', sent_at = NULL,
        position = CASE WHEN o.status = 'queued' THEN o.position ELSE excluded.position END
    WHERE o.draft`;
  nudge(tx, chat.channel_id);
}

/** Takes the buttons off a request's messages, and says what came of it. */
export async function closeCards(
  tx: Tx,
  channel_id: string,
  request_id: string,
  outcome: string,
): Promise<void> {
  const closed = await tx.sql`
    UPDATE chat_outputs
    SET text = text || E'\n\n' || ${outcome}, buttons = '[]', revision = revision + 1, status = 'queued', sent_at = NULL
    WHERE request_id = ${request_id}::uuid AND channel_id = ${channel_id}::uuid AND buttons <> '[]'
    RETURNING 1`;
  if (closed.length > 0) nudge(tx, channel_id);
}
