import { createServer, request, type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import { duplexPair } from 'node:stream';
import type { HttpRoute } from '@rookery/plugin-sdk';

const MAX_ANSWER_BYTES = 20 * 1024 * 1024;

export interface RouteRequest {
  method: string;
  url: string;
  headers: IncomingHttpHeaders;
  body: Uint8Array;
}

export interface RouteAnswer {
  status: number;
  headers: IncomingHttpHeaders;
  body: Uint8Array;
}

/** Gives the handler Node's own request and response, over a connection in memory. */
export async function answerRoute(
  route: HttpRoute,
  { method, url, headers, body }: RouteRequest,
  signal: AbortSignal,
): Promise<RouteAnswer> {
  const [near, far] = duplexPair();
  const { promise, resolve, reject } = Promise.withResolvers<IncomingMessage>();
  const server = createServer({ requireHostHeader: false }, (incoming, outgoing) => {
    const handle = async (): Promise<void> => {
      // OpenClaw's handlers decline a request with false.
      if ((await route.handler(incoming, outgoing)) === false && !outgoing.headersSent)
        outgoing.writeHead(404).end();
    };
    handle().catch(reject);
  });
  server.emit('connection', far);
  request({ method, path: url, headers, signal, createConnection: () => near }, resolve)
    .on('error', reject)
    .end(body.length > 0 ? body : undefined);

  try {
    const answer = await promise;
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of answer as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > MAX_ANSWER_BYTES) throw new Error('Its answer is over 20 MiB.');
      chunks.push(chunk);
    }
    return {
      status: answer.statusCode ?? 200,
      headers: answer.headers,
      body: Buffer.concat(chunks),
    };
  } finally {
    near.destroy();
    far.destroy();
  }
}
