import { parseInput, RookeryError, WorkspacePath } from '@rookery/contracts';
import type { Prisma } from '@rookery/platform/database';
import { reachable, readable } from '../operations/scope.ts';
import { announceList } from '../operations/transaction.ts';
import { pauseOf } from '../health/pause-of.ts';
import { pluginsOf } from '../plugins/catalog.ts';
import { commandsOf } from '../plugins/commands.ts';
import { findProject } from '../projects/projects.ts';
import { chatWorkspace } from '../projects/workspaces.ts';
import { cardOf } from './cards.ts';
import { bindingOf, bindingTo } from './chats.ts';
import { dropPrompt } from './decisions.ts';
import { literal } from './markdown.ts';
import { openTurns, stopAll, stopOne } from './stop.ts';
import { agentAt, requireOperator, type Talk } from './talk.ts';

const MAX_CARDS = 5;
const MAX_AGENTS = 30;

interface ChatCommand {
  summary: string;
  /** It is then for operators, and is audited. */
  changes?: boolean;
  /** Returns the answer, as plain text. */
  run(talk: Talk, argument: string): Promise<string | undefined>;
}

const COMMANDS: Record<string, ChatCommand> = {
  status: { summary: 'Who answers here, and what is running or waiting', run: status },
  stop: { summary: 'Stop the running turn', changes: true, run: stopOne },
  stopall: {
    summary: 'Stop every turn of this chat, and of the work that it delegated',
    changes: true,
    run: stopAll,
  },
  new: {
    summary: 'Start a fresh conversation',
    changes: true,
    async run(talk) {
      await changeChat(talk, { generation: { increment: 1 } });
      return 'A fresh conversation starts with your next message.';
    },
  },
  agent: {
    summary: 'Choose who answers here: NAME or PROJECT/NAME',
    changes: true,
    run: chooseAgent,
  },
  reviews: { summary: 'Show what waits for a person', run: showRequests },
  inbox: {
    summary: 'Get requests that began in no chat: on or off',
    changes: true,
    async run(talk, argument) {
      if (!/^(on|off)$/i.test(argument))
        return `The inbox is ${talk.chat.inbox ? 'on' : 'off'} here. Send /inbox on or /inbox off.`;
      const inbox = argument.toLowerCase() === 'on';
      await changeChat(talk, { inbox });
      return inbox
        ? 'Requests and notes that began in no chat now come here.'
        : 'Only what began in this chat comes here now.';
    },
  },
  file: {
    summary: 'Send a file of the workspace: PATH',
    async run(talk, argument) {
      if (!argument) return 'Name the file, as in /file report.md';
      const agent = await agentAt(talk, talk.channel, talk.place);
      const workspace = await chatWorkspace(
        talk,
        agent,
        talk.chat.sender ? talk.principal.id : null,
      );
      await talk.reply({
        text: '',
        file: { workspace, path: parseInput(WorkspacePath, argument) },
      });
      return undefined;
    },
  },
  cancel: {
    summary: 'Take back a press of Reject or Answer',
    async run(talk) {
      await dropPrompt(talk);
      return talk.account.prompt
        ? 'The request stays open.'
        : 'There is nothing to take back. /stop stops a turn.';
    },
  },
  help: { summary: 'List these commands', run: help },
};

export const CHAT_COMMANDS = Object.entries(COMMANDS).map(([name, { summary }]) => ({
  name,
  summary,
}));

/** A message may well start with a path, such as /etc/hosts. */
export function commandIn(text: string): { name: string; argument: string } | undefined {
  const [, name, argument = ''] = /^\/([a-z]+)(?:\s+(.*))?$/is.exec(text.trim()) ?? [];
  return name ? { name: name.toLowerCase(), argument } : undefined;
}

export async function runCommand(talk: Talk, given: string, argument: string): Promise<void> {
  // Telegram sends /start when a person opens the chat.
  const name = given === 'start' ? 'help' : given;
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!command)
    throw new RookeryError('not_found', `There is no command /${name}. /help lists them.`);
  if (command.changes) {
    const { principal, chat } = talk;
    requireOperator(principal, `/${name}`);
    // Whoever binds a group gets its members' messages.
    const { project_id } = await bindingOf(talk, talk.channel, talk.place);
    if (!chat.sender && (principal.project_limit ?? project_id) !== project_id) {
      throw new RookeryError(
        'forbidden',
        'This group belongs to a project that is out of your reach.',
      );
    }
    const actor = { actor_kind: principal.kind, actor_id: principal.id, actor: principal.name };
    talk.audit({ ...actor, operation: `chat_${name}`, outcome: 'done', target: chat.id });
  }
  const answer = await command.run(talk, argument);
  if (answer) await talk.reply(literal(answer));
}

