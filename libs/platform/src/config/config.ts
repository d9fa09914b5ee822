import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { RookeryError } from '@rookery/contracts';
import { z } from 'zod';
import { AddressRules } from './address-rules.ts';
import { Issuer, RoleRules } from './sso.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

const KiB = 1024;
const MiB = 1024 * KiB;

function integer(fallback: number, min = 1, max = 2 ** 31 - 1): z.ZodType<number> {
  const expected = `expected a whole number from ${min} to ${max}`;
  return z.coerce
    .number(expected)
    .int(expected)
    .min(min, expected)
    .max(max, expected)
    .default(fallback);
}

function choice<const T extends string>(fallback: T, ...others: T[]): z.ZodType<T> {
  const values = [fallback, ...others];
  const known = z.enum(values, `expected one of ${values.join(', ')}`);
  return z.string().toLowerCase().pipe(known).default(fallback);
}

function address(protocol: RegExp, example: string): z.ZodType<string | undefined> {
  return z.url({ protocol, error: `expected an address such as ${example}` }).optional();
}

const Variables = z.object({
  ROOKERY_HOME: z.string().default('~/.rookery'),
  ROOKERY_HOST: z.string().default('127.0.0.1'),
  ROOKERY_PORT: integer(3000, 0, 65535),
  ROOKERY_URL: address(/^https?$/, 'https://rookery.example.org'),
  ROOKERY_ALLOWED_ORIGINS: z
    .string()
    .transform((list) => list.split(/[\s,]+/).filter(Boolean))
    .pipe(
      z.array(
        z
          .url({ protocol: /^https?$/, error: 'expected origins such as https://chat.example.org' })
          .transform((url) => new URL(url).origin),
      ),
    )
    .default([]),
  ROOKERY_PROXY_HOPS: integer(0, 0, 10),
  ROOKERY_TOKEN: z
    .string()
    .regex(/^[\x21-\x7e]+$/, 'expected printable ASCII without spaces')
    .optional(),
  ROOKERY_SECRET_KEY: z
    .string()
    .regex(/^[0-9a-f]{64}$/i, 'expected 64 hex digits; make them with "openssl rand -hex 32"')
    .optional(),
  ROOKERY_OLD_SECRET_KEY: z
    .string()
    .regex(/^[0-9a-f]{64}$/i, 'expected 64 hex digits')
    .optional(),
  ROOKERY_OIDC_ISSUER: Issuer.optional(),
  ROOKERY_OIDC_CLIENT_ID: z.string().optional(),
  ROOKERY_OIDC_CLIENT_SECRET: z.string().optional(),
  ROOKERY_OIDC_ROLES: RoleRules.default([]),
  ROOKERY_OIDC_GROUPS_CLAIM: z.string().default('groups'),
  ROOKERY_OIDC_SCOPES: z.string().optional(),
  ROOKERY_SSO_LOGIN_HOURS: integer(12, 1, 8784),
  ROOKERY_LOGIN_DAYS: integer(30, 1, 366),
  ROOKERY_SOULS_DIR: z.string().optional(),
  ROOKERY_PROJECTS_DIR: z.string().optional(),
  ROOKERY_SKILLS_DIR: z.string().optional(),
  ROOKERY_VAULT_DIRS: z.string().optional(),
  ROOKERY_EMBEDDING_MODEL: z
    .string()
    .regex(/^[\w-]+\/\S+$/, 'expected PROVIDER/NAME, such as openai/text-embedding-3-small')
    .optional(),
  ROOKERY_EXACT_SEARCH_PASSAGES: integer(5000),
  ROOKERY_PINNED_TOKENS: integer(6000, 0),
  ROOKERY_RECALL_TOKENS: integer(1500, 0),
  ROOKERY_SANDBOX: choice('auto', 'bubblewrap', 'off'),
  CHROMIUM_BIN: z.string().optional(),
  ROOKERY_MAX_BROWSERS: integer(4),
  ROOKERY_BROWSER_HOLD_SECONDS: integer(120, 0),
  ROOKERY_SANDBOX_PATHS: z
    .string()
    .transform((list) => list.split(':').filter(Boolean))
    .pipe(z.array(z.string().regex(/^\/./, 'expected absolute folders, separated by colons')))
    .default([]),
  ROOKERY_ALLOWED_ADDRESSES: AddressRules.default([]),
  ROOKERY_COMMAND_MEMORY_BYTES: integer(2048 * MiB, 16 * MiB, 2 ** 50),
  ROOKERY_COMMAND_PROCESSES: integer(256, 16),
  ROOKERY_COMMAND_OUTPUT_BYTES: integer(128 * MiB, KiB, 2 ** 50),
  ROOKERY_MAX_BACKGROUND_PROCESSES: integer(8),
  ROOKERY_MAX_FETCH_BYTES: integer(10 * MiB, KiB),
  CLAUDE_BIN: z.string().optional(),
  ROOKERY_LOG_LEVEL: choice('info', 'debug', 'warn', 'error', 'silent'),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'expected an address such as postgres://user:secret@db/rookery')
    .optional(),
  REDIS_URL: address(/^rediss?$/, 'redis://redis:6379'),
  NATS_URL: z.string().optional(),
  SLACK_API_URL: address(/^https?$/, 'https://slack.com/api/'),
  TELEGRAM_API_URL: address(/^https?$/, 'https://api.telegram.org'),
  DISCORD_API_URL: address(/^https?$/, 'https://discord.com/api'),
  ROOKERY_SEARCH_PROVIDER: choice('auto', 'tavily', 'brave', 'searxng', 'duckduckgo'),
  TAVILY_API_KEY: z
    .string()
    .regex(/^[\x21-\x7e]+$/, 'expected printable ASCII without spaces')
    .optional(),
  TAVILY_API_URL: address(/^https?$/, 'https://api.tavily.com'),
  BRAVE_API_KEY: z
    .string()
    .regex(/^[\x21-\x7e]+$/, 'expected printable ASCII without spaces')
    .optional(),
  BRAVE_API_URL: address(/^https?$/, 'https://api.search.brave.com'),
  SEARXNG_URL: address(/^https?$/, 'http://searxng:8080'),
  DUCKDUCKGO_URL: address(/^https?$/, 'https://html.duckduckgo.com'),
  ROOKERY_DATABASE_POOL: integer(10, 2),
  ROOKERY_DATABASE_PREPARE: choice('auto', 'on', 'off'),
  ROOKERY_WORKER_SLOTS: integer(256),
  ROOKERY_FORECAST_SECONDS: integer(120, 0, 86_400),
  ROOKERY_LINGER_SECONDS: integer(0, 0, 600),
  ROOKERY_DRAIN_SECONDS: integer(3, 0, 3600),
  ROOKERY_METRICS_PORT: integer(0, 0, 65535),
  ROOKERY_MAX_TENANT_TURNS: integer(200),
  ROOKERY_RATE_LIMIT_RPM: integer(6000, 0),
  ROOKERY_DAILY_USD: z.coerce.number('expected an amount such as 25').min(0).max(1e9).default(25),
  ROOKERY_DAILY_UNPRICED_TOKENS: integer(50_000_000, 0, 1e15),
  ROOKERY_MAX_REPEATED_CALLS: integer(5, 0),
  ROOKERY_MAX_WAKE_CHAIN: integer(12, 0),
  ROOKERY_KEEP_EVENTS_DAYS: integer(14, 0, 36_500),
  ROOKERY_KEEP_TRASH_DAYS: integer(30, 0, 36_500),
  ROOKERY_KEEP_LOGS_DAYS: integer(400, 0, 36_500),
  ROOKERY_MAX_BODY_BYTES: integer(MiB),
  ROOKERY_MAX_UPLOAD_BYTES: integer(20 * MiB),
  ROOKERY_MAX_PLUGIN_BYTES: integer(200 * MiB),
  ROOKERY_MAX_FRAME_BYTES: integer(512 * KiB, KiB),
  ROOKERY_MAX_SOUL_BYTES: integer(256 * KiB),
  ROOKERY_MAX_NESTING: integer(64, 8, 1000),
  ROOKERY_MAX_TOOL_OUTPUT_BYTES: integer(32 * KiB, KiB, 128 * KiB),
  ROOKERY_MAX_TOOL_ROUNDS: integer(30),
  ROOKERY_MAX_SPAWN_DEPTH: integer(5),
  ROOKERY_MAX_LIVE_CHILDREN: integer(50),
  ROOKERY_MAX_EXTERNAL_AGENTS: integer(1000),
  ROOKERY_CLAIM_TIMEOUT_SECONDS: integer(1800, 0, 31_536_000),
  ROOKERY_MAX_EPIC_TASKS: integer(2000),
  ROOKERY_MAX_PAGE_ITEMS: integer(200),
});

