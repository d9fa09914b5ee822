import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { all, ApiError, type StreamEvent } from '@rookery/client';
import { within } from '@rookery/platform';
import { explain } from '../connection.ts';
import { report } from '../failure.ts';
import { runChatCommand } from '../plugins/commands.ts';
import type { Session } from '../session.ts';
import { toned } from '../terminal/output.ts';
import { printNotice } from '../views/request.ts';
import { count } from '../views/words.ts';
import { choicesFor } from './completion.ts';
import { findThread, hasEnded, printTurn, stopTurn, type Chat } from './history.ts';
import { LiveTurns } from './live-turns.ts';
import { loadScreen, type Listener, type Screen } from './screen.ts';
import {
  isKnownCommand,
  isSlashCommand,
  runSlashCommand,
  type Conversation,
} from './slash-commands.ts';

/** Runs the prompt until the person leaves, or `signal` aborts. */
export async function openPrompt(shell: Session, chat: Chat, signal?: AbortSignal): Promise<void> {
  const leaving = new AbortController();
  const left = AbortSignal.any([leaving.signal, ...(signal ? [signal] : [])]);
  const openScreen = await loadScreen(join(shell.config.ROOKERY_HOME, 'history'));
  const prompt = new Prompt(shell, chat, openScreen, () => leaving.abort());
  const onConnection = (isConnected: boolean): void => prompt.setAway(!isConnected);
  const events = shell.api.events({ deltas: true, signal: left, onConnection });
  const closed = new Promise((resolve) => left.addEventListener('abort', resolve));
  try {
    // A call to a server that hangs must not keep the person from leaving.
    await Promise.race([prompt.follow(events, left), closed]);
  } catch (error) {
    if (!left.aborted) throw error;
  } finally {
    leaving.abort();
    prompt.screen.close();
    // A message that was typed just before Ctrl-D is still sent.
    await within(2000, prompt.queue);
  }
}

class Prompt implements Conversation {
  chat: Chat;
  readonly screen: Screen;
  readonly leave: () => void;
  private readonly session: Session;
  private turns: LiveTurns;
  private requests = new Set<string>();
  private isAway = false;
  private readonly greeted = Promise.withResolvers<void>();
  /** What the person asks for is done in order, so Ctrl-C finds the turn that was just sent. */
  queue = this.greeted.promise;
  private queued = 0;
  private cancelling: Promise<void> | undefined;
  /** Events and changes of chat take turns, so that nothing of one chat is shown in the next. */
  private showing: Promise<unknown> = Promise.resolve();

  constructor(shell: Session, chat: Chat, open: (listener: Listener) => Screen, leave: () => void) {
    this.chat = chat;
    this.leave = leave;
    this.screen = open({
      submit: (text) => this.enqueue(() => this.submit(text)),
      interrupt: () => this.interrupt(),
      leave,
      complete: (typed) => choicesFor(this.session, this, typed),
    });
    const { out } = this.screen;
    this.session = { ...shell, out, err: out, prefix: '/' };
    this.turns = new LiveTurns(shell.api, chat, this.screen);
  }

  async follow(events: AsyncGenerator<StreamEvent>, signal: AbortSignal): Promise<void> {
    try {
      // The first event says that the stream is open. From here on nothing is missed.
      if ((await events.next()).done) return;
      await this.greet();
    } finally {
      this.greeted.resolve();
    }
    for await (const event of events) await this.take(event, signal);
  }

  setAway(isAway: boolean): void {
    this.isAway = isAway;
    this.showStatus();
  }

  /** Says where things stand in a chat: the last answer, and the turns that are still open. */
  switchTo(chat: Chat, hint = ''): Promise<void> {
    return this.show(async () => {
      const { api, out } = this.session;
      const { agent, key } = chat;
      const thread = await findThread(api, chat);
      const latest = thread ? (await api.listTurns({ thread_id: thread.id })).items : [];
      this.screen.endStream();
      this.chat = chat;
      this.turns = new LiveTurns(api, chat, this.screen);
      for (const turn of latest.toReversed()) this.turns.learn(turn);

      const where = key === 'default' ? '' : `, in the chat "${key}"`;
      out.line(toned('dim', `You are talking to ${agent.name}${where}.${hint}`));
      const last = latest.find(hasEnded);
      if (last) printTurn(out, agent, last);
      if (agent.status === 'paused') {
        out.line(
          toned('yellow', `It is paused, and answers after "/agents resume ${agent.name}".`),
        );
      }
    });
  }

