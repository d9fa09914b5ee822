import type { IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { serveLocally } from '../loopback.ts';
import { elevenlabs } from './elevenlabs.ts';
import { gemini } from './gemini.ts';
import { minimax } from './minimax.ts';
import { openai } from './openai.ts';
import type { Asked, Reply } from './service.ts';

export { recordingOf, speechOf, type Reply } from './service.ts';

const SERVICES = {
  openai: { double: openai, base: '/v1' },
  elevenlabs: { double: elevenlabs, base: '' },
  minimax: { double: minimax, base: '/v1' },
  gemini: { double: gemini, base: '/v1beta' },
};
export type MediaService = keyof typeof SERVICES;

export interface MediaServices {
  /** A service's address here and the key that it takes, as a plugin's configuration has them. */
  account(service: MediaService): { apiKey: string; baseUrl: string };
  asked: (Asked & { service: MediaService; closed: boolean })[];
  /** Given in place of a service's own answers. */
  replies: Partial<Record<MediaService, Reply | 'never'>>;
  reset(): void;
  close(): Promise<void>;
}

/** Doubles of the services that speak, transcribe and draw, each below a path of its name. */
export async function startMediaServices(): Promise<MediaServices> {
  const server = await serveLocally(async (request, response) => {
    const url = new URL(request.url!, server.url);
    const [, name, ...path] = url.pathname.split('/');
    const service = name as MediaService;
    const headers = new Headers(request.headers as Record<string, string>);
    const asked = {
      ...{ service, headers, closed: false, body: await bodyOf(request, headers) },
      route: `${request.method} /${path.join('/')}`,
      query: Object.fromEntries(url.searchParams),
    };
    services.asked.push(asked);
    response.on('close', () => (asked.closed = true));

    const reply =
      services.replies[service] ??
      (await SERVICES[service].double(asked, services.account(service).apiKey));
    if (reply === 'never') return;
    const [status, body, more] = reply;
    const [type, content] = Buffer.isBuffer(body)
      ? ['audio/mpeg', body]
      : typeof body === 'string'
        ? ['text/html', body]
        : ['application/json', JSON.stringify(body)];
    response.writeHead(status, { 'content-type': type, ...more }).end(content);
  });

  const services: MediaServices = {
    account: (service) => ({
      apiKey: `made-up-key-for-${service}`,
      baseUrl: `${server.url}/${service}${SERVICES[service].base}`,
    }),
    asked: [],
    replies: {},
    reset: () => void Object.assign(services, { asked: [], replies: {} }),
    close: server.close,
  };
  return services;
}

async function bodyOf(request: IncomingMessage, headers: Headers): Promise<Asked['body']> {
  const content = new Response(await buffer(request), { headers });
  const type = headers.get('content-type') ?? '';
  if (type.startsWith('multipart/form-data')) return Object.fromEntries(await content.formData());
  return type === 'application/json' ? ((await content.json()) as Asked['body']) : {};
}
