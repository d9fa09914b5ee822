import { randomBytes } from 'node:crypto';
import { Command, CommanderError } from 'commander';
import { findAgent } from '../commands/find-agent.ts';
import { WrongCall } from '../failure.ts';
import { project, type Runner } from '../program/lazy.ts';
import { addPetitions } from '../program/petitions.ts';
import { addPlugins } from '../program/plugins.ts';
import { addSouls } from '../program/setting-up.ts';
import { addHealth, addRecords } from '../program/watching.ts';
import { addWorkCommands } from '../program/working.ts';
import type { Session } from '../session.ts';
import { toned } from '../terminal/output.ts';
import type { Choice } from './editing/menu.ts';
import type { Chat } from './history.ts';

/** What the commands about the chat itself act on: the prompt, or piped text. */
export interface Conversation {
  chat: Chat;
  switchTo(chat: Chat): void | Promise<void>;
  /** Stops the chat's oldest open turn, and says whether there was one. */
  stop(): Promise<boolean>;
  leave(): void;
}

const HELP = {
  '/reviews [ID]': 'what waits for you, or one of those in full',
  '/approve ID [NOTES]': 'say yes to it',
  '/reject ID FEEDBACK': 'say no, and why',
  '/agent NAME': 'talk to another agent; --thread KEY picks the chat',
  '/new': 'start a fresh chat with this agent',
  '/stop': 'stop the open turn',
  '/tasks': 'list tasks; also show, create, cancel',
  '/agents': 'list agents; also show, create, pause, resume, terminate, wake',
  '/why AGENT|TASK': 'what it is doing or waits for, and what it has cost',
  '/goals [AGENT]': 'its goals, and how they were last evaluated',
  '/heartbeats [AGENT]': "each agent's next beat, or the beats that woke one",
  '/health': 'what is stale, stuck, blocked, waiting or paused',
  '/pause': 'stop all model calls',
  '/resume': 'end the pause',
  '/petitions': 'list petitions; also show, rehearse, approve, reject, rollback',
  '/souls': 'list souls; also show, add, export, check',
  '/plugins': 'list plugins; also inspect, install, enable, disable',
  '/clone SOUL NAME': 'copy a soul under a new name',
  '/help': 'this list; "/tasks --help" and the like say more',
  '/quit': 'leave',
};

const KEYS = {
  Tab: 'complete a command, an id or a name',
  'Up, Down': 'what you entered before',
  'Alt-Enter': 'a new line; so do Ctrl-J, and Enter after a backslash',
  'Ctrl-C': 'stop the open turn; else clear the line; else leave',
  'Ctrl-D': 'leave',
};

export function commandChoices(): Choice[] {
  return Object.entries(HELP).map(([usage, note]) => ({ value: usage.replace(/ .*/, ''), note }));
}

export function isKnownCommand(line: string): boolean {
  const [word] = line.split(/\s/, 1);
  return word === '/exit' || commandChoices().some(({ value }) => value === word);
}

/** A message may well start with a path, such as /etc/hosts. */
export function isSlashCommand(line: string): boolean {
  return /^\/[a-z]*(\s|$)/i.test(line.trim());
}

/** Runs a line as the `rookery` command of the same name would. */
export async function runSlashCommand(
  session: Session,
  conversation: Conversation,
  line: string,
): Promise<void> {
  const [name = '', ...words] = wordsOf(line.trim().slice(1));
  if (name === 'help' || name === '') {
    const rows = Object.entries({ ...HELP, ...(session.prefix === '/' && KEYS) });
    const added = await session.api.listPluginCommands({}).then(
      ({ items }) => items,
      () => [],
    );
    for (const { name, description } of added) rows.push([`/${name}`, description]);
    return session.out.fields(rows.map(([usage, what]) => [toned('cyan', usage), what]));
  }
  if (!isKnownCommand(`/${name}`)) {
    throw new WrongCall(`There is no command /${name}. /help lists them.`);
  }

  if (name === 'goals' && words.length === 0) words.push(conversation.chat.agent.id);
  const command = name === 'clone' ? ['souls', 'clone'] : [name];
  let complaint = '';
  try {
    const program = slashProgram(session, conversation, (text) => (complaint += text));
    await program.parseAsync([...command, ...words], { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) throw new WrongCall(complaint);
  }
}

export function slashProgram(
  session: Session,
  conversation: Conversation,
  writeErr: (text: string) => void = (text) => session.err.text(text),
): Command {
  const run: Runner = (action) => action(session);
  const writeOut = (text: string): void =>
    session.out.text(text.replace(/^Usage: \/ /, 'Usage: /'));
  const program = new Command('/')
    .configureOutput({ writeOut, writeErr })
    .enablePositionalOptions()
    .exitOverride();
  for (const add of [addWorkCommands, addHealth, addRecords, addSouls, addPetitions, addPlugins])
    add(program, run);
  addChatCommands(program, session, conversation);
  return program;
}

function addChatCommands(program: Command, session: Session, conversation: Conversation): void {
  program
    .command('agent')
    .description('talk to another agent, or in another chat')
    .argument('<name>', 'its name, or the start of its id')
    .option('-t, --thread <key>', 'which of your chats with the agent', 'default')
    .addOption(project("the agent's project"))
    .action(async (name: string, options: { thread: string; project?: string }) => {
      const agent = await findAgent(session, name, options.project);
      await conversation.switchTo({ agent, key: options.thread });
    });
  program
    .command('new')
    .description(HELP['/new'])
    .action(() =>
      conversation.switchTo({
        ...conversation.chat,
        key: `chat-${randomBytes(4).toString('hex')}`,
      }),
    );
  program
    .command('stop')
    .description(HELP['/stop'])
    .action(async () => {
      if (!(await conversation.stop())) session.out.line('No turn is open in this chat.');
    });
  program
    .command('quit')
    .alias('exit')
    .description(HELP['/quit'])
    .action(() => conversation.leave());
}

/** Quotes group words, except in notes and feedback, which are taken as they were typed. */
function wordsOf(line: string): string[] {
  const [, verb, id = '', text = ''] = /^(approve|reject)\s+(\w\S*)\s+(.+)$/s.exec(line) ?? [];
  if (verb && !/^(--notes|--feedback|--help|-h)\b/.test(text)) return [verb, id, '--', text];
  return [...line.matchAll(/"([^"]*)"|'([^']*)'|\S+/g)].map(
    ([word, double, single]) => double ?? single ?? word,
  );
}
