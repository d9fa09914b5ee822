import { PluginError } from '../context.ts';
import type { Account } from './account.ts';

export interface Request {
  headers: Record<string, string>;
  /** A form, or else JSON. Without one it is a GET. */
  body?: object;
  signal: AbortSignal;
}

export interface Answer {
  status: number;
  type: string;
  bytes: Buffer;
}

export function bearer({ key }: Account): Record<string, string> {
  return key ? { authorization: `Bearer ${key}` } : {};
}

export async function ask(account: Account, path: string, request: Request): Promise<Answer> {
  const { label, url, urlSetting, keySetting, timeoutMs } = account;
  const { headers, body, signal } = request;
  const timeout = AbortSignal.timeout(timeoutMs);
  const isJson = body && !(body instanceof FormData);
  try {
    const response = await fetch(url.replace(/\/+$/, '') + path, {
      method: body ? 'POST' : 'GET',
      headers: { ...headers, ...(isJson && { 'content-type': 'application/json' }) },
      body: isJson ? JSON.stringify(body) : body,
      redirect: 'manual',
      signal: AbortSignal.any([signal, timeout]),
    });
    const { status } = response;
    if (status >= 300 && status < 400) {
      await response.body?.cancel();
      throw new PluginError(
        'unavailable',
        `${label} answered with a redirect, which is not followed. The owner must put the final address in ${urlSetting}.`,
      );
    }
    const type = response.headers.get('content-type') ?? '';
    return { status, type, bytes: await bytesOf(account, response) };
  } catch (error) {
    signal.throwIfAborted();
    if (error instanceof PluginError) throw error;
    // Only the code, since fetch's message quotes a header or an address that it finds wrong.
    const { code } = Object((error as Error).cause) as { code?: string };
    throw new PluginError(
      'unavailable',
      timeout.aborted
        ? `${label} gave no answer within ${timeoutMs / 1000} s. Try again later.`
        : `${label} could not be reached${code ? ` (${code})` : ''}. Try again later, or the owner can check ${urlSetting} and ${keySetting}.`,
    );
  }
}

async function bytesOf({ label, maxBytes }: Account, response: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > maxBytes) {
      throw new PluginError(
        'unavailable',
        `The answer of ${label} is over ${maxBytes / 2 ** 20} MiB. Ask for less at once.`,
      );
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Undefined if it is not JSON of that shape. */
export function jsonIn<T>({ bytes }: Answer, schema: { parse(value: unknown): T }): T | undefined {
  try {
    return schema.parse(JSON.parse(bytes.toString()));
  } catch {
    return undefined;
  }
}
