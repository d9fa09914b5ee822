import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { addChannels } from './program/channels.ts';
import { addKnowledge } from './program/knowledge.ts';
import { addMemory } from './program/memory.ts';
import { addSatellite } from './program/outside.ts';
import { addLogin, addPeople } from './program/people.ts';
import { addPetitions } from './program/petitions.ts';
import { addPlugins } from './program/plugins.ts';
import { addChat, addServerCommands } from './program/running.ts';
import { addSetUpCommands, addSouls } from './program/setting-up.ts';
import { addLinks, addMessages, addTeams } from './program/teams.ts';
import { addTools } from './program/tools.ts';
import { addUnattendedCommands } from './program/unattended.ts';
import { addHealth, addRecords } from './program/watching.ts';
import { addWorkCommands } from './program/working.ts';
import type { Runner } from './program/lazy.ts';

// Only commander loads before the arguments are read. Each command imports what it needs.

const run: Runner = async (action) => (await import('./session.ts')).inSession(action);

const program = new Command('rookery')
  .description('Teams of AI agents that work unattended, and whose work a person verifies.')
  .version(manifest.version)
  .enablePositionalOptions()
  .showHelpAfterError('Add --help to see how it is called.')
  .exitOverride();

addServerCommands(program.commandsGroup('Run:'));
addSatellite(program, run);
addChat(program.commandsGroup('Work:'), run);
addLogin(program, run);
addWorkCommands(program, run);
addPetitions(program, run);
addHealth(program.commandsGroup('Watch:'), run);
addRecords(program, run);
addMessages(program, run);
addMemory(program, run);
addSouls(program.commandsGroup('Set up:'), run);
addTeams(program, run);
addLinks(program, run);
addKnowledge(program, run);
addUnattendedCommands(program, run);
addSetUpCommands(program, run);
addTools(program, run);
addChannels(program, run);
addPlugins(program, run);
addPeople(program, run);
program.helpCommand(true);

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    // The reader has had enough, as `head` has, or the terminal was closed.
    if (code === 'EPIPE' || code === 'EIO' || process.exitCode) return;
    process.exitCode = 1;
    console.error(`Cannot write the output (${message}).`);
  });
}

/** A name that is not built in may be a plugin's. Returns whether it was. */
async function ranAsPlugin(args: string[]): Promise<boolean> {
  const [name = 'help'] = args;
  const known = ['help', ...program.commands.flatMap((one) => [one.name(), ...one.aliases()])];
  if (name.startsWith('-') || known.includes(name)) return false;
  const { runPluginCli } = await import('./plugins/commands.ts');
  await run(async (session) => void (process.exitCode = await runPluginCli(session, args)));
  return process.exitCode !== undefined;
}

try {
  if (!(await ranAsPlugin(process.argv.slice(2)))) await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else process.exitCode = (await import('./failure.ts')).report(error);
}
// A store that was down at the end may have left a client that still tries to reconnect.
process.stderr.write('', () => process.stdout.write('', () => setImmediate(() => process.exit())));
