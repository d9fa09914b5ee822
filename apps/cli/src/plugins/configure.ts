import { homedir } from 'node:os';
import { dirname, resolve } from 'node:path';
import type { Client, Plugin } from '@rookery/client';
import { RookeryError } from '@rookery/contracts';
import { isFields, parseJsonFile, type Fields } from '@rookery/core/plugin-files';
import { readLocalFile } from '../commands/local-files.ts';
import { isOn, type Switch } from '../commands/switches.ts';
import { changesOf, readValues } from '../commands/tool-secrets.ts';
import { WrongCall } from '../failure.ts';
import type { Session } from '../session.ts';
import { printOutcome } from '../views/plugin.ts';
import type { Format } from '../views/records.ts';

type SettingsChanges = NonNullable<Parameters<Client['updatePluginSettings']>[0]>;

interface ConfigOptions extends Format {
  secret?: string[];
  unset?: string[];
  env?: string[];
  unsetEnv?: string[];
  conversations?: Switch;
  allTenants?: Switch;
  timeoutMs?: number;
}

function pairOf(text: string, form: string): [string, string] {
  const at = text.indexOf('=');
  if (at < 1) throw new WrongCall(`Write each as ${form}.`);
  return [text.slice(0, at), text.slice(at + 1)];
}

/** A value is JSON, unless the schema wants text there or it is none. */
function valueFor({ config_schema }: Plugin, path: string, text: string): unknown {
  let schema: Fields | undefined = config_schema;
  for (const key of path.split('.'))
    schema = (schema?.properties as Record<string, Fields> | undefined)?.[key];
  try {
    return schema?.type === 'string' ? text : JSON.parse(text);
  } catch {
    return text;
  }
}

function nested(settings: (readonly [string, unknown])[]): Fields {
  const groups = Map.groupBy(settings, ([path]) => path.split('.', 1).join());
  const entries = [...groups].map(([key, group]) => {
    const whole = group.findLast(([path]) => path === key);
    return [
      key,
      whole ? whole[1] : nested(group.map(([path, value]) => [path.slice(key.length + 1), value])),
    ] as const;
  });
  return Object.fromEntries(entries);
}

export async function configure(
  session: Session,
  id: string,
  pairs: string[],
  options: ConfigOptions,
): Promise<void> {
  const { api, out } = session;
  const { json, ...asked } = options;
  const {
    secret = [],
    unset = [],
    env = [],
    unsetEnv,
    conversations,
    allTenants,
    timeoutMs,
  } = asked;
  const old = await api.getPlugin({ id });
  if (pairs.length + Object.keys(asked).length === 0) {
    const { config, secrets, env_names, hooks, all_tenants } = old;
    return out.json({ config, secrets, env_names, hooks, all_tenants });
  }
  const values = await readValues(session, [...secret, ...env]);
  const config = nested([
    ...unset.map((path) => [path, null] as const),
    ...pairs
      .map((pair) => pairOf(pair, 'PATH=VALUE'))
      .map(([path, text]) => [path, valueFor(old, path, text)] as const),
    ...secret.map((path) => [path, values.get(path)] as const),
  ]);
  const plugin = await api.configurePlugin({
    ...{ id, config, all_tenants: isOn(allTenants), env: changesOf(values, env, unsetEnv) },
    hooks: { allow_conversation_access: isOn(conversations), timeout_ms: timeoutMs },
  });
  printOutcome(session, plugin, { json }, `Configured ${plugin.id}.`);
  if (plugin.state === 'error') throw new RookeryError('conflict', `${plugin.id} does not run.`);
}

/** OpenClaw's `plugins` block, alone or in its whole configuration file. */
async function settingsIn({ err }: Session, file: string): Promise<SettingsChanges> {
  const whole = parseJsonFile(await readLocalFile(file), file);
  const { enabled, allow, deny, load, slots, entries, ...rest } = isFields(whole.plugins)
    ? whole.plugins
    : whole;
  const ignored = Object.keys(rest);
  const entryOf = (id: string, given: unknown): Fields => {
    const { enabled, config, env, all_tenants, hooks, ...rest } = Object(given) as Fields;
    const {
      allowConversationAccess,
      timeoutMs,
      allow_conversation_access = allowConversationAccess,
      timeout_ms = timeoutMs,
      ...others
    } = Object(hooks) as Fields;
    ignored.push(
      ...[...Object.keys(rest), ...Object.keys(others).map((key) => `hooks.${key}`)].map(
        (key) => `entries.${id}.${key}`,
      ),
    );
    return { enabled, config, env, all_tenants, hooks: { allow_conversation_access, timeout_ms } };
  };
  const paths =
    isFields(load) &&
    Array.isArray(load.paths) &&
    load.paths.map((path) => resolve(dirname(file), String(path).replace(/^~(?=\/)/, homedir)));
  const changes = {
    ...{ enabled, allow, deny, slots, load: paths ? { paths } : load },
    entries: isFields(entries)
      ? Object.fromEntries(Object.entries(entries).map(([id, entry]) => [id, entryOf(id, entry)]))
      : entries,
  };
  if (ignored.length > 0)
    err.text(`${file}: Rookery has no use for ${ignored.join(', ')}.`, 'yellow');
  // The server checks the types.
  return changes as SettingsChanges;
}

export async function settings(
  session: Session,
  {
    json,
    ...asked
  }: Format & {
    file?: string;
    enabled?: Switch;
    allow?: string;
    deny?: string;
    loadPaths?: string;
    slot?: string[];
  },
): Promise<void> {
  const { api, out } = session;
  const { file, enabled, allow, deny, loadPaths, slot } = asked;
  const list = (text: string): string[] =>
    text
      .split(',')
      .map((one) => one.trim())
      .filter(Boolean);
  const changes = {
    ...(file && (await settingsIn(session, file))),
    ...(enabled && { enabled: isOn(enabled) }),
    ...(allow !== undefined && { allow: list(allow) }),
    ...(deny !== undefined && { deny: list(deny) }),
    ...(loadPaths !== undefined && {
      load: { paths: list(loadPaths).map((path) => resolve(path)) },
    }),
    ...(slot && { slots: Object.fromEntries(slot.map((one) => pairOf(one, 'SLOT=ID'))) }),
  };
  const now = await (Object.keys(asked).length > 0
    ? api.updatePluginSettings(changes)
    : api.getPluginSettings({}));
  if (json) return out.json(now);
  out.fields(
    [
      ['Enabled', now.enabled ? 'yes' : 'no'],
      ['Allow', now.allow.join(', ') || 'any'],
      ['Deny', now.deny.join(', ') || 'none'],
      ['Load paths', now.load.paths.join('\n') || 'none'],
      ['Memory', now.slots.memory],
      ['Context engine', now.slots.contextEngine],
    ],
    0,
  );
}
