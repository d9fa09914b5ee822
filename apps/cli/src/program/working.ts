import type { Agent, InboxRequest, Task } from '@rookery/client';
import { Argument, type Command } from 'commander';
import { choice, json, lazy, listing, project, repeated, type Runner } from './lazy.ts';

// The schemas list these too, but loading them would slow down every --help.
const AGENT_STATUSES: Agent['status'][] = ['idle', 'active', 'sleeping', 'paused', 'terminated'];
const REQUEST_KINDS: InboxRequest['kind'][] = [
  'plan',
  'review',
  'question',
  'user_question',
  'tool_approval',
  'proposal',
  'petition',
  'soul_conflict',
  'budget',
  'provider',
  'notice',
  'pairing',
];
const PRIORITIES: Task['priority'][] = ['P0', 'P1', 'P2', 'P3'];
const TASK_TYPES: Task['type'][] = ['task', 'epic'];
const TASK_STATUSES: Task['status'][] = [
  'planned',
  'pending',
  'assigned',
  'in_progress',
  'blocked',
  'review_pending',
  'completed',
  'failed',
  'cancelled',
];

/** The commands that the chat prompt has as well. */
export function addWorkCommands(program: Command, run: Runner): void {
  addReviews(program, run);
  addTasks(program.command('tasks').description('list, show, create and cancel tasks'), run);
  addAgents(program.command('agents').description('list, create, pause and end agents'), run);
}

function addReviews(program: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/reviews.ts'));
  const id = 'a request or a task, or the start of its id';
  const reviews = program.command('reviews').description('see what waits for a person');

  listing(reviews, 'list plans, work, blocked tasks, commands, petitions and notices that wait')
    .argument('[id]', 'show this one instead')
    .addOption(choice('--kind <kind>', 'only this kind', REQUEST_KINDS))
    .addOption(project('only in this project'))
    .action(action('list'));
  reviews
    .command('show')
    .description('show all that there is to decide on')
    .argument('<id>', id)
    .addOption(json())
    .action(action('show'));
  reviews
    .command('settle')
    .description(
      "answer a soul conflict: take the soul's file, keep the soul, or keep both changes",
    )
    .argument('<id>', 'the request, or the start of its id')
    .addArgument(new Argument('<keep>', 'what to keep').choices(['file', 'current', 'both']))
    .addOption(json())
    .action(action('settle'));

  program
    .command('approve')
    .description('release a plan, accept work, resume a task or allow a command')
    .argument('<id>', id)
    .argument('[notes...]')
    .option('--notes <text>', 'the notes, as an option')
    .action(action('approve'));
  program
    .command('reject')
    .description('return a plan or work, fail a blocked task or refuse a command')
    .argument('<id>', id)
    .argument('[feedback...]', 'what must change; required, here or as the option')
    .option('--feedback <text>', 'the feedback, as an option')
    .action(action('reject'));
}

function addTasks(tasks: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/tasks.ts'));

  listing(tasks, 'list tasks, oldest first')
    .option('--open', 'leave out those that have ended')
    .addOption(choice('--status <status>', 'only in this status', TASK_STATUSES))
    .addOption(choice('--type <type>', 'only of this type', TASK_TYPES))
    .addOption(choice('--priority <priority>', 'only of this priority', PRIORITIES))
    .option('--parent <id>', 'only those in this epic')
    .option('--agent <name>', 'only those assigned to this agent')
    .addOption(project('only in this project'))
    .action(action('list'));
  tasks
    .command('show <id>')
    .description('show a task, with its latest submission')
    .addOption(json())
    .action(action('show'));
  tasks
    .command('create <title...>')
    .description('file a task or an epic')
    .option('-d, --description <text>', 'all that the agent needs to know')
    .option('--soul <name>', 'the soul that should do it')
    .option('--agent <name>', 'the agent that must do it')
    .addOption(choice('--priority <priority>', 'P0 goes first', PRIORITIES))
    .addOption(choice('--type <type>', 'an epic holds other tasks', TASK_TYPES))
    .option('--parent <id>', 'the epic that it is part of')
    .option('--planned', 'hold it until it is approved')
    .addOption(repeated('--depends-on <id>', 'a task that must end first'))
    .addOption(repeated('--gate <command>', 'a command that must pass before the review'))
    .addOption(repeated('--reviewer <agent>', 'a hosted agent that must approve the work'))
    .option('--team <slug>', 'a team, one of whose members claims it')
    .option('--goal <id>', 'the goal that it serves')
    .option('--board <slug>', 'the board that it is on')
    .addOption(project())
    .addOption(json())
    .action(action('create'));
  tasks
    .command('cancel <id> [reason...]')
    .description('cancel a task, or an epic with all that is open in it')
    .action(action('cancel'));
}

function addAgents(agents: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/agents.ts'));

  listing(agents, 'list agents, oldest first')
    .option('--live', 'leave out the terminated ones')
    .addOption(choice('--status <status>', 'only in this status', AGENT_STATUSES))
    .option('--soul <name>', 'only of this soul')
    .addOption(project('only in this project'))
    .action(action('list'));
  agents
    .command('create <name>')
    .description('create an agent from a soul')
    .option('--soul <name>', 'its soul; by default the one of the same name')
    .option('--model <model>', "as provider/model, in place of the soul's")
    .addOption(project())
    .addOption(json())
    .action(action('create'));

  for (const [verb, description] of [
    ['show', 'show an agent, its open tasks and its latest turns'],
    ['pause', 'let running turns finish, and keep new input for later'],
    ['resume', 'let a paused agent go on'],
    ['terminate', 'end an agent for good, and stop its turns'],
  ] as const) {
    agents
      .command(verb)
      .description(description)
      .argument('<agent>', 'its name, or the start of its id')
      .addOption(project())
      .addOption(json())
      .action(action(verb));
  }
  addWaking(agents, run);
}

function addWaking(agents: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/heartbeats.ts'));

  agents
    .command('wake <agent> [reason...]')
    .description('give an agent a heartbeat turn now')
    .addOption(project())
    .addOption(json())
    .action(action('wake'));

  const directives = agents
    .command('directives')
    .description("list, add and remove an agent's standing instructions");
  listing(directives, "list an agent's directives")
    .argument('<agent>')
    .addOption(project())
    .action(action('listDirectives'));
  directives
    .command('add <agent> <text...>')
    .description('give an instruction that is in each of its briefings')
    .addOption(project())
    .addOption(json())
    .action(action('addDirective'));
  directives
    .command('remove <id>')
    .description('withdraw a directive')
    .addOption(json())
    .action(action('removeDirective'));
}
