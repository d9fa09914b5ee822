// The program that one plugin runs in.

import { join } from 'node:path';
import { format } from 'node:util';
import { Worker } from 'node:worker_threads';
import { messageOf } from '@rookery/contracts';
import type { Logger } from '@rookery/plugin-sdk';
import { factsOf, Registry } from '@rookery/plugin-sdk/host';
import { methodsOf } from '../methods.ts';
import type { Loading } from '../own-process.ts';
import { Peer } from '../peer.ts';
import { importer } from './importer.ts';

const send = process.send?.bind(process);
const endGroup = (): void => void process.kill(-process.pid, 'SIGKILL');
let stop = (): Promise<unknown> => Promise.resolve();

const peer = new Peer((packet) => send?.(packet, undefined, undefined, () => undefined), {
  ping: () => true,
  async load({ entries, ...setting }: Loading) {
    const source = join(setting.rootDir, entries[0] ?? '');
    const registry = new Registry(factsOf({ ...setting, source, logger, env: process.env }));
    const load = importer(setting.stateDir);
    try {
      for (const entry of entries) await registry.load(await load(join(setting.rootDir, entry)));
    } catch (error) {
      throw new Error(located(error, setting.rootDir), { cause: error });
    }
    const methods = methodsOf(registry);
    peer.methods = { ...methods, ping: () => true };
    stop = methods.stop;
  },
});

const at =
  (level: keyof Logger) =>
  (...parts: unknown[]): void =>
    void peer.call('log', { level, text: format(...parts) });
const logger: Logger = {
  debug: at('debug'),
  info: at('info'),
  warn: at('warn'),
  error: at('error'),
};

/** The message, with the plugin's own file and line if the stack has one. */
function located(error: unknown, root: string): string {
  const { stack = '' } = Object(error) as { stack?: string };
  const message = messageOf(error)
    .replace(/\nRequire stack:.*/s, '')
    .replaceAll(`${root}/`, '');
  const place = /^(.+?:\d+)/.exec(stack.split(`${root}/`)[1] ?? '')?.[1];
  return place && !message.includes(place) ? `${place}: ${message}` : message;
}

process
  .on('message', (packet) => peer.receive(packet))
  .on('disconnect', () => void stop().finally(endGroup))
  .on('exit', () => process.connected || endGroup())
  .on('unhandledRejection', (error) => logger.warn('A promise was rejected unheard.', error))
  .on('uncaughtException', (error) => {
    logger.error(error);
    void peer.call('crash', { text: messageOf(error) });
  });

// A plugin in an endless loop would not hear that its service was killed.
new Worker(
  `setInterval(() => process.ppid === ${process.ppid} || setTimeout(() => process.kill(-${process.pid}, 'SIGKILL'), 3000), 1000)`,
  { eval: true, resourceLimits: { maxOldGenerationSizeMb: 16, maxYoungGenerationSizeMb: 1 } },
).unref();