/** Settings keep the names of their variables, so an error can name the one to change. */
export type Config = Omit<z.infer<typeof Variables>, 'ROOKERY_VAULT_DIRS'> & {
  ROOKERY_SKILLS_DIR: string;
  ROOKERY_VAULT_DIRS: string[];
  ROOKERY_SOULS_DIR: string;
  ROOKERY_PROJECTS_DIR: string;
  /** The whole environment, for provider keys. */
  env: Environment;
};

export const SETTING_NAMES = Object.keys(Variables.shape);

export function readConfig(given: Environment): Config {
  // An empty variable counts as unset: Compose files and Helm charts leave many that way.
  const env = Object.fromEntries(
    Object.entries(given).flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : [])),
  );
  const parsed = Variables.safeParse(env);
  if (!parsed.success) {
    const lines = parsed.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}.`);
    throw new RookeryError('invalid_input', [...new Set(lines)].join('\n'));
  }
  const home = folder(parsed.data.ROOKERY_HOME);
  return {
    ...parsed.data,
    ROOKERY_HOME: home,
    ROOKERY_SOULS_DIR: folder(parsed.data.ROOKERY_SOULS_DIR ?? join(home, 'souls')),
    ROOKERY_PROJECTS_DIR: folder(parsed.data.ROOKERY_PROJECTS_DIR ?? join(home, 'projects')),
    ROOKERY_SKILLS_DIR: folder(parsed.data.ROOKERY_SKILLS_DIR ?? join(home, 'skills')),
    ROOKERY_VAULT_DIRS: [
      join(home, 'vaults'),
      ...(parsed.data.ROOKERY_VAULT_DIRS?.split(':').filter(Boolean).map(folder) ?? []),
    ],
    env,
  };
}

/** No shell expands the `~` of a path that comes from a `.env` file. */
function folder(path: string): string {
  return resolve(path.replace(/^~(?=$|[\\/])/, homedir));
}

/** Names all that are missing at once, so that an operator needs one attempt. */
export function requireSettings<Name extends keyof Config>(
  config: Config,
  ...names: Name[]
): { [Key in Name]: NonNullable<Config[Key]> } {
  const missing = names.filter((name) => config[name] === undefined);
  if (missing.length > 0) {
    throw new RookeryError('invalid_input', `Set ${missing.join(', ')} for this command.`);
  }
  return config as { [Key in Name]: NonNullable<Config[Key]> };
}
