import type { Command } from 'commander';
import { choice, json, lazy, listing, repeated, upTo, type Runner } from './lazy.ts';

export function addPlugins(program: Command, run: Runner): void {
  const plugins = program.command('plugins').description('install, configure and write plugins');
  const withJson = (usage: string, description: string): Command =>
    plugins.command(usage).description(description).addOption(json());
  const action = lazy(run, () => import('../plugins/manage.ts'));
  const installing = lazy(run, () => import('../plugins/install.ts'));
  const configuring = lazy(run, () => import('../plugins/configure.ts'));
  const writing = lazy(run, () => import('../plugins/scaffold.ts'));
  const unsafe = [
    '--dangerously-force-unsafe-install',
    'go on although its code is flagged as dangerous',
  ] as const;
  const onOff = ['on', 'off'];

  listing(plugins, 'list plugins, with their states')
    .option('--enabled', 'only those that run')
    .action(action('list'));
  withJson('inspect <id>', 'show what a plugin registers, and what it asks for that Rookery lacks')
    .alias('show')
    .option('--runtime', 'load it now, and show what it registers')
    .action(action('inspect'));
  withJson('install', 'install and enable a plugin')
    .argument('<spec>', 'an npm package, git:ADDRESS[@REF], a folder or an archive')
    .option('-l, --link', 'follow the changes of a folder on the server')
    .option(
      '--marketplace <source>',
      'a marketplace file, folder or repository that lists the plugin',
    )
    .option('--force', 'replace a plugin of the same id')
    .option('--no-enable', 'run none of its code yet')
    .option(...unsafe)
    .action(installing('install'));
  withJson('update [id] [spec]', 'fetch a plugin again, or by another spec')
    .option('--all', 'every installed plugin')
    .option('--force', 'go on although the new version needs other settings')
    .option(...unsafe)
    .action(installing('update'));
  withJson('enable <id>', 'switch a plugin on, from the next turn').action(action('enable'));
  withJson('disable <id>', 'switch a plugin off, and keep its settings').action(action('disable'));
  withJson('uninstall <id>', 'remove a plugin with its settings').action(action('uninstall'));
  withJson('config <id>', "show or change a plugin's configuration")
    .argument('[settings...]', 'each as PATH=VALUE')
    .addOption(
      repeated('--secret <path>', 'a setting whose value is asked for, or read from stdin'),
    )
    .addOption(repeated('--unset <path>', 'a setting to remove'))
    .addOption(repeated('--env <name>', 'a variable of its process, read like a secret'))
    .addOption(repeated('--unset-env <name>', 'a variable to remove'))
    .addOption(
      choice('--conversations <switch>', 'whether its hooks may read conversations', onOff),
    )
    .addOption(choice('--all-tenants <switch>', 'whether it serves other tenants too', onOff))
    .addOption(upTo(600_000, '--timeout-ms <ms>', 'how long each of its hooks may take'))
    .action(configuring('configure'));
  withJson('settings', 'show or change the settings of all plugins')
    .option('--file <file>', 'a JSON5 file with enabled, allow, deny, load, slots and entries')
    .addOption(choice('--enabled <switch>', 'whether any plugin runs', onOff))
    .option('--allow <ids>', 'the only plugins that run, with commas between; "" for no list')
    .option('--deny <ids>', 'plugins that never run')
    .option('--load-paths <folders>', 'folders of the server to find plugins in')
    .addOption(repeated('--slot <slot=id>', 'who holds memory or contextEngine'))
    .action(configuring('settings'));
  withJson('doctor', 'say what is wrong with plugins; exits with 1 if one cannot run')
    .option(
      '--fix',
      'drop settings that name nothing, disable invalid plugins, and load failed ones again',
    )
    .action(action('doctor'));
  plugins
    .command('init <folder>')
    .description('write a new plugin with a tool, a hook and a test')
    .action(writing('init'));
  plugins
    .command('sdk [folder]')
    .description('write the SDK there, as rookery-plugin-sdk.tgz')
    .action(writing('sdk'));
}