async function help(talk: Talk): Promise<string> {
  const added = commandsOf(await pluginsOf(talk)).map(({ name, description }) => ({
    name,
    summary: description,
  }));
  const owners =
    talk.principal.role === 'owner'
      ? [{ name: 'plugins', summary: 'List, show, install, enable or disable plugins' }]
      : [];
  const lines = [...CHAT_COMMANDS, ...owners, ...added].map(
    ({ name, summary }) => `/${name} – ${summary}`,
  );
  return ['Write to me, and an agent answers. In a group, mention me.', '', ...lines].join('\n');
}

async function changeChat(talk: Talk, data: Prisma.ChatUncheckedUpdateInput): Promise<void> {
  await talk.db.chat.update({ where: { id: talk.chat.id }, data });
  announceList(talk, 'channels');
}

async function status(talk: Talk): Promise<string> {
  const { principal } = talk;
  const agent = await agentAt(talk, talk.channel, talk.place);
  const project = await findProject(talk, agent.project_id);
  const turns = await openTurns(talk, true);
  const own = turns.filter((turn) => turn.own);
  const parked = own.find((turn) => turn.status === 'waiting');
  const waiting = await talk.db.request.count({ where: await inboxOf(talk) });
  return [
    `${agent.name}, of the project ${project.name}, answers here.`,
    await pauseOf(talk, agent),
    own.length === 0
      ? 'It has nothing open in this chat.'
      : `Turns open in this chat: ${own.length}.`,
    parked && `It waits for: ${parked.waiting_for}`,
    turns.length > own.length && `Turns of delegated work: ${turns.length - own.length}.`,
    waiting > 0 && `Waiting for a person: ${waiting}. See /reviews.`,
    `You are ${principal.name}, with the role ${principal.role}.`,
  ]
    .filter(Boolean)
    .join('\n');
}

async function chooseAgent(talk: Talk, argument: string): Promise<string> {
  if (argument) {
    const [name = '', project] = argument.split('/').reverse();
    const binding = await bindingTo(talk, name.trim(), project?.trim());
    await changeChat(talk, binding);
    return `${binding.agent} answers here now.`;
  }
  const { agent, project_id } = await bindingOf(talk, talk.channel, talk.place);
  const agents = await talk.db.agent.findMany({
    // A group has members who may know nothing of other projects.
    where: {
      ...reachable(talk),
      ...(!talk.chat.sender && { project_id }),
      terminated_at: null,
      one_shot: false,
      kind: 'hosted',
    },
    include: { project: true },
    orderBy: { name: 'asc' },
    take: MAX_AGENTS + 1,
  });
  const names = agents.map(({ name, project }, index) =>
    index === MAX_AGENTS ? '…' : project.id === project_id ? name : `${project.name}/${name}`,
  );
  return `${agent} answers here. /agent NAME chooses one of: ${names.join(', ')}`;
}

/** In a group only what is private to nobody, and of the group's own project. */
async function inboxOf(talk: Talk): Promise<Prisma.RequestWhereInput> {
  const pending = { ...readable(talk), status: 'pending', NOT: { kind: 'pairing' } } as const;
  if (talk.chat.sender) return pending;
  return {
    ...pending,
    owner_id: null,
    project_id: (await agentAt(talk, talk.channel, talk.place)).project_id,
  };
}

async function showRequests(talk: Talk): Promise<string | undefined> {
  const where = await inboxOf(talk);
  const requests = await talk.db.request.findMany({
    where,
    orderBy: { created_at: 'asc' },
    take: MAX_CARDS,
  });
  for (const request of requests) await talk.reply(await cardOf(talk, request));
  if (requests.length === 0) return 'Nothing waits for a person.';
  const more = (await talk.db.request.count({ where })) - requests.length;
  return more > 0 ? `These are the oldest. ${more} more wait.` : undefined;
}
