import type { Budget } from '@rookery/client';
import { Argument, type Command } from 'commander';
import { amount, choice, json, lazy, listing, project, type Runner } from './lazy.ts';

const SCOPES: Budget['scope'][] = ['tenant', 'project', 'agent', 'task'];
const PERIODS: Budget['period'][] = ['day', 'month', 'total'];

/** What agents do, and may spend, while nobody watches. */
export function addUnattendedCommands(program: Command, run: Runner): void {
  addCron(program.command('cron').description('list, add, preview and switch schedules'), run);
  addBudgets(program.command('budgets').description('list, set and raise caps on spending'), run);
  addProviders(program.command('providers').description('list providers, and set their keys'), run);
}

function addCron(cron: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/cron.ts'));
  const withTiming = (command: Command): Command =>
    command
      .option('--at <time>', 'once, as in 2027-03-01T09:00')
      .option('--every <interval>', 'as in 45s, 1h30m or 2d')
      .option('--cron <expression>', 'as in "0 9 * * 1-5"')
      .option('--timezone <zone>', 'an IANA name, for --cron and --at', 'UTC')
      .addOption(json());

  listing(cron, 'list schedules, oldest first')
    .option('--agent <name>', "only this agent's")
    .addOption(project('only in this project'))
    .action(action('list'));
  withTiming(cron.command('add <name>'))
    .description('wake an agent with a text; the same name again replaces the schedule')
    .requiredOption('--agent <name>', 'the agent to wake')
    .requiredOption('--text <text>', 'what it is told at each run')
    .option('-t, --thread <key>', 'run in this chat of yours')
    .addOption(project())
    .action(action('add'));
  withTiming(cron.command('preview'))
    .description('print when a timing would run, without saving it')
    .option('--count <runs>', 'how many runs', amount)
    .action(action('preview'));
  for (const [verb, name, description] of [
    ['enable', 'enable', 'switch a schedule on'],
    ['disable', 'disable', 'switch a schedule off'],
    ['delete', 'remove', 'delete a schedule'],
  ] as const) {
    cron
      .command(verb)
      .description(description)
      .argument('<schedule>', 'its name, or the start of its id')
      .addOption(json())
      .action(action(name));
  }
}

function addBudgets(budgets: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/budgets.ts'));
  const withCaps = (command: Command): Command =>
    command
      .option('--usd <amount>', 'the cap in US dollars', amount)
      .option('--tokens <count>', 'the cap in tokens', amount)
      .addOption(json());

  listing(budgets, 'list budgets, with what is spent in this period').action(action('list'));
  withCaps(budgets.command('set'))
    .description('cap spending; the same scope, target and period again replaces the caps')
    .addArgument(new Argument('<scope>').choices(SCOPES))
    .argument('[target]', 'the project, agent or task')
    .addOption(choice('--period <period>', 'by default total for a task, and else day', PERIODS))
    .addOption(project("the agent's project"))
    .action(action('set'));
  withCaps(budgets.command('raise <id>'))
    .description('give a budget a new cap; the turns that then fit go on')
    .action(action('raise'));
  budgets
    .command('delete <id>')
    .description('remove a budget')
    .addOption(json())
    .action(action('remove'));
}

function addProviders(providers: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/providers.ts'));

  listing(providers, 'list providers, and where their keys come from').action(action('list'));
  providers
    .command('set <name>')
    .description("store the tenant's own key, which is read from stdin")
    .option('--base-url <url>', 'where to reach the provider')
    .option('--model <name>', "make this model of the provider the tenant's default")
    .addOption(json())
    // Commander's own refusal would print the extra argument, which is likely the key.
    .allowExcessArguments()
    .hook('preAction', (command) => {
      if (command.args.length > 1)
        command.error('error: give the key on stdin, not as an argument');
    })
    .action(action('set'));
  providers
    .command('unset <name>')
    .description("remove the tenant's own key")
    .addOption(json())
    .action(action('unset'));
}
