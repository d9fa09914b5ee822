import { callerOf, readBytes } from '@rookery/api';
import { messageOf, RookeryError } from '@rookery/contracts';
import { explain } from '@rookery/core';
import { catalogOf, localHost, noteFailure, outside } from '@rookery/core/plugins';
import { sendError } from '@rookery/platform/service';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Gateway } from '../gateway.ts';
import { admitted } from './methods.ts';

const PREFIX = '/hooks/plugins';
const ROUTE_MS = 60_000;

/** They describe one connection, or would give a plugin the dashboard's login. */
const HELD_BACK =
  /^(connection|keep-alive|transfer-encoding|content-length|upgrade|expect|(set-)?cookie)$/;

function passedOn<T extends object>(headers: T): T {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !HELD_BACK.test(name))) as T;
}

export function addPluginRoutes(app: FastifyInstance, gateway: Gateway): void {
  app.setErrorHandler((error, _, reply) => sendError(reply, explain(error), gateway.platform.log));
  app.all(`${PREFIX}/*`, (request, reply) =>
    gateway.inFlight.track(answer(gateway, request, reply)),
  );
}

async function answer(
  { platform }: Gateway,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<FastifyReply> {
  // Resolving dots first keeps a route that is open to all from leading to one that is not.
  const { pathname, search } = new URL(request.url, 'http://rookery');
  const [, id, path = '/'] = new RegExp(`^${PREFIX}/([^/]+)(/.*)?$`).exec(pathname) ?? [];
  const catalog = await catalogOf(outside(platform));
  const plugin = catalog.active.find((one) => one.id === id);
  const route = plugin?.has.routes
    .filter(
      (one) =>
        path === one.path ||
        (one.match === 'prefix' && path.startsWith(one.path.replace(/\/?$/, '/'))),
    )
    .sort((a, b) => b.path.length - a.path.length)[0];
  if (!plugin || !route)
    throw new RookeryError('not_found', 'No plugin has a route at this address.');

  const headers = passedOn(request.headers);
  if (route.auth === 'gateway') {
    admitted(await callerOf(platform, request), plugin, catalog);
    delete headers.authorization;
  }
  const body = await readBytes(request.raw, platform.config, 'ROOKERY_MAX_BODY_BYTES');
  const input = {
    path: route.path,
    request: { method: request.method, url: path + search, headers, body },
  };
  const host = await localHost(platform, plugin.ref);
  const answered = await host
    .call('route', input, { timeoutMs: ROUTE_MS })
    .catch(async (error: unknown) => {
      await noteFailure(platform, plugin.id, `Its route ${route.path} failed. ${messageOf(error)}`);
      throw new RookeryError(
        'unavailable',
        `The plugin failed; "rookery plugins inspect ${plugin.id}" says why.`,
      );
    });
  // It shares the dashboard's origin, so none of its pages may act as one of ours.
  const guards = {
    'content-security-policy': 'sandbox allow-scripts allow-forms',
    'x-content-type-options': 'nosniff',
  };
  return reply
    .status(answered.status)
    .headers({ ...passedOn(answered.headers), ...guards })
    .send(Buffer.from(answered.body));
}
