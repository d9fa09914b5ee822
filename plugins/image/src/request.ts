import { PluginError } from '@rookery/plugin-sdk';
import type { z } from 'zod';
import type { Account } from './account.ts';

/** Short enough that a service which hangs leaves time for the next. */
export const REQUEST_MS = 240_000;

/** Four large images in base64. */
const MAX_ANSWER_BYTES = 64 * 2 ** 20;

export interface Request {
  headers: Record<string, string>;
  body: object;
  signal: AbortSignal;
}

export interface Answer {
  status: number;
  bytes: Buffer;
}

export async function ask(account: Account, path: string, request: Request): Promise<Answer> {
  const { label, url, urlSetting, keySetting } = account;
  const { headers, body, signal } = request;
  const timeout = AbortSignal.timeout(REQUEST_MS);
  try {
    const response = await fetch(url.replace(/\/+$/, '') + path, {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json' },
      body: JSON.stringify(body),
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
    return { status, bytes: await bytesOf(account, response) };
  } catch (error) {
    signal.throwIfAborted();
    if (error instanceof PluginError) throw error;
    // Only the code, since fetch's message quotes a header or an address that it finds wrong.
    const { code } = Object((error as Error).cause) as { code?: string };
    throw new PluginError(
      'unavailable',
      timeout.aborted
        ? `${label} gave no answer within ${REQUEST_MS / 1000} s. Try again later.`
        : `${label} could not be reached${code ? ` (${code})` : ''}. Try again later, or the owner can check ${urlSetting} and ${keySetting}.`,
    );
  }
}

async function bytesOf({ label }: Account, response: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_ANSWER_BYTES) {
      throw new PluginError(
        'unavailable',
        `The answer of ${label} is over ${MAX_ANSWER_BYTES / 2 ** 20} MiB. Ask for less at once.`,
      );
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Undefined if it is not JSON of that shape. */
export function jsonIn<T>({ bytes }: Answer, schema: z.ZodType<T>): T | undefined {
  try {
    return schema.parse(JSON.parse(bytes.toString()));
  } catch {
    return undefined;
  }
}
