import { all, type Client } from '@rookery/client';
import type { Command } from 'commander';
import type { Session } from '../session.ts';
import { KINDS } from '../views/request.ts';
import { shortId } from '../views/words.ts';
import type { Choice } from './editing/menu.ts';
import { commandChoices, slashProgram, type Conversation } from './slash-commands.ts';

type Source = (api: Client) => Promise<Choice[]>;

const requests: Source = async (api) =>
  (await all((cursor) => api.listRequests({ order: 'oldest', cursor }))).map((request) => ({
    value: shortId(request.id),
    note: `${KINDS[request.kind].noun}: ${request.title}`,
  }));

/** A name alone finds an agent only in the default project. */
const agents: Source = async (api) =>
  (await all((cursor) => api.listAgents({ live: true, order: 'oldest', cursor }))).map(
    ({ id, name, project, status }) =>
      project === 'default'
        ? { value: name, note: status }
        : { value: shortId(id), note: `${name} in ${project}, ${status}` },
  );

const souls: Source = async (api) =>
  (await all((cursor) => api.listSouls({ cursor })))
    .map(({ name, intent }) => ({ value: name, note: intent ?? '' }))
    .sort((a, b) => a.value.localeCompare(b.value));

/** One page of the newest, since a tenant may have any number. */
const tasks: Source = async (api) =>
  (await api.listTasks({ limit: 100 })).items.map(({ id, title, status }) => ({
    value: shortId(id),
    note: `${title}, ${status}`,
  }));

const petitions: Source = async (api) =>
  (await api.listPetitions({ limit: 100 })).items.map(({ id, soul, location, status }) => ({
    value: shortId(id),
    note: `${location} of ${soul}, ${status}`,
  }));

/** By the words before the one that is completed. */
const SOURCES: [RegExp, Source[]][] = [
  [/ --agent$/, [agents]],
  [/ --soul$/, [souls]],
  [/ --(parent|depends-on)$/, [tasks]],
  [/^(approve|reject|reviews|reviews show|reviews settle)$/, [requests]],
  [/^petitions (show|rehearse|approve|reject|rollback)$/, [petitions]],
  [/^(agent|goals|heartbeats)$/, [agents]],
  [/^agents (show|pause|resume|terminate|wake|directives|directives add)$/, [agents]],
  [/^(clone|souls show|souls clone|souls export)$/, [souls]],
  [/^tasks (show|cancel)$/, [tasks]],
  [/^why$/, [agents, tasks]],
];

/** All that may stand as the last word of a slash command. */
export function choicesFor(
  session: Session,
  conversation: Conversation,
  typed: string,
): Choice[] | Promise<Choice[]> {
  if (!typed.startsWith('/')) return [];
  const before = typed.slice(1).split(/\s+/);
  const isOption = before.pop()?.startsWith('-');
  if (before.length === 0) return commandChoices();

  const sources = SOURCES.find(([words]) => words.test(before.join(' ')))?.[1];
  if (sources && !isOption) {
    return Promise.all(sources.map((source) => source(session.api))).then((lists) => lists.flat());
  }
  const program = slashProgram(session, conversation);
  const command = before.reduce(
    (parent, word) => parent.commands.find((child) => child.name() === word) ?? parent,
    program,
  );
  if (command === program) return [];
  return isOption ? optionsOf(command) : declaredChoices(command, before.at(-1));
}

/** A noun alone lists, and takes the options of its listing. */
function listingOr(command: Command): Command {
  return command.commands.find((child) => child.name() === 'list') ?? command;
}

function optionsOf(command: Command): Choice[] {
  return listingOr(command).options.flatMap(({ long, description }) =>
    long ? [{ value: long, note: description }] : [],
  );
}

/** The verbs of a noun, or the values of an option. */
function declaredChoices(command: Command, previous: string | undefined): Choice[] {
  if (previous === command.name()) {
    return command.commands.map((verb) => ({ value: verb.name(), note: verb.description() }));
  }
  const option = listingOr(command).options.find(({ long }) => long === previous);
  return (option?.argChoices ?? []).map((value) => ({ value, note: '' }));
}
