import type { CodingLine } from '@rookery/contracts';
import type { Scrubber } from '@rookery/platform';
import { ClaudeOutput } from '@rookery/tool-runner/claude-output';
import { z } from 'zod';
import { SERVER_NAME } from '../outside/client-config.ts';
import { SpendMeter, type Spend } from './spend.ts';

/** The first event of a run that got as far as starting its session. */
const Init = z.object({
  subtype: z.literal('init'),
  model: z.string().max(200).catch(''),
  mcp_servers: z.array(z.object({ name: z.string(), status: z.string() })).catch([]),
});

const OverBudget = z.object({ subtype: z.literal('error_max_budget_usd') });

interface Listener {
  onLine(line: CodingLine): void;
  /** Such a run would be paid for, do nothing, and end as if all were well. */
  onNoTools(status: string): void;
}

/** What Claude Code has told of a run so far. */
export class Progress {
  readonly output: ClaudeOutput;
  readonly meter: SpendMeter;
  model: string | undefined;
  /** Unset until the session has begun. A failed resume names the session too. */
  sessionId: string | undefined;
  isOverBudget = false;
  private lastLine = -1;

  constructor(scrubber: Scrubber, earlier: Spend | undefined, listener: Listener) {
    this.meter = new SpendMeter(earlier);
    this.output = new ClaudeOutput(scrubber, (event) => this.take(event, listener));
  }

  private take(event: unknown, listener: Listener): void {
    this.meter.take(event);
    this.isOverBudget ||= OverBudget.safeParse(event).success;
    for (const line of this.output.lines.filter(({ at }) => at > this.lastLine)) {
      this.lastLine = line.at;
      listener.onLine(line);
    }

    const init = Init.safeParse(event).data;
    if (!init) return;
    this.model = init.model;
    this.sessionId = this.output.sessionId;
    const { status = 'missing' } = init.mcp_servers.find(({ name }) => name === SERVER_NAME) ?? {};
    if (status !== 'connected' && status !== 'pending') listener.onNoTools(status);
  }
}
