import type { BulletinPost, TrashItem } from '@rookery/client';
import type { Command } from 'commander';
import { choice, json, lazy, listing, project, type Runner } from './lazy.ts';

const CHANNELS: BulletinPost['channel'][] = [
  'general',
  'help-wanted',
  'discoveries',
  'status-updates',
];
const TRASH_TYPES: TrashItem['item_type'][] = ['task', 'message', 'bulletin_post'];

/** The chat prompt has these as well. */
export function addHealth(program: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/health.ts'));

  program
    .command('why')
    .description('say what an agent or a task waits for, and what it has cost')
    .argument('<agent|task>', "an agent's name, or the start of an id")
    .addOption(project("the agent's project"))
    .addOption(json())
    .action(action('why'));
  program
    .command('health')
    .description('show what is stale, stuck, blocked, waiting or paused')
    .addOption(project('only in this project'))
    .addOption(json())
    .action(action('health'));
  for (const [verb, description] of [
    ['pause', 'stop all model calls, and keep new input for later'],
    ['resume', 'end the pause'],
  ] as const) {
    program
      .command(verb)
      .description(description)
      .addOption(project('of this project alone'))
      .addOption(json())
      .action(action(verb));
  }
}

export function addRecords(program: Command, run: Runner): void {
  program
    .command('heartbeats')
    .description("list the agents' heartbeats, or the beats that woke one agent")
    .argument('[agent]', 'its name, or the start of its id')
    .addOption(project('only in this project'))
    .option('--json', 'print the records, as a JSON array')
    .action(lazy(run, () => import('../commands/heartbeats.ts'))('list'));
  program
    .command('goals')
    .description("show a project's goals with their progress, or those of an agent's soul")
    .argument('[agent]', 'its name, or the start of its id')
    .addOption(project())
    .option('--json', "print the goals, or all of the agent's evaluations, as a JSON array")
    .action(lazy(run, () => import('../commands/goals.ts'))('show'));

  const bulletin = program.command('bulletin').description('read the bulletin board');
  listing(bulletin, 'list posts: pinned ones, then the newest')
    .argument('[id]', 'show this one instead')
    .addOption(choice('--channel <channel>', 'only in this channel', CHANNELS))
    .option('--tag <tag>', 'only with this tag')
    .addOption(project('only in this project'))
    .action(lazy(run, () => import('../commands/bulletin.ts'))('list'));

  const action = lazy(run, () => import('../commands/trash.ts'));
  const trash = program.command('trash').description('list and restore what was deleted');
  listing(trash, 'list what is in the trash, oldest first')
    .addOption(choice('--type <type>', 'only of this type', TRASH_TYPES))
    .addOption(project('only in this project'))
    .action(action('list'));
  trash
    .command('restore <id>')
    .description('put an item back')
    .addOption(json())
    .action(action('restore'));
}
