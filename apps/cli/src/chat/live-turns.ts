import type { Client, StreamEvent, Turn } from '@rookery/client';
import { toned } from '../terminal/output.ts';
import { plain } from '../views/words.ts';
import { findThread, hasEnded, isThreadOf, type Chat } from './history.ts';
import type { Screen } from './screen.ts';

type Delta = Extract<StreamEvent, { type: 'turn_delta' }>['data'];

interface Showing {
  id: string;
  thread_id: string;
  text: string;
}

/** Shows the turns of one chat as they run, whoever or whatever started them. */
export class LiveTurns {
  private readonly api: Client;
  private readonly chat: Chat;
  private readonly screen: Screen;
  private readonly isOurs = new Map<string, boolean>();
  /** The threads that the chat has been handed to, with their agents' names. */
  private takers: Promise<Map<string, string>> | undefined;
  /** What each is doing. Oldest first, which is the order that they run in. */
  private readonly open = new Map<string, string>();
  /** Deltas and stored events travel apart, so either may come late. */
  private readonly ended = new Set<string>();
  private readonly skipped = new Set<string>();
  /** The turn on the screen, with its text since its last tool call. */
  private showing: Showing | undefined;

  constructor(api: Client, chat: Chat, screen: Screen) {
    this.api = api;
    this.chat = chat;
    this.screen = screen;
  }

  get oldestOpen(): string | undefined {
    return [...this.open.keys()][0];
  }

  get activity(): string | undefined {
    const [doing, ...later] = this.open.values();
    return later.length > 0 ? `${doing}, ${later.length} more queued` : doing;
  }

  /** Takes note of a turn that was heard of outside the stream, which knows better if it has too. */
  learn({ id, status }: Pick<Turn, 'id' | 'status'>): void {
    if (hasEnded({ status })) this.ended.add(id);
    else if (!this.open.has(id)) this.note(id, status);
  }

  /** Stops treating a turn as open. If it does end later, that is still shown. */
  forget(id: string): void {
    this.open.delete(id);
  }

  async take(event: StreamEvent): Promise<void> {
    if (event.type === 'handoff') await (this.takers = this.withTaker(this.takers));
    if (event.type !== 'turn_delta' && event.type !== 'turn_update') return;
    if (!(await this.belongsHere(event.data))) return;
    if (event.type === 'turn_delta') await this.showDelta(event.data);
    else if (hasEnded(event.data)) await this.showEnd(event.data.id);
    else {
      // That a turn runs may be heard after its first delta, which says more.
      const { id, status } = event.data;
      const isNews =
        status !== 'running' || ['queued', 'waiting', undefined].includes(this.open.get(id));
      if (isNews) this.note(id, status);
    }
  }

  private note(id: string, doing: string): void {
    if (!this.ended.has(id)) this.open.set(id, doing === 'running' ? 'thinking' : doing);
  }

  private async belongsHere(turn: Pick<Turn, 'agent_id' | 'thread_id'>): Promise<boolean> {
    const { agent_id, thread_id: id } = turn;
    if (agent_id !== this.chat.agent.id) return (await this.speakerIn(id)) !== undefined;
    const known = this.isOurs.get(id) ?? isThreadOf(this.chat, await this.api.getThread({ id }));
    this.isOurs.set(id, known);
    return known;
  }

  private async withTaker(earlier?: Promise<Map<string, string>>): Promise<Map<string, string>> {
    const takers = new Map(await earlier?.catch(() => undefined));
    const id = (await findThread(this.api, this.chat))?.handed_to_id;
    if (!id) return takers;
    const { agent_id } = await this.api.getThread({ id });
    return takers.set(id, (await this.api.getAgent({ id: agent_id })).name);
  }

  private async speakerIn(threadId: string): Promise<string | undefined> {
    const takers = await (this.takers ??= this.withTaker()).catch((error: unknown) => {
      this.takers = undefined;
      throw error;
    });
    return takers.get(threadId);
  }

  private async showDelta({ turn_id, thread_id, kind, text, tool }: Delta): Promise<void> {
    if (this.ended.has(turn_id)) return;
    // After a handoff two agents may speak at once. The later one is shown whole when it has ended.
    if (this.showing && this.showing.thread_id !== thread_id) return void this.skipped.add(turn_id);
    if (this.skipped.has(turn_id)) return;
    // A thread runs one turn at a time, so the one before has ended, whatever was heard of it.
    if (this.showing && this.showing.id !== turn_id) await this.showEnd(this.showing.id);
    const { out } = this.screen;
    const showing = await this.begin(turn_id, thread_id);
    this.note(
      turn_id,
      kind === 'text' ? 'writing' : kind === 'tool_call' ? `using ${tool}` : 'running',
    );
    if (kind === 'text') {
      showing.text += text;
      return this.screen.stream(text);
    }

    this.screen.endStream();
    if (kind === 'retry') out.brief('  The model call failed, and starts over.', 'yellow');
    if (kind === 'tool_call') out.brief(`  · ${tool} ${gist(text)}`, 'dim');
    if (kind === 'tool_error') out.brief(`  ! ${tool} ${gist(text)}`, 'yellow');
    showing.text = '';
  }

  private async begin(id: string, threadId: string): Promise<Showing> {
    if (this.showing?.id === id) return this.showing;
    const name = (await this.takers)?.get(threadId) ?? this.chat.agent.name;
    this.screen.endStream();
    this.screen.out.line(toned('bold', name));
    return (this.showing = { id, thread_id: threadId, text: '' });
  }

  /** Deltas may be lost, so the stored response has the last word. */
  private async showEnd(id: string): Promise<void> {
    if (this.ended.has(id)) return;
    const turn = await this.api.getTurn({ id });
    this.ended.add(id);
    const { screen } = this;
    const response = turn.response ?? '';
    const isSilent = turn.status === 'completed' && !response && this.showing?.id !== id;

    if (!isSilent || turn.cause === 'message') {
      const { text: streamed } = await this.begin(id, turn.thread_id);
      if (response.startsWith(streamed)) screen.stream(response.slice(streamed.length));
      else if (response) {
        screen.endStream();
        screen.out.line(toned('dim', '  Part of that was lost on the way. The whole answer:'));
        screen.stream(response);
      }
      screen.endStream();
      if (isSilent) screen.out.line(toned('dim', '  It gave no answer.'));
      if (turn.error) screen.out.text(turn.error, turn.status === 'failed' ? 'red' : 'yellow');
      screen.out.line();
      this.showing = undefined;
    }
    this.forget(id);
  }
}

/** The values of a call's arguments, or an error's message. A long one comes cut, and is no JSON. */
function gist(json: string): string {
  try {
    const fields = JSON.parse(json) as { error?: { message?: string } };
    return fields.error?.message ?? Object.values(fields).map(plain).join(', ');
  } catch {
    return json;
  }
}
