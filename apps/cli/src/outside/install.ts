import { access, constants, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { messageOf, RookeryError } from '@rookery/contracts';
import { decodeCharacters, decodeText, normaliseText, PACKAGE_ROOT } from '@rookery/platform';
import { z } from 'zod';
import { SKILL } from './routine.ts';

/** A file as it is to be. Planning writes nothing, so a refusal leaves all as it was. */
export interface Planned {
  file: string;
  /** Absent if the file stays as it is. */
  text?: string;
  said: string;
}

const EVENTS = ['UserPromptSubmit', 'PreToolUse', 'Stop'];
const OWN_COMMAND = /rookery(\.mjs')? mcp hook /;

const Group = z.looseObject({ hooks: z.array(z.looseObject({ command: z.unknown().optional() })) });
const Settings = z.looseObject({
  hooks: z
    .looseObject(Object.fromEntries(EVENTS.map((event) => [event, z.array(Group).optional()])))
    .optional(),
});
type Settings = z.infer<typeof Settings>;

export async function planSkill(folder: string): Promise<Planned> {
  const file = join(folder, '.claude', 'skills', 'rookery', 'SKILL.md');
  const old = await readIfThere(file);
  if (!old) return { file, text: SKILL, said: `Installed the skill in ${file}.` };
  const said =
    decodeText(old, file) === SKILL
      ? `The skill is in ${file} already.`
      : `Kept ${file}, which differs from this version's skill. Delete it to get that one.`;
  return { file, said };
}

/** The command holds this machine's paths, so it goes in the settings that are not shared. */
export async function planHook(folder: string, savedConfig: string): Promise<Planned> {
  const file = join(folder, '.claude', 'settings.local.json');
  const old = decodeCharacters((await readIfThere(file)) ?? new Uint8Array(), file);
  const settings = parseSettings(normaliseText(old, file), file);

  const program = [process.execPath, join(PACKAGE_ROOT, 'bin', 'rookery.mjs')];
  // The exit code 2, which a wrong call has, would refuse the tool call.
  const command = `${program.map(shellWord).join(' ')} mcp hook ${shellWord(savedConfig)} || true`;
  const own = { hooks: [{ type: 'command', command, async: true, timeout: 10 }] };
  const hooks = (settings.hooks ??= {});
  for (const event of EVENTS) hooks[event] = [...withoutOwn(hooks[event] ?? []), own];

  // Whatever its encoding was, it is written in the one that JSON readers take.
  const indent = /^[ \t]+(?=")/m.exec(old)?.[0] ?? '  ';
  const lineEnd = old.includes('\r\n') ? '\r\n' : '\n';
  const text = `${JSON.stringify(settings, null, indent)}\n`.replaceAll('\n', lineEnd);
  return { file, text, said: `Installed the hook in ${file}.` };
}

function withoutOwn(groups: z.infer<typeof Group>[]): z.infer<typeof Group>[] {
  return groups.flatMap((group) => {
    const hooks = group.hooks.filter(({ command }) => !OWN_COMMAND.test(String(command)));
    return hooks.length === 0 && group.hooks.length > 0 ? [] : { ...group, hooks };
  });
}

function parseSettings(text: string, file: string): Settings {
  let settings: unknown;
  try {
    settings = JSON.parse(text.trim() ? text : '{}');
  } catch (error) {
    // The parser's own message may quote the file, and settings can hold keys.
    const line = /\(line (\d+)/.exec(messageOf(error))?.[1];
    throw new RookeryError(
      'invalid_input',
      `${file}${line ? `:${line}` : ''}: is not JSON, which has no comments, curly quotes or ` +
        'trailing commas. Mend it, and try again.',
    );
  }
  const [issue] = Settings.safeParse(settings).error?.issues ?? [];
  // The value as it was read: the parsed one has its fields in another order.
  if (!issue) return settings as Settings;
  throw new RookeryError(
    'invalid_input',
    `${file}: ${issue.path.join('.') || 'the whole'} is not as Claude Code has it (${issue.message}). Mend it, and try again.`,
  );
}

export function shellWord(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}

async function readIfThere(file: string): Promise<Uint8Array | undefined> {
  try {
    return await readFile(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw unusable(file, 'read', error);
  }
}

/** Looks at the nearest of its folders that exists. */
export async function requireWritable(file: string, folder = dirname(file)): Promise<void> {
  try {
    await access(`${folder}/`, constants.W_OK);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw unusable(file, 'written', error);
    await requireWritable(file, dirname(folder));
  }
}

function unusable(file: string, verb: string, error: unknown): RookeryError {
  return new RookeryError(
    'invalid_input',
    `${file}: cannot be ${verb} (${messageOf(error)}). Check the path and its permissions.`,
  );
}
