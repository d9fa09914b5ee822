import type { Command } from 'commander';
import { choice, json, lazy, listing, project, type Runner } from './lazy.ts';

const ROLES = ['admin', 'operator', 'viewer'];

const load = () => import('../commands/people.ts');

export function addLogin(program: Command, run: Runner): void {
  program
    .command('login')
    .description('print a link that signs a browser in to the dashboard as you')
    .addOption(json())
    .action(lazy(run, load)('login'));
}

export function addPeople(program: Command, run: Runner): void {
  const action = lazy(run, load);

  const members = program.command('members').description('list people, and change their access');
  listing(members, 'list the people of the tenant').action(action('listMembers'));
  members
    .command('set <id>')
    .description("change a person's role, or suspend them")
    .addOption(choice('--role <role>', 'what they may do', ROLES))
    .addOption(choice('--suspended <switch>', 'on revokes their logins and tokens', ['on', 'off']))
    .addOption(json())
    .action(action('setMember'));

  const browsers = program.command('logins').description('list and revoke logins of browsers');
  listing(browsers, 'list the browsers that are signed in').action(action('listLogins'));
  browsers.command('revoke <id>').description('sign a browser out').action(action('revokeLogin'));

  const pairing = program.command('pairing').description('list and approve pairing codes');
  listing(pairing, 'list the browsers and chat accounts that ask to be let in').action(
    action('listPairings'),
  );
  pairing
    .command('approve <code>')
    .description('let in the browser or the chat account that shows this code')
    .addOption(
      choice('--role <role>', 'by default viewer for a browser, and operator for a chat account', [
        'owner',
        ...ROLES,
      ]),
    )
    .addOption(project('limit them to this project'))
    .option('--personal', 'the chat account is your own, and shares your private chats')
    .addOption(json())
    .action(action('approvePairing'));
}
