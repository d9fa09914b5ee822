import { hash } from 'node:crypto';
import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { messageOf, RookeryError } from '@rookery/contracts';
import { readWorkspaceFile } from '@rookery/core';
import {
  beginCall,
  recordParts,
  recordSent,
  recordSetback,
  type Output,
  type Part,
  type Setback,
  type WorkspaceFile,
} from '@rookery/core/channels';
import { ChannelError, type Button, type Outgoing, type Place } from '@rookery/plugin-sdk/channel';
import type { Platform } from '@rookery/platform';
import { isOutage, type Rows } from '@rookery/platform/database';
import type { Opened } from './open-bot.ts';
import { Pace } from './pace.ts';
import { pause, persist } from './pause.ts';

/** This gateway no longer holds the bot. Its successor goes on from what is recorded. */
class LetGo extends Error {}

/** Makes a chat show what its outbox says, by sending, editing and removing messages. */
export class Courier {
  private readonly platform: Platform;
  private readonly channel: Rows.Channel;
  private readonly opened: Opened;
  private readonly signal: AbortSignal;
  private readonly pace: Pace;

  constructor(platform: Platform, channel: Rows.Channel, opened: Opened, signal: AbortSignal) {
    this.platform = platform;
    this.channel = channel;
    this.opened = opened;
    this.signal = signal;
    this.pace = new Pace(opened.plugin.pace);
  }

  /** False means that its chat must wait. */
  async deliver(output: Output): Promise<boolean> {
    const { platform } = this;
    if (output.next_at && output.next_at.getTime() > Date.now()) return false;
    try {
      await (output.file ? this.sendFile(output) : this.showText(output));
    } catch (error) {
      if (error instanceof LetGo) return false;
      if (isOutage(error)) throw error;
      const setback = this.setbackOf(error);
      if (setback.retryAfterMs) this.pace.hold(setback.retryAfterMs, performance.now());
      await recordSetback(platform, output, setback);
      return true;
    }
    await recordSent(platform, output);
    return true;
  }

  private async showText(output: Output): Promise<void> {
    const { bot, plugin } = this.opened;
    const place = placeOf(output.chat);
    const pieces = await plugin.format(output.text);
    const parts = output.parts as unknown as Part[];
    for (const [index, piece] of pieces.entries()) {
      const isLast = index === pieces.length - 1;
      const buttons = isLast ? (output.buttons as unknown as Button[]) : [];
      const shown = digest(piece.markup, buttons);
      const part = parts[index];
      if (part?.hash === shown) continue;

      const message = {
        piece,
        buttons,
        key: digest(output.id, index, part?.id),
        awaitsReply: isLast && output.awaits_reply,
      };
      const edited = part && (await this.edit(output, part, message));
      parts[index] = {
        id: edited ? part.id : await this.sendOnce(output, () => bot.send(place, message)),
        hash: shown,
      };
      await this.record(output, parts);
    }
    // A draft can be longer than the answer that replaces it.
    for (const { id } of parts.slice(pieces.length).reverse()) {
      await this.awaitTurn(output);
      await bot.remove(place, id).catch(unlessGone);
      parts.pop();
      await this.record(output, parts);
    }
  }

  /** False if somebody has deleted the message. */
  private async edit(output: Output, { id }: Part, message: Outgoing): Promise<boolean> {
    await this.awaitTurn(output);
    return this.opened.bot.edit(placeOf(output.chat), id, message).then(() => true, unlessGone);
  }

  private async sendFile(output: Output): Promise<void> {
    if ((output.parts as unknown[]).length > 0) return;
    const { bus, config } = this.platform;
    const { workspace, path } = output.file as unknown as WorkspaceFile;
    const { size, chunks } = await readWorkspaceFile(bus, workspace, path);
    const max = config.ROOKERY_MAX_UPLOAD_BYTES;
    if (size > max)
      throw new RookeryError('too_large', `It is over ${max} bytes (ROOKERY_MAX_UPLOAD_BYTES).`);
    const file = { name: basename(path), bytes: await buffer(chunks), key: digest(output.id) };
    await this.sendOnce(output, () => this.opened.bot.sendFile(placeOf(output.chat), file));
    await this.record(output, [{ id: '', hash: '' }]);
  }

  private async sendOnce<T>(output: Output, send: () => Promise<T>): Promise<T> {
    await this.awaitTurn(output, true);
    return send();
  }

  /** The service has the message, so forgetting that would send it twice. */
  private record(output: Output, parts: Part[]): Promise<void> {
    return persist(this.signal, () => recordParts(this.platform, output, parts));
  }

  private async awaitTurn(output: Output, isSend = false): Promise<void> {
    const { chat } = output;
    await pause(
      this.pace.inChat(chat.external_id, chat.sender !== null, performance.now()),
      this.signal,
    );
    await pause(this.pace.inAll(performance.now()), this.signal);
    // A process that was frozen learns only from the database that it has been replaced.
    if (this.signal.aborted || !(await beginCall(this.platform, this.channel, output, isSend)))
      throw new LetGo();
  }

  private setbackOf(err: unknown): Setback {
    const problem = messageOf(err);
    if (err instanceof RookeryError)
      return { problem, lasting: err.code !== 'unavailable', uncertain: false };
    if (err instanceof ChannelError) {
      const { trouble, retryAfterMs } = err;
      const lasting = trouble === 'refused' || trouble === 'gone';
      return {
        problem,
        lasting,
        retryAfterMs,
        uncertain: trouble === 'passing' && retryAfterMs === undefined,
      };
    }
    this.platform.log.error({ err, channel: this.channel.name }, 'A message could not be sent');
    return { problem: 'Rookery failed on it; its log says why.', lasting: true, uncertain: true };
  }
}

export function placeOf({ external_id, topic }: Rows.Chat): Place {
  return { chat: external_id, topic };
}

function digest(...values: unknown[]): string {
  return hash('sha256', JSON.stringify(values), 'base64url').slice(0, 22);
}

function unlessGone(error: unknown): false {
  if (error instanceof ChannelError && error.trouble === 'gone') return false;
  throw error;
}
