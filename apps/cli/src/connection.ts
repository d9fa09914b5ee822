import { ApiError, createClient, type Client } from '@rookery/client';
import { RookeryError } from '@rookery/contracts';
import type { Config } from '@rookery/platform';
import { homePath, localUrl, readHomeFile } from './home.ts';

export function serverUrl(config: Config): string {
  const { ROOKERY_URL, ROOKERY_HOST, ROOKERY_PORT, env } = config;
  if (ROOKERY_URL) return withoutCredentials(ROOKERY_URL);
  // Port 0 means any free port, and only the home knows which one that came to be.
  const isNamed = (env.ROOKERY_HOST ?? env.ROOKERY_PORT) !== undefined && ROOKERY_PORT !== 0;
  const kept = isNamed ? undefined : readHomeFile(config, 'url');
  return kept ?? localUrl(ROOKERY_HOST, ROOKERY_PORT);
}

/** `fetch` refuses such an address, with an error that quotes the password. */
function withoutCredentials(url: string): string {
  const { username, password } = new URL(url);
  if (!username && !password) return url;
  throw new RookeryError(
    'invalid_input',
    'ROOKERY_URL holds a user name or password. Remove it, and put the token in ROOKERY_TOKEN.',
  );
}

export function tokenOf(config: Config): string | undefined {
  const token = config.ROOKERY_TOKEN ?? readHomeFile(config, 'token');
  if (!token || /^[\x21-\x7e]+$/.test(token)) return token;
  throw new RookeryError(
    'invalid_input',
    `${homePath(config, 'token')} holds more than a token. Mend it, or set ROOKERY_TOKEN.`,
  );
}

/** It connects also without a token: that no server runs is the more useful thing to learn. */
export function connect(config: Config): Client {
  return createClient({ url: serverUrl(config), token: tokenOf(config) });
}

/** Adds what to do about a failed call, where the answer lies on this side of the connection. */
export function explain(error: unknown, config: Config): unknown {
  const point = 'set ROOKERY_URL to where it runs.';
  if (!(error instanceof ApiError)) return error;

  const { status, code, message } = error;
  if (status === 0) {
    return new RookeryError(code, `${message} Start it with "rookery start", or ${point}`);
  }
  if (code === 'unavailable' && status !== 503) {
    return new RookeryError(code, `${message} To reach Rookery, ${point}`);
  }
  return new RookeryError(code, code === 'unauthorized' ? tokenProblem(config) : message);
}

function tokenProblem(config: Config): string {
  const url = serverUrl(config);
  const file = homePath(config, 'token');
  const fix = 'Set ROOKERY_TOKEN to a token of that server, or ROOKERY_HOME to its home.';
  if (config.ROOKERY_TOKEN) {
    return (
      `Rookery at ${url} refuses ROOKERY_TOKEN: it is unknown or was revoked. ` +
      `Set it to a token of that server, or unset it to use ${file}.`
    );
  }
  return tokenOf(config)
    ? `Rookery at ${url} refuses the token in ${file}: it is unknown or was revoked. ${fix}`
    : `Rookery at ${url} needs a token, and there is none in ${file}. ${fix}`;
}

/** Whether a call failed because the server is away or busy. */
export function isPassing(error: unknown): error is ApiError {
  if (!(error instanceof ApiError)) return false;
  return error.code === 'unavailable' || error.status === 429 || error.status >= 500;
}

function isNotFound(error: unknown): boolean {
  return error instanceof ApiError && error.code === 'not_found';
}

/** Undefined where the server knows no such record. */
export async function ifFound<Found>(lookUp: Promise<Found>): Promise<Found | undefined> {
  try {
    return await lookUp;
  } catch (error) {
    if (isNotFound(error)) return undefined;
    throw error;
  }
}
