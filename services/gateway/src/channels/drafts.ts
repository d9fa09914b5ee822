import type { TurnDelta } from '@rookery/contracts';
import { ReplyText } from '@rookery/core';
import { writeDraft, type Running } from '@rookery/core/channels';
import type { Bot } from '@rookery/plugin-sdk/channel';
import type { Platform } from '@rookery/platform';
import type { Rows } from '@rookery/platform/database';
import { placeOf } from './courier.ts';

const TYPING_MS = 4000;

/** A delta can come before the event that says whose turn it is, but not by this much. */
const UNCLAIMED_MS = 10_000;

interface Live {
  reply: ReplyText;
  heardAt: number;
  /** Set once the turn is known to answer a chat of this bot. */
  chat?: Rows.Chat;
  written?: string;
  typedAt?: number;
}

/** Shows running turns in their chats: that the agent types, and its answer as it grows. */
export class Drafts {
  private readonly platform: Platform;
  private readonly bot: Bot;
  private readonly turns = new Map<string, Live>();

  constructor(platform: Platform, bot: Bot) {
    this.platform = platform;
    this.bot = bot;
  }

  hear(delta: TurnDelta): void {
    // Only a reply's start is worth keeping of a turn that may be nobody's.
    if (delta.at === 0 || this.turns.has(delta.turn_id))
      this.liveOf(delta.turn_id).reply.take(delta);
  }

  begin({ turn_id, chat }: Running): void {
    const live = this.liveOf(turn_id);
    live.chat = chat;
    this.type(live);
  }

  end(turnId: string): void {
    this.turns.delete(turnId);
  }

  async write(channel: Rows.Channel): Promise<void> {
    for (const [id, live] of this.turns) {
      const { chat, reply, heardAt, written } = live;
      if (!chat && performance.now() - heardAt > UNCLAIMED_MS) this.turns.delete(id);
      if (!chat) continue;
      this.type(live);
      if (!reply.text.trim() || reply.text === written) continue;
      live.written = reply.text;
      await writeDraft(this.platform, channel, { turn_id: id, chat }, reply.text);
    }
  }

  private liveOf(turnId: string): Live {
    const live = this.turns.get(turnId) ?? { reply: new ReplyText(), heardAt: performance.now() };
    this.turns.set(turnId, live);
    return live;
  }

  private type(live: Live): void {
    if (!live.chat || performance.now() - (live.typedAt ?? -Infinity) < TYPING_MS) return;
    live.typedAt = performance.now();
    this.bot
      .showTyping(placeOf(live.chat))
      .catch((err: unknown) => this.platform.log.debug({ err }, 'Typing was not shown'));
  }
}
