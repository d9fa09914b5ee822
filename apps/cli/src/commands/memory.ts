import { all, type Client, type Memory } from '@rookery/client';
import { messageOf, RookeryError } from '@rookery/contracts';
import { ifFound } from '../connection.ts';
import { WrongCall } from '../failure.ts';
import type { Session } from '../session.ts';
import { toned } from '../terminal/output.ts';
import { printFound, type SearchOptions } from '../views/found.ts';
import { keyOf, memoryId, printMemory, stateOf, textOf } from '../views/memory.ts';
import { agentNames, differingProjects } from '../views/names.ts';
import { printChange, printList, type Format } from '../views/records.ts';
import { age } from '../views/words.ts';
import { findAgent } from './find-agent.ts';

type Options = Format & { project?: string };
type Tagged = { tag?: string[] };
type Parsing = { parse?: boolean };
type Filter = NonNullable<Parameters<Client['listAllMemories']>[0]>;
type Settings = Omit<Parameters<Client['saveMemory']>[0], 'key' | 'value'>;

export async function list(
  session: Session,
  { json, tag: tags, ...filter }: Format & Tagged & Filter,
): Promise<void> {
  const { api, out } = session;
  const agent = filter.agent && (await findAgent(session, filter.agent, filter.project)).id;
  const memories = await all((cursor) => api.listAllMemories({ ...filter, agent, tags, cursor }));
  if (json) return out.json(memories);

  const holders = memories.map(({ agent_id }) => agent_id);
  const inProjects = memories.filter(({ project_id }) => project_id);
  const agentName = await agentNames(api, holders);
  const projectName = await differingProjects(api, inProjects);
  printList(
    session,
    {},
    memories,
    `There are no ${filter.conflicts ? 'conflicts' : 'such memories'}.`,
    {
      ID: memoryId,
      KEY: keyOf,
      SCOPE: (memory) => memory.scope,
      AGENT: (memory) => agentName(memory.agent_id),
      PROJECT: (memory) => projectName(memory.project_id),
      STATE: stateOf,
      AUTHOR: (memory) => memory.author,
      AGE: (memory) => age(memory.created_at),
      VALUE: (memory) => textOf(memory),
    },
  );
}

export async function search(
  session: Session,
  words: string[],
  { json, tag: tags, ...filter }: SearchOptions & Tagged & Pick<Filter, 'scope'>,
): Promise<void> {
  const { items } = await session.api.searchMemories({ ...filter, tags, q: words.join(' ') });
  printFound(session, { json }, items, (memory) => {
    const about = `${memoryId(memory)}, ${memory.scope}, by ${memory.author}`;
    const remark = memory.conflict_with
      ? toned('yellow', `${about}, in conflict`)
      : toned('dim', about);
    return [keyOf(memory), remark];
  });
}

export async function show(session: Session, reference: string, options: Options): Promise<void> {
  const { memory, versions } = await find(session, reference, options, { anyRival: true });
  if (options.json) session.out.json({ ...memory, versions });
  else await printMemory(session, memory, versions);
}

export async function set(
  session: Session,
  key: string,
  words: string[],
  { json, parse, tag: tags, ...settings }: Format & Tagged & Parsing & Settings,
): Promise<void> {
  if (settings.scope && (settings.scope === 'agent') !== (settings.agent !== undefined)) {
    throw new WrongCall('Give --agent for the scope agent, and only then.');
  }
  const value = valueOf(words, { parse });
  const agent = settings.agent && (await findAgent(session, settings.agent, settings.project)).id;
  const memory = await session.api.saveMemory({ ...settings, agent, key, value, tags });
  const said = `"${memory.key}" is at version ${memory.version}, in the scope ${memory.scope}.`;
  printChange(session, { json }, memory, said);
}

export async function resolve(
  session: Session,
  reference: string,
  words: string[],
  options: Options & Parsing,
): Promise<void> {
  const chosen_value = words.length > 0 ? valueOf(words, options) : undefined;
  const { id } = (await find(session, reference, options, { anyRival: words.length > 0 })).memory;
  const memory = await session.api.resolveMemory({ id, chosen_value });
  printChange(session, options, memory, `Resolved "${memory.key}" as: ${textOf(memory)}`);
}

export async function share(session: Session, reference: string, options: Options): Promise<void> {
  const { id } = (await find(session, reference, options)).memory;
  const memory = await session.api.shareMemory({ id });
  printChange(session, options, memory, `"${memory.key}" is now recalled in everyone's chats.`);
}

export async function remove(session: Session, reference: string, options: Options): Promise<void> {
  const { id } = (await find(session, reference, options)).memory;
  const memory = await session.api.archiveMemory({ id });
  printChange(session, options, memory, `Deleted version ${memory.version} of "${memory.key}".`);
}

export async function blocks(session: Session, agent: string, options: Options): Promise<void> {
  const { api, out } = session;
  const { id } = await findAgent(session, agent, options.project);
  const { items } = await api.listMemoryBlocks({ id });
  if (options.json) return out.json(items);
  for (const [index, block] of items.entries()) {
    const { label, value, limit, updated_at, updated_by } = block;
    const size = value ? `${[...value].length} of ${limit} characters` : 'empty';
    const change = updated_at ? `, changed ${age(updated_at)} ago by ${updated_by}` : '';
    if (index > 0) out.line();
    out.line(
      toned('bold', block.private ? `${label}, in your own chats` : label),
      toned('dim', `  ${size}${change}`),
    );
    if (value) out.quote(value);
  }
}

function valueOf(words: string[], { parse }: Parsing): unknown {
  const text = words.join(' ');
  try {
    return parse ? JSON.parse(text) : text;
  } catch (error) {
    throw new WrongCall(`The value is not JSON (${messageOf(error)}). Mend it, or drop --parse.`);
  }
}

/** A key must name one value in force. With `anyRival`, one conflict will do. */
async function find(
  { api, prefix }: Session,
  reference: string,
  { project }: Options,
  { anyRival = false } = {},
): Promise<{ memory: Memory; versions: Memory[] }> {
  const keyed = await all((cursor) => api.listAllMemories({ key: reference, project, cursor }));
  const id = keyed[0]?.id ?? reference.toLowerCase();
  const versions = /^[\da-f-]{4,36}$/.test(id)
    ? await ifFound(all((cursor) => api.listMemoryVersions({ id, cursor })))
    : undefined;
  const memory = versions?.find((version) => version.id.startsWith(id));
  if (!versions || !memory) {
    const problem = `There is no memory "${reference}". "${prefix}memory" lists them.`;
    throw new RookeryError('not_found', problem);
  }
  const areRivals = keyed.every((each) => versions.some((version) => version.id === each.id));
  if (keyed.length < 2 || (anyRival && areRivals)) return { memory, versions };
  const choices = keyed.map((each) => `${memoryId(each)} (${each.scope}, by ${each.author})`);
  throw new RookeryError(
    'conflict',
    `Several values have the key "${reference}". Give the id of one: ${choices.join(', ')}.`,
  );
}
