import type { Petition } from '@rookery/client';
import { Option, type Command } from 'commander';
import { choice, json, lazy, listing, project, upTo, type Runner } from './lazy.ts';

const STATUSES: Petition['status'][] = ['pending', 'approved', 'rejected'];

export function addPetitions(program: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/petitions.ts'));
  const petitions = program
    .command('petitions')
    .description('rehearse and decide the changes that agents ask for in their souls');
  const after = (): Option => new Option('--after <text>', "your text, in place of the petition's");
  const aboutOne = (verb: string, description: string): Command =>
    petitions
      .command(verb)
      .description(description)
      .argument('<id>', 'a petition or its request, or the start of its id')
      .addOption(json());

  listing(petitions, 'list petitions, newest first')
    .addOption(choice('--status <status>', 'only in this status', STATUSES))
    .option('--soul <name>', 'only for this soul')
    .addOption(project('only in this project'))
    .action(action('list'));
  aboutOne('show', 'show a petition, with what it would change')
    .addOption(after())
    .action(action('show'));
  aboutOne('rehearse', "ask the model for the agent's last first replies, under the new soul")
    .addOption(after())
    .addOption(upTo(10, '--turns <count>', 'how many turns; by default 3'))
    .action(action('rehearse'));
  aboutOne('approve', 'give the soul a new version with the change')
    .addOption(after())
    .option('--notes <text>', 'what the agent is told')
    .action(action('approve'));
  aboutOne('reject', 'leave the soul as it is')
    .argument('<reason...>', 'what the agent is told')
    .action(action('reject'));
  aboutOne('rollback', 'restore the soul as it was before an approved petition')
    .option('--force', 'also if that undoes later changes')
    .action(action('rollback'));
}
