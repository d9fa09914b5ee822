import type { Memory } from '@rookery/client';
import type { Command } from 'commander';
import { choice, json, lazy, listing, project, repeated, searching, type Runner } from './lazy.ts';

const SCOPES: Memory['scope'][] = ['agent', 'project', 'global'];
const CONFIDENCES: Memory['confidence'][] = ['stated', 'inferred', 'observed'];
const LAYERS: Memory['layer'][] = ['constraints', 'behavior', 'context'];

export function addMemory(program: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/memory.ts'));
  const memory = program.command('memory').description('see and correct what agents remember');
  const filtered = (command: Command): Command =>
    command
      .addOption(choice('--scope <scope>', 'only of this scope', SCOPES))
      .addOption(repeated('--tag <tag>', 'only with this tag'));
  const aboutOne = (verb: string, description: string): Command =>
    memory
      .command(verb)
      .description(description)
      .argument('<memory>', 'its key, or the start of its id')
      .addOption(project('where to look for the key'))
      .addOption(json());

  filtered(listing(memory, 'list the memories in force, newest first'))
    .option('--agent <name>', 'only what this agent holds or wrote')
    .option('--key <key>', 'only under this key')
    .option('--conflicts', 'only values that have a rival')
    .option('--deleted', 'the deleted ones instead')
    .addOption(project('only those that this project sees'))
    .action(action('list'));
  filtered(searching(memory, 'find memories')).action(action('search'));
  aboutOne('show', 'show a memory, where it came from and its other versions').action(
    action('show'),
  );
  memory
    .command('set <key> <value...>')
    .description('set the value of a key, in place of all that agents wrote')
    .option('--parse', 'read the value as JSON')
    .option('--agent <name>', 'for this agent alone')
    .addOption(choice('--scope <scope>', 'by default agent with --agent, else project', SCOPES))
    .option('--namespace <name>', 'keeps equal keys apart')
    .addOption(repeated('--tag <tag>', 'a tag'))
    .addOption(choice('--confidence <level>', 'how it is known', CONFIDENCES))
    .addOption(choice('--layer <layer>', 'what kind of knowledge it is', LAYERS))
    .option('--private', 'it is recalled only in your own chats')
    .addOption(project())
    .addOption(json())
    .action(action('set'));
  aboutOne('resolve', 'settle a conflict in favour of this value, or of a new one')
    .argument('[value...]', 'the new one')
    .option('--parse', 'read the value as JSON')
    .action(action('resolve'));
  aboutOne('share', 'let everyone recall what was learned in a chat of yours').action(
    action('share'),
  );
  aboutOne('delete', 'take a value out of force').action(action('remove'));
  memory
    .command('blocks <agent>')
    .description("show the texts that are always in an agent's prompt")
    .addOption(project())
    .addOption(json())
    .action(action('blocks'));
}
