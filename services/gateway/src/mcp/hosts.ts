import { isIP } from 'node:net';
import { RookeryError } from '@rookery/contracts';
import type { Config } from '@rookery/platform';
import type { FastifyRequest } from 'fastify';

function isLocalName(hostname: string): boolean {
  return hostname === 'localhost' || hostname.endsWith('.localhost');
}

function isLoopback(hostname: string): boolean {
  return isLocalName(hostname) || /^(127\.\d+\.\d+\.\d+|\[?::1\]?)$/.test(hostname);
}

/**
 * Keeps web pages away from the endpoint. A page that points its own name at this machine sends
 * that name as Host and Origin. A server beyond loopback has names that it cannot know, so there the
 * Origin alone decides, which browsers send with every POST.
 */
export function refuseStrangeHost(
  { headers: { host = '', origin } }: FastifyRequest,
  config: Config,
): void {
  const own = URL.parse(config.ROOKERY_URL ?? '');
  const name = URL.parse(`http://${host}`)?.hostname ?? '';
  const isKnown =
    isLocalName(name) || isIP(name.replace(/^\[|\]$/g, '')) !== 0 || name === own?.hostname;
  if (!isKnown && isLoopback(config.ROOKERY_HOST)) {
    throw new RookeryError(
      'forbidden',
      'This server does not go by that host name. Behind a proxy, set ROOKERY_URL.',
    );
  }
  if (
    origin === undefined ||
    origin === own?.origin ||
    config.ROOKERY_ALLOWED_ORIGINS.includes(origin)
  )
    return;
  if (isKnown && URL.parse(origin)?.host === host) return;
  throw new RookeryError(
    'forbidden',
    'Pages of that origin may not call this server (ROOKERY_ALLOWED_ORIGINS).',
  );
}
