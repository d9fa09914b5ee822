import type { Project, Token } from '@rookery/client';
import { Option, type Command } from 'commander';
import { choice, json, lazy, listing, project, repeated, type Runner } from './lazy.ts';

const ROLES: Token['role'][] = ['admin', 'operator', 'viewer', 'agent'];
const REVIEW_MODES: Project['review'][] = ['human', 'gates', 'none'];

export function addSetUpCommands(program: Command, run: Runner): void {
  addFiles(program.command('files').description("list, put and get a workspace's files"), run);
  addProjects(program.command('projects').description('list, create and change projects'), run);
  addTokens(program.command('tokens').description('list, create and revoke tokens'), run);
}

export function addSouls(program: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/souls.ts'));
  const fromFile = lazy(run, () => import('../commands/soul-files.ts'));
  const toFile = lazy(run, () => import('../commands/soul-export.ts'));
  const souls = program.command('souls').description('list, show, add, export and check souls');

  listing(souls, 'list souls at their current versions')
    .addOption(project('only those that this project sees'))
    .action(action('list'));
  souls
    .command('show <name>')
    .description("print a soul's YAML")
    .addOption(project())
    .addOption(json())
    .action(action('show'));
  souls
    .command('add <file>')
    .description('save a soul from a file; an existing name gets a new version')
    .addOption(project('for this project alone'))
    .addOption(json())
    .action(fromFile('add'));
  souls
    .command('clone <soul> <name>')
    .description('copy a soul under a new name')
    .addOption(project())
    .addOption(json())
    .action(action('clone'));
  souls
    .command('export')
    .description("write souls' current YAML back to their files")
    .argument('[name...]', 'by default those whose latest version is not from a file')
    .option('--to <folder>', 'write them here; - prints them')
    .option('--force', 'also over changes that the server has not read')
    .addOption(project('those that this project sees'))
    .action(toFile('exportSouls'));
  souls
    .command('check <file...>')
    .description('check soul files, without a server')
    .option('--json', 'print the parsed souls, as a JSON array')
    .action(fromFile('check'));
}

function addFiles(files: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/files.ts'));
  const inWorkspace = (command: Command): Command =>
    command
      .addOption(project("whose workspace; by default the task's project, or default"))
      .option('--personal', 'your own folder in the project')
      .addOption(new Option('--task <id>', "that task's worktree").conflicts('personal'));

  inWorkspace(listing(files, 'list one folder of the workspace'))
    .argument('[folder]')
    .action(action('list'));
  inWorkspace(files.command('put'))
    .description('copy a file into the workspace')
    .argument('<file>', 'a local file, or - for stdin')
    .argument('[path]', "where it goes; by default under the file's own name")
    .action(action('put'));
  inWorkspace(files.command('get'))
    .description('copy a file out of the workspace')
    .argument('<path>')
    .argument('[file]', 'a local file or folder; by default stdout')
    .action(action('get'));
}

function addProjects(projects: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/projects.ts'));
  const withSettings = (command: Command): Command =>
    command
      .option('--display-name <text>', 'its name for people')
      .option('-d, --description <text>', 'what it is for')
      .addOption(choice('--review <mode>', 'who accepts submitted work', REVIEW_MODES))
      .addOption(
        choice('--agent-plan-approval <switch>', 'may agents approve plans', ['on', 'off']),
      )
      .addOption(choice('--worktrees <switch>', 'a git worktree for each task', ['on', 'off']))
      .addOption(json());

  listing(projects, 'list projects').action(action('list'));
  withSettings(projects.command('create <name>'))
    .description('create a project, with a workspace of its own')
    .action(action('create'));
  withSettings(projects.command('set <name>'))
    .description("change a project's settings")
    .addOption(choice('--active <switch>', 'off terminates its agents', ['on', 'off']))
    .action(action('set'));
}

function addTokens(tokens: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/tokens.ts'));

  listing(tokens, 'list tokens, without their secrets').action(action('list'));
  tokens
    .command('create <name>')
    .description('issue a token, and print it this once')
    .addOption(choice('--role <role>', 'what it may do', ROLES).default('operator'))
    .addOption(project('limit it to this project'))
    .addOption(repeated('--agent <name>', 'a name that an agent token may act as'))
    .option('--personal', 'it is yours and shares your chats, instead of being a new person')
    .addOption(json())
    .action(action('create'));
  tokens.command('revoke <id>').description('revoke a token').action(action('revoke'));
}
