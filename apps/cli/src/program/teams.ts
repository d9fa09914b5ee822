import type { Command } from 'commander';
import { choice, json, lazy, listing, project, repeated, upTo, type Runner } from './lazy.ts';

export function addMessages(program: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/messages.ts'));
  const messages = program
    .command('messages')
    .description("read the agents' mail, and write to them");

  listing(messages, 'list the latest messages, oldest first')
    .option('--from <name>', 'only from this agent')
    .option('--to <address>', 'only to this agent, "user", "*" or "team:SLUG"')
    .addOption(upTo(200, '--limit <count>', 'how many; by default 20'))
    .addOption(project('only in this project'))
    .action(action('list'));
  messages
    .command('send <to> <text...>')
    .description('write to an agent, "team:SLUG" or "*"; the whole project can read it')
    .addOption(project())
    .addOption(json())
    .action(action('send'));
}

export function addTeams(program: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/teams.ts'));
  const teams = program.command('teams').description('list and change teams');
  const change = (usage: string, description: string): Command =>
    teams.command(usage).description(description).addOption(project()).addOption(json());

  listing(teams, 'list teams, with their members')
    .addOption(project('only in this project'))
    .action(action('list'));
  change('create <name>', "create a team; a project's first one starts the rules on mail")
    .addOption(
      choice('--type <type>', 'an admin team may write to anyone', ['regular', 'admin', 'bot']),
    )
    .action(action('create'));
  change('add <team> <agent>', 'add an agent to a team, or change its role')
    .addOption(
      choice('--role <role>', 'by default member', ['admin', 'lead', 'member', 'observer']),
    )
    .action(action('add'));
  change('remove <team> <agent>', 'take an agent out of a team').action(action('remove'));
  change('delete <team>', 'delete a team').action(action('drop'));
}

export function addLinks(program: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/links.ts'));
  const links = program.command('links').description('say which agent may delegate to which');

  listing(links, 'list links')
    .option('--agent <name>', 'only those of this agent')
    .addOption(project('only in this project'))
    .action(action('list'));
  links
    .command('add <source> <target>')
    .description('let the source delegate to the target, and hand chats to it')
    .option('--both', 'and the other way')
    .option('-d, --description <text>', 'what the target is for')
    .addOption(upTo(10_000, '--max <count>', 'open delegations at once; by default 3'))
    .addOption(repeated('--allow <person>', 'only for this person'))
    .addOption(repeated('--deny <person>', 'not for this person'))
    .addOption(project())
    .addOption(json())
    .action(action('add'));
  links
    .command('remove <id>')
    .description('delete a link')
    .addOption(json())
    .action(action('remove'));
}
