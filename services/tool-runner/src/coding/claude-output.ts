import { StringDecoder } from 'node:string_decoder';
import { clip, Id, toStorable, type CodingLine } from '@rookery/contracts';
import type { Scrubber } from '@rookery/platform';
import { z } from 'zod';

const KEPT_LINES = 60;
const LINE_CHARS = 2000;
const MAX_EVENT_CHARS = 8 * 1024 * 1024;
const MAX_DENIED = 10;

const Block = z.object({
  type: z.string(),
  text: z.string().optional(),
  name: z.string().optional(),
  input: z.record(z.string(), z.unknown()).optional(),
  content: z.union([z.string(), z.array(z.object({ text: z.string().optional() }))]).optional(),
  is_error: z.boolean().optional(),
});

/** The part of Claude Code's stream-json that is used. */
const Event = z.object({
  type: z.string(),
  session_id: Id.optional().catch(undefined),
  message: z
    .object({ content: z.array(Block) })
    .optional()
    .catch(undefined),
  result: z.string().optional().catch(undefined),
  errors: z.array(z.string()).optional().catch(undefined),
  is_error: z.boolean().optional(),
  num_turns: z.number().optional(),
  permission_denials: z
    .array(z.object({ tool_name: z.string() }))
    .optional()
    .catch(undefined),
});

/** Reads what Claude Code prints into lines for people, and its result. */
export class ClaudeOutput {
  sessionId: string | undefined;
  lines: CodingLine[] = [];
  end: { text: string; failed: boolean; turns?: number; denied: string[] } | undefined;
  private readonly scrubber: Scrubber;
  private readonly onEvent: ((event: unknown) => void) | undefined;

  /** `onEvent` gets each event whole, once its lines are in `lines`. */
  constructor(scrubber: Scrubber, onEvent?: (event: unknown) => void) {
    this.scrubber = scrubber;
    this.onEvent = onEvent;
  }

  async read(chunks: AsyncIterable<Buffer>): Promise<void> {
    const decoder = new StringDecoder();
    let partial = '';
    for await (const chunk of chunks) {
      const [first = '', ...rest] = decoder.write(chunk).split('\n');
      // The rest of an event that is dropped is no JSON, and so is dropped too.
      partial = partial.length > MAX_EVENT_CHARS ? '' : partial + first;
      for (const next of rest) {
        this.take(partial);
        partial = next;
      }
    }
    this.take(partial);
  }

  private take(json: string): void {
    let whole: unknown;
    let event: z.infer<typeof Event>;
    try {
      whole = JSON.parse(json);
      event = Event.parse(whole);
    } catch {
      return;
    }
    this.sessionId = event.session_id ?? this.sessionId;
    for (const block of event.message?.content ?? []) this.show(block, event.type);
    this.onEvent?.(whole);
    if (event.type !== 'result') return;
    const denied = new Set(event.permission_denials?.map(({ tool_name }) => clip(tool_name, 50)));
    const text = event.result ?? event.errors?.join('\n') ?? '';
    this.end = {
      text,
      failed: event.is_error === true,
      turns: event.num_turns,
      denied: [...denied].slice(0, MAX_DENIED),
    };
  }

  private show(
    { type, text, name, input = {}, content = '', is_error }: z.infer<typeof Block>,
    from: string,
  ): void {
    if (type === 'text' && from === 'assistant' && text?.trim()) this.add('text', text);
    if (type === 'tool_use') {
      const subject = input.command ?? input.file_path ?? input.pattern ?? input;
      this.add(
        'tool_call',
        `${name} ${typeof subject === 'string' ? subject : JSON.stringify(subject)}`,
      );
    }
    if (type === 'tool_result') {
      const said =
        typeof content === 'string'
          ? content
          : content.map((part) => part.text ?? '(not text)').join('\n');
      this.add(is_error ? 'tool_error' : 'tool_result', said);
    }
  }

  private add(kind: CodingLine['kind'], whole: string): void {
    // Scrubbed before the last cut, which could leave half a secret that matches nothing.
    const text = toStorable(clip(this.scrubber.text(whole.slice(0, 8 * LINE_CHARS)), LINE_CHARS));
    const at = (this.lines.at(-1)?.at ?? -1) + 1;
    this.lines = [...this.lines.slice(1 - KEPT_LINES), { at, kind, text }];
  }
}
