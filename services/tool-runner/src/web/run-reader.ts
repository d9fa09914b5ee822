import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { clip, RookeryError } from '@rookery/contracts';
import { ownProgram } from '../sandbox/own-program.ts';
import { launch } from '../tools/command.ts';
import type { ToolContext } from '../tools/tool.ts';
import type { WebClient } from './client.ts';
import { throwIfStopped } from './failure.ts';
import { Slots } from './slots.ts';
import type { Spool } from './spool.ts';

const MiB = 1024 * 1024;
const HEAP_MIB = 256;
const TIMEOUT_MS = 20_000;

/** Making its links absolute can make a small page's text longer than the page. */
const MIN_OUTPUT_BYTES = MiB;

const readers = new Slots(2, 'parses 2 pages at once');

export const READER_LIMITS = `${HEAP_MIB} MiB of heap and ${TIMEOUT_MS / 1000} s`;

/**
 * Gives `html` to one of the `readable` programs, with `request` as JSON in its argument. Returns
 * what it printed, or nothing if the page was too much for it.
 */
export async function runReader(
  { context, client }: { context: ToolContext; client: WebClient },
  name: 'readable' | 'readable-plain' | 'readable-select',
  html: Spool,
  request: object,
): Promise<Spool | undefined> {
  const { signal, config, log } = context;
  using held = new DisposableStack();
  held.use(await readers.take(signal));
  const output = await client.spool();
  const stdin = Readable.from(html.chunks(), { objectMode: false });
  held.defer(() => stdin.destroy());
  let fits = true;
  let stderr = '';

  const program = ownProgram(name, [`--max-old-space-size=${HEAP_MIB}`]);
  const most = Math.max(config.ROOKERY_MAX_FETCH_BYTES, MIN_OUTPUT_BYTES);
  const ending = await launch(context, {
    ...program,
    args: [...program.args, JSON.stringify(request)],
    // Without the rest of its input the program runs into its time-out, which is reported.
    stdin: stdin.on('error', (err) => log.error({ err }, 'A page could not be read back')),
    timeoutMs: TIMEOUT_MS,
    limits: { memoryBytes: 2 * HEAP_MIB * MiB, outputBytes: most + MiB },
    signal,
    stdout: async (chunks) => void (fits = await output.fill(chunks, most)),
    stderr: async (chunks) => void (stderr = clip(await text(chunks), 2000)),
  });
  throwIfStopped(signal);
  if (ending.exitCode === 0 && fits) return output;
  log.warn({ call: context.callId, program: name, ending, stderr }, 'A page was not parsed');
  if (ending.started) return undefined;
  throw new RookeryError(
    'unavailable',
    'The program that parses pages could not be started. The tool-runner logged why.',
  );
}