  async stop(): Promise<boolean> {
    const id = this.turns.oldestOpen;
    if (!id) return false;
    this.turns.forget(id);
    await stopTurn(this.session.api, id);
    return true;
  }

  private async greet(): Promise<void> {
    const { out } = this.session;
    await this.countRequests();
    await this.switchTo(this.chat, ' /help lists the commands.');
    const { size } = this.requests;
    if (size > 0) {
      out.line(toned('yellow', `Waiting for you: ${count(size, 'request')}. See /reviews.`));
    }
    out.line();
  }

  private async countRequests(): Promise<void> {
    const waiting = await all((cursor) => this.session.api.listRequests({ cursor }));
    this.requests = new Set(waiting.map(({ id }) => id));
  }

  /** An event is not sent twice, so it is kept for as long as the server is away. */
  private async take(event: StreamEvent, signal: AbortSignal): Promise<void> {
    for (;;) {
      try {
        return await this.show(async () => {
          await this.turns.take(event);
          await this.track(event);
          this.isAway = false;
        });
      } catch (error) {
        if (!(error instanceof ApiError) || error.code === 'unauthorized') throw error;
        if (!['unavailable', 'rate_limited'].includes(error.code)) return this.fail(error);
        this.setAway(error.code === 'unavailable');
        await sleep(1000, undefined, { signal });
      }
    }
  }

  /** Keeps the status true, and announces each new request. */
  private async track({ type, data }: StreamEvent): Promise<void> {
    if (type === 'gap') await this.countRequests();
    if (type === 'agent_update' && data.id === this.chat.agent.id) {
      this.chat = { ...this.chat, agent: { ...this.chat.agent, status: data.status } };
    }
    if (type !== 'request_update') return;
    this.requests.delete(data.id);
    if (data.status !== 'pending') return;
    const { api, out, prefix } = this.session;
    const request = await api.getRequest({ id: data.id });
    if (request.status !== 'pending') return;
    this.requests.add(request.id);
    printNotice(out, prefix, request);
    out.line();
  }

  private async submit(text: string): Promise<void> {
    const ran = isKnownCommand(text.trim())
      ? undefined
      : await runChatCommand(this.session, this.chat, text);
    if (ran) return ran.prompt ? this.send(ran.prompt) : this.session.out.line();
    return isSlashCommand(text) ? this.runCommand(text) : this.send(text);
  }

  private async runCommand(line: string): Promise<void> {
    await runSlashCommand(this.session, this, line).catch((error: unknown) => this.fail(error));
    this.session.out.line();
  }

  private async send(text: string): Promise<void> {
    const { agent, key: thread } = this.chat;
    const sent = await this.session.api.messageAgent({ id: agent.id, thread, text, wait: false });
    this.turns.learn({ id: sent.turn_id, status: 'queued' });
  }

  private interrupt(): void {
    // A second Ctrl-C while the first is still unanswered means that the server hangs.
    if (this.queued > 0 && this.cancelling === this.queue) return this.leave();
    if (this.queued > 0 || this.turns.oldestOpen) {
      this.enqueue(() => this.stop());
      this.cancelling = this.queue;
    } else if (!this.screen.clearInput()) this.leave();
  }

  private enqueue(work: () => Promise<unknown>): void {
    this.queued += 1;
    this.queue = this.queue
      .then(work)
      .catch((error: unknown) => this.fail(error))
      .then(() => {
        this.queued -= 1;
        this.showStatus();
      });
  }

  private show(work: () => Promise<void>): Promise<void> {
    const shown = this.showing.then(work).then(() => this.showStatus());
    this.showing = Promise.allSettled([shown]);
    return shown;
  }

  private showStatus(): void {
    const { chat, turns, requests, isAway } = this;
    this.screen.showStatus({ chat, activity: turns.activity, requests: requests.size, isAway });
  }

  private fail(error: unknown): void {
    report(explain(error, this.session.config), this.session.err);
  }
}
