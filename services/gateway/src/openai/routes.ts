import { callerOf } from '@rookery/api';
import type { Agent } from '@rookery/client';
import { RookeryError } from '@rookery/contracts';
import type { FastifyInstance } from 'fastify';
import { call } from '../call.ts';
import { knownError, type Gateway } from '../gateway.ts';
import { complete } from './complete.ts';
import { sendOpenAiError } from './errors.ts';
import { agentOf } from './request.ts';

/** OpenAI's list has no pages. An agent beyond these still answers by its name. */
const MAX_MODELS = 1000;

export function addOpenAiRoutes(app: FastifyInstance, gateway: Gateway): void {
  const { platform, inFlight } = gateway;
  app.setErrorHandler((error, _, reply) => sendOpenAiError(reply, knownError(error, platform.log)));
  app.addHook('onRequest', ({ headers }, reply, done) => {
    reply.headers({
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      vary: 'origin',
    });
    if (platform.config.ROOKERY_ALLOWED_ORIGINS.includes(headers.origin ?? '')) {
      reply.headers({
        'access-control-allow-origin': headers.origin,
        'access-control-allow-headers': headers['access-control-request-headers'] ?? '',
        'access-control-expose-headers': '*',
      });
    }
    done();
  });

  app.post('/v1/chat/completions', (request, reply) =>
    inFlight.track(complete(gateway, request, reply)),
  );

  app.get('/v1/models', async (request) => {
    const principal = await callerOf(platform, request);
    const agents: Agent[] = [];
    let cursor: string | undefined;
    do {
      const page = await call(gateway, principal, 'listAgents', {
        live: true,
        order: 'oldest',
        cursor,
      });
      agents.push(...page.items.filter(({ one_shot, kind }) => !one_shot && kind === 'hosted'));
      cursor = page.next_cursor ?? undefined;
    } while (cursor && agents.length < MAX_MODELS);
    return { object: 'list', data: agents.slice(0, MAX_MODELS).map(modelOf) };
  });

  app.get<{ Params: { '*': string } }>('/v1/models/*', async (request) =>
    modelOf(
      await call(
        gateway,
        await callerOf(platform, request),
        'getAgent',
        agentOf(request.params['*']),
      ),
    ),
  );

  app.all('/v1/*', ({ method, url }, reply) => {
    if (method === 'OPTIONS') return reply.status(204).send();
    const problem = `There is no route ${method} ${url.split('?')[0]}. Rookery has /v1/chat/completions and /v1/models.`;
    throw new RookeryError('invalid_input', problem, { code: 'unknown_url', status: 404 });
  });
}

function modelOf({ name, project, created_at }: Agent): object {
  return {
    id: `agent:${project === 'default' ? '' : `${project}/`}${name}`,
    object: 'model',
    created: Math.floor(Date.parse(created_at) / 1000),
    owned_by: project,
  };
}
