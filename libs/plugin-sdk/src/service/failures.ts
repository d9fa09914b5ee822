import { PluginError } from '../context.ts';
import { oneLine } from '../text.ts';
import type { Account } from './account.ts';

/** It leaves out the service's own words, which may quote a part of the key. */
export function badKey({ label, key, keySetting }: Account): PluginError {
  return new PluginError(
    'unauthorized',
    key
      ? `${label} refused the key. The owner must correct ${keySetting}.`
      : `${label} wants a key. The owner must set ${keySetting}.`,
  );
}

export function quotaSpent({ label }: Account): PluginError {
  return new PluginError(
    'rate_limited',
    `The credit at ${label} is used up. The owner must add to it, or wait for it to renew.`,
  );
}

export function wrongAnswer({ label, urlSetting }: Account, wanted: string): PluginError {
  return new PluginError(
    'unavailable',
    `${label} answered with something other than ${wanted}. The owner can check ${urlSetting}.`,
  );
}

/** For a status that means the same at every service. */
export function refusal(account: Account, status: number, detail?: string): PluginError {
  const { id, label, plugin } = account;
  if (status === 401) return badKey(account);
  if (status === 429) return tooFast(account, detail);
  const what = `${label} answered ${status}${quoted(account, detail)}.`;
  if (status >= 500) return new PluginError('unavailable', `${what} Try again later.`);
  return new PluginError(
    'invalid_input',
    `${what} If the request is right, the owner can check the ${plugin} plugin's settings for ${id}.`,
  );
}

export function tooFast(account: Account, detail?: string): PluginError {
  return new PluginError(
    'rate_limited',
    `${account.label} is getting too many requests${quoted(account, detail)}. Wait a little, and try again.`,
  );
}

/** A service's words in brackets. Rookery hides a configured key, but not one from a variable. */
export function quoted({ key }: Account, detail: string | undefined): string {
  if (!detail) return '';
  return ` (${oneLine(key ? detail.replaceAll(key, '[REDACTED]') : detail, 300)})`;
}
