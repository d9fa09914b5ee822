import { RookeryError, type ChannelKind } from '@rookery/contracts';
import type { Config, Platform } from '@rookery/platform';
import type { Rows } from '@rookery/platform/database';
import { hashToken } from '../access/tokens.ts';

export type Secrets = Record<string, string | undefined>;

export function secretsContext({ id }: Pick<Rows.Channel, 'id'>): string {
  return `channel:${id}`;
}

/** Checks a bot's secrets, and returns the columns that follow from them. No error repeats one. */
export function describeSecrets(
  { id: kind, label, secrets: known, oneOf = [], webhook }: ChannelKind,
  secrets: Secrets,
  nameOf = (secret: ChannelKind['secrets'][number]): string => `secrets.${secret.name}`,
): Pick<Rows.Channel, 'token_hash' | 'has_webhook'> {
  const refuse = (problem: string): never => {
    throw new RookeryError('invalid_input', problem);
  };
  if (Object.keys(secrets).some((name) => !known.some((secret) => secret.name === name))) {
    refuse(`secrets: a ${label} bot has only ${known.map(({ name }) => name).join(', ')}.`);
  }
  for (const [index, secret] of known.entries()) {
    const value = secrets[secret.name];
    if (value === undefined ? index === 0 : !new RegExp(secret.pattern ?? '').test(value)) {
      refuse(
        `${nameOf(secret)}: ${value === undefined ? 'is required' : `does not look like a ${label} ${secret.label.toLowerCase()}`}. ${secret.hint}`,
      );
    }
  }
  const either = known.filter(({ name }) => oneOf.includes(name));
  if (either.length > 0 && either.every(({ name }) => !secrets[name])) {
    refuse(`A ${label} bot also needs ${either.map(nameOf).join(' or ')}.`);
  }
  return {
    token_hash: hashToken(`${kind} ${secrets[known[0]?.name ?? '']}`),
    has_webhook: Boolean(webhook && secrets[webhook.secret] && !secrets[webhook.socket ?? '']),
  };
}

/** Undefined unless the bot's token is set. */
export function secretsInEnvironment({ env }: Config, kind: ChannelKind): Secrets | undefined {
  const values = kind.secrets.map(({ name, variable = '' }) => [name, env[variable]] as const);
  return values[0]?.[1] === undefined
    ? undefined
    : Object.fromEntries(values.filter(([, value]) => value));
}

export function secretsOf(
  { cipher, config }: Platform,
  channel: Rows.Channel,
  kind: ChannelKind,
): Secrets {
  if (channel.secrets === null) {
    const secrets = secretsInEnvironment(config, kind);
    if (secrets) return secrets;
    throw new RookeryError('unavailable', "This gateway's environment lacks the bot's token.");
  }
  const opened = cipher.open(channel.secrets, secretsContext(channel));
  if (opened !== undefined) return JSON.parse(opened) as Secrets;
  throw new RookeryError(
    'conflict',
    `Its secrets were stored under another ROOKERY_SECRET_KEY. Store them again with "rookery channels set ${channel.name}".`,
  );
}
