import { buffer } from 'node:stream/consumers';
import { parseInput, RookeryError } from '@rookery/contracts';
import { invoke, type Operation } from '@rookery/core';
import { VERSION, type Platform } from '@rookery/platform';
import { z } from 'zod';
import { operationNamed } from '../call.ts';
import { pluginMethod } from '../plugins/methods.ts';
import { abort, history, send, sessionStatus } from './chat.ts';
import type { Method } from './peer.ts';
import { subscribe, unsubscribe } from './subscriptions.ts';

const METHODS = new Map<string, Method>([
  ['chat.send', send],
  ['chat.history', history],
  ['chat.abort', abort],
  ['chat.session.status', sessionStatus],
  ['subscribe', subscribe],
  ['unsubscribe', unsubscribe],
  [
    'health',
    () =>
      Promise.resolve({
        status: 'ok',
        version: VERSION,
        uptime: Math.round(process.uptime() * 1000),
      }),
  ],
]);

export async function methodNamed(platform: Platform, name: string): Promise<Method> {
  const operation = operationNamed(name);
  const method =
    METHODS.get(name) ?? (operation ? methodOf(operation) : await pluginMethod(platform, name));
  if (method) return method;
  const problem =
    name === 'connect'
      ? 'This socket is connected already.'
      : `There is no method "${name}". Operations go by their names, such as list_agents.`;
  throw new RookeryError('invalid_input', problem);
}

const Upload = z.object({ content: z.base64() });

/** A file's bytes travel as base64, in `content`. */
function methodOf(operation: Operation): Method {
  return async ({ gateway: { platform, watcher }, holder }, { params, idempotency_key }) => {
    const upload = operation.bytes === 'request' && {
      content: Buffer.from(parseInput(Upload, params).content, 'base64'),
    };
    const input = { ...params, ...upload };
    const output = await invoke(platform, watcher.waiters, {
      operation,
      principal: holder,
      input,
      idempotencyKey: idempotency_key,
    });
    if (operation.bytes !== 'response') return output;

    const { size, content } = output as { size: number; content: AsyncIterable<Uint8Array> };
    const max = platform.config.ROOKERY_MAX_FRAME_BYTES;
    if (size * (4 / 3) <= max) return { size, content: (await buffer(content)).toString('base64') };
    throw new RookeryError(
      'too_large',
      `The file does not fit a frame of ${max} bytes (ROOKERY_MAX_FRAME_BYTES). Get it over HTTP.`,
    );
  };
}
