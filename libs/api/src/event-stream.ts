import type { ServerResponse } from 'node:http';
import { RookeryError } from '@rookery/contracts';
import { person, type EventFeed, type StoredEvent } from '@rookery/core';
import type { Platform } from '@rookery/platform';
import type { FastifyInstance } from 'fastify';
import { callerOf } from './caller.ts';

export const STREAM_PATH = '/api/activity/stream';

/** wrai.th's path for the same events. */
export const SECOND_STREAM_PATH = '/api/events/stream';

/** Proxies close a connection that stays silent. */
const PING_MS = 15_000;

const viewer = person('viewer');

export function addEventStream(app: FastifyInstance, platform: Platform, feed: EventFeed): void {
  for (const path of [STREAM_PATH, SECOND_STREAM_PATH]) addStreamAt(path, app, platform, feed);
}

function addStreamAt(
  path: string,
  app: FastifyInstance,
  platform: Platform,
  feed: EventFeed,
): void {
  type Query = { after?: string; deltas?: string; deltas_of?: string };
  app.get<{ Querystring: Query }>(path, { exposeHeadRoute: false }, async (request, reply) => {
    const holder = await callerOf(platform, request);
    if (!viewer.allows(holder))
      throw new RookeryError('forbidden', `The stream is for ${viewer.who}.`);
    const after = placeOf(request.headers['last-event-id'] ?? request.query.after);
    const response = reply.raw;
    const write = (text: string): boolean => response.writableEnded || response.write(text);

    const unfollow = await feed.follow({
      holder,
      after,
      onStart(place) {
        reply.hijack();
        response.writeHead(200, {
          'content-type': 'text/event-stream; charset=utf-8',
          'cache-control': 'no-store, no-transform',
          'x-accel-buffering': 'no',
        });
        // A reader that loses the connection before the first event still has a place to resume.
        write(place === after ? ': resumed\n\n' : frame('ready', {}, place));
      },
      async onEvents(events) {
        if (events.length > 0 && !write(events.map(eventFrame).join(''))) await drained(response);
      },
      onGap: (first, last) => write(frame('gap', { first, last }, last)),
      onDelta(delta) {
        if (request.query.deltas !== 'true' || response.writableNeedDrain) return;
        const { deltas_of = delta.agent_id } = request.query;
        if (deltas_of === delta.agent_id) write(frame('turn_delta', delta));
      },
      // A reader that has stopped reading would keep a politely ended response open for ever.
      onEnd: () => (response.writableNeedDrain ? response.destroy() : response.end()),
    });

    const ping = setInterval(() => response.writableNeedDrain || write(': ping\n\n'), PING_MS);
    const close = (): void => {
      clearInterval(ping);
      unfollow();
    };
    if (response.destroyed) close();
    else response.once('close', close);
  });
}

function placeOf(given: unknown): number | undefined {
  if (given === undefined || given === '') return undefined;
  if (typeof given === 'string' && /^\d{1,15}$/.test(given)) return Number(given);
  throw new RookeryError('invalid_input', 'Last-Event-ID: pass the id of an event of this stream.');
}

function eventFrame({ seq, type, data, project_id, created_at }: StoredEvent): string {
  return frame(type, { ...data, project_id, at: created_at }, seq);
}

/** JSON holds no line break, so no text can start a field of its own. */
function frame(type: string, data: object, id?: number): string {
  return `${id === undefined ? '' : `id: ${id}\n`}event: ${type}\ndata: ${JSON.stringify(data)}\n\n`;
}

function drained(response: ServerResponse): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      response.off('drain', done).off('close', done);
      resolve();
    };
    if (response.destroyed) resolve();
    else response.on('drain', done).on('close', done);
  });
}
