import { Option, type Command } from 'commander';
import { json, lazy, listing, project, repeated, searching, type Runner } from './lazy.ts';

export function addKnowledge(program: Command, run: Runner): void {
  addSkills(program.command('skills').description('list, search, add and check skills'), run);
  addVault(program.command('vault').description('add, sync and search folders of notes'), run);
}

function addSkills(skills: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/skills.ts'));
  const fromFiles = lazy(run, () => import('../commands/skill-files.ts'));

  listing(skills, 'list skills')
    .addOption(project('only those that this project sees'))
    .action(action('list'));
  searching(skills, 'find skills by their names, descriptions and instructions').action(
    action('search'),
  );
  skills
    .command('show <name>')
    .description('show a skill, with its files and instructions')
    .addOption(project())
    .addOption(json())
    .action(action('show'));
  skills
    .command('add')
    .description('upload skills; an existing name is replaced')
    .argument('<path...>', 'folders, SKILL.md files or archives')
    .addOption(project('for this project alone'))
    .addOption(json())
    .action(fromFiles('add'));
  skills
    .command('remove <name>')
    .description('delete an uploaded skill')
    .addOption(project())
    .addOption(json())
    .action(action('remove'));
  skills
    .command('skipped')
    .description("list what was not read in the server's folders of skills, and why")
    .addOption(json())
    .action(action('skipped'));
  skills
    .command('check')
    .description('check skills, without a server')
    .argument('<path...>', 'folders, SKILL.md files or archives')
    .option('--json', 'print the parsed skills, as a JSON array')
    .action(fromFiles('check'));
}

function addVault(vault: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/vaults.ts'));
  const syncing = lazy(run, () => import('../vault-sync/sync.ts'));
  const fromFiles = lazy(run, () => import('../commands/note-files.ts'));
  const placed = (command: Command): Command =>
    command
      .option('--name <name>', "the vault's name; by default the folder's")
      .addOption(project())
      .addOption(new Option('--global', 'every project sees it').conflicts('project'));

  listing(vault, 'list vaults')
    .addOption(project('only those that this project sees'))
    .action(action('list'));
  placed(vault.command('add <path>'))
    .description('have the server index and watch a folder that it can see')
    .addOption(
      new Option('--workspace', "the path is in the project's workspace").conflicts('global'),
    )
    .addOption(json())
    .action(action('add'));
  placed(vault.command('sync <folder>'))
    .description('push a folder of this machine, sending only what has changed')
    .option('--force', 'overrule edits made on the server, and let all notes be removed')
    .addOption(new Option('--watch', 'go on at each change, until Ctrl-C').conflicts('json'))
    .addOption(json())
    .action(syncing('sync'));
  vault
    .command('remove <vault>')
    .description('remove a vault from the index; its folder stays')
    .addOption(project())
    .addOption(json())
    .action(action('remove'));
  vault
    .command('skipped <vault>')
    .description("list a vault's files that were not read, and why")
    .addOption(project())
    .addOption(json())
    .action(action('skipped'));
  searching(vault, "find notes, also in Rookery's manual")
    .option('--vault <name>', 'only in this vault')
    .addOption(repeated('--tag <tag>', 'only with this tag'))
    .action(action('search'));
  vault
    .command('show')
    .description('print a note')
    .argument('<note>', 'its path, or its name as in a wikilink')
    .option('--vault <name>', 'the vault that it is in')
    .addOption(project())
    .addOption(json())
    .action(action('show'));
  vault
    .command('check')
    .description('check notes, without a server')
    .argument('<path...>', 'folders or notes')
    .option('--json', 'print the parsed notes, as a JSON array')
    .action(fromFiles('check'));
}
