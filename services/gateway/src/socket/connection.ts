import { parseInput, RookeryError } from '@rookery/contracts';
import { authenticate, countRequest, type TokenHolder } from '@rookery/core';
import { inSpan, SpanKind, VERSION } from '@rookery/platform';
import type { RawData, WebSocket } from 'ws';
import { z } from 'zod';
import { call } from '../call.ts';
import { knownError, type Gateway } from '../gateway.ts';
import { CLOSE, event, failure, PROTOCOL, readFrame, success, type Request } from './frames.ts';
import { methodNamed } from './methods.ts';
import { Runs } from './runs.ts';
import type { Peer } from './peer.ts';
import { Wire } from './wire.ts';

const CONNECT_MS = 10_000;
const MAX_OPEN_REQUESTS = 64;

const Connect = z.object({ token: z.string().nullish() });

/** One socket: its handshake, its requests and its end. */
export class Connection {
  readonly socket: WebSocket;
  private readonly gateway: Gateway;
  private readonly wire: Wire;
  private readonly closing = new AbortController();
  private readonly deadline: NodeJS.Timeout;
  /** Requests may follow `connect` without waiting for its answer. */
  private session: Promise<{ token?: string; peer: Peer }> | undefined;
  private openRequests = 0;
  private isRevoked = false;
  private hasAnswered = true;

  constructor(gateway: Gateway, socket: WebSocket) {
    this.gateway = gateway;
    this.socket = socket;
    this.wire = new Wire(socket);
    this.deadline = setTimeout(() => this.close(CLOSE.timeout, 'Send connect first.'), CONNECT_MS);
    socket.on('message', (data) => void gateway.inFlight.track(this.answer(data)));
    socket.on('pong', () => (this.hasAnswered = true));
    // The library has already closed the socket, with the code for what was wrong.
    socket.on('error', (err) => gateway.platform.log.debug({ err }, 'A socket broke'));
    socket.once('close', () => this.end());
  }

  /** Keeps proxies from closing it, and finds a peer that has gone without a word. */
  tick(): void {
    if (!this.hasAnswered) return this.socket.terminate();
    this.hasAnswered = false;
    this.socket.ping();
    this.wire.send(event('tick', { ts: Date.now() }));
  }

  leave(): void {
    this.wire.send(event('shutdown', {}));
    this.close(CLOSE.restarting, 'This gateway is stopping. Connect again.');
  }

  /** Events end at once. An open request is still answered, since it may be the one that replaced the token. */
  private revoke(): void {
    this.isRevoked = true;
    this.end();
    if (this.openRequests === 0) this.close(CLOSE.unauthorized, 'The token was revoked.');
  }

  private close(code: number, reason: string): void {
    this.end();
    this.socket.close(code, reason);
  }

  private end(): void {
    clearTimeout(this.deadline);
    this.closing.abort();
  }

  private async answer(data: RawData): Promise<void> {
    if (this.closing.signal.aborted) return;
    const frame = readFrame((data as Buffer).toString());
    const isFirst = !this.session;
    this.openRequests += 1;
    try {
      const request = frame.read();
      if (this.openRequests > MAX_OPEN_REQUESTS) {
        throw new RookeryError(
          'rate_limited',
          `${MAX_OPEN_REQUESTS} requests of this socket are open. Wait for their answers.`,
        );
      }
      const payload = await (isFirst ? this.connect(request) : this.dispatch(request));
      this.wire.send(success(request.id, payload));
    } catch (error) {
      const known = knownError(error, this.gateway.platform.log);
      this.wire.send(failure(frame.id, known));
      const passes = known.code === 'unavailable' || known.code === 'rate_limited';
      if (isFirst && passes) this.close(CLOSE.restarting, 'Connect again later.');
      else if (isFirst || known.code === 'unauthorized')
        this.close(CLOSE.unauthorized, 'Not authorized.');
    } finally {
      this.openRequests -= 1;
      if (this.isRevoked) this.revoke();
    }
  }

  private async connect({ method, params }: Request): Promise<object> {
    const token = method === 'connect' && parseInput(Connect, params).token;
    if (!token)
      throw new RookeryError(
        'unauthorized',
        'The first request must be "connect", with params.token.',
      );
    const opening = this.open(token);
    this.session = opening;
    const { me } = await opening;
    clearTimeout(this.deadline);
    return {
      protocol: PROTOCOL,
      role: me.role,
      user_id: me.id,
      tenant_id: me.tenant_id,
      tenant_name: me.tenant,
      is_owner: me.role === 'owner',
      server: { name: 'rookery', version: VERSION },
    };
  }

  private async open(token: string) {
    const { gateway, wire } = this;
    const { signal } = this.closing;
    const holder = await this.holderOf(token);
    const runs = new Runs(gateway, holder, wire, signal);
    const unguard = gateway.feed.guard({
      holder,
      onEnd: (why) => (why === 'revoked' ? this.revoke() : this.leave()),
    });
    const peer: Peer = { gateway, wire, runs, signal, subscriptions: new Map() };
    const stop = (): void => {
      unguard();
      for (const subscription of peer.subscriptions.values()) subscription.end();
    };
    if (signal.aborted) stop();
    else signal.addEventListener('abort', stop);
    return { token, peer, me: await call(gateway, holder, 'getMe', {}) };
  }

  private async dispatch(request: Request): Promise<unknown> {
    const { token, peer } = await (this.session as NonNullable<typeof this.session>);
    // Asked anew each time, so that a change of role holds at once.
    const holder = await this.holderOf(token);
    const method = await methodNamed(peer.gateway.platform, request.method);
    return inSpan(`ws ${request.method}`, { parent: null, kind: SpanKind.SERVER }, () =>
      method({ ...peer, holder }, request),
    );
  }

  private async holderOf(token: string | undefined): Promise<TokenHolder> {
    const holder = await authenticate(this.gateway.platform, token);
    await countRequest(this.gateway.platform, holder);
    return holder;
  }
}
