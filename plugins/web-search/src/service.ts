import { PluginError } from '@rookery/plugin-sdk';
import { oneLine } from '@rookery/plugin-sdk/text';
import type { z } from 'zod';

export type Settings = Readonly<Record<string, string | undefined>>;

/** `path` under `base`, which may have a path of its own. */
export function endpoint(base: string, path: string, query: Record<string, string> = {}): string {
  const url = new URL(base);
  url.pathname = url.pathname.replace(/\/*$/, path);
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
  return url.href;
}

export function readAnswer<T>(service: string, schema: z.ZodType<T>, json: unknown): T {
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  throw notResults(service);
}

export function notResults(service: string): PluginError {
  return new PluginError(
    'unavailable',
    `${service} answered with something other than search results. An operator can check its address.`,
  );
}

export function badKey(service: string, setting: string): PluginError {
  return new PluginError(
    'unauthorized',
    `${service} refused the key. An operator must correct ${setting}.`,
  );
}

export function quotaSpent(service: string): PluginError {
  return new PluginError(
    'rate_limited',
    `The quota of the ${service} plan is used up. An operator must raise it, or wait for it to renew.`,
  );
}

/** For a status that means the same at every service. */
export function refusal(service: string, status: number, detail?: string): PluginError {
  if (status === 429) {
    return new PluginError(
      'rate_limited',
      `${service} is getting too many requests (429). Wait a little, and search again.`,
    );
  }
  const reason = detail ? ` (${oneLine(detail, 200)})` : '';
  const advice =
    status >= 500
      ? 'Try again later.'
      : 'Try a simpler query. If that fails too, an operator can check its address.';
  return new PluginError('unavailable', `${service} answered ${status}${reason}. ${advice}`);
}
