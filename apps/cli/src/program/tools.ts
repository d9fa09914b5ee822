import type { McpServer } from '@rookery/client';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { addConnect } from './outside.ts';
import { choice, json, lazy, listing, project, repeated, type Runner } from './lazy.ts';

const TRANSPORTS: McpServer['transport'][] = ['stdio', 'streamable-http', 'sse'];
const ASKED = 'its value is asked for, or read as a NAME=value line from stdin';

export function addTools(program: Command, run: Runner): void {
  addCustomTools(program.command('tools').description('list tools, and define your own'), run);
  const mcp = program.command('mcp').description('add MCP servers, and connect MCP clients');
  addServers(mcp, run);
  addGrants(mcp, run);
  addConnect(mcp, run);
}

function onOrOff(flag: string, description: string): Option {
  return choice(`${flag} <switch>`, description, ['on', 'off']);
}

function timeout(): Option {
  return new Option('--timeout <seconds>', 'for each call; by default 60').argParser((value) => {
    if (!/^\d+$/.test(value)) throw new InvalidArgumentError('Give a whole number of seconds.');
    return Number(value);
  });
}

function withVariables(command: Command): Command {
  return command.addOption(repeated('--env <name>', `a variable; ${ASKED}`));
}

function addCustomTools(tools: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/tools.ts'));
  const template = (): Option =>
    new Option('--command <template>', 'for bash, with placeholders such as {{.city}}');
  const withSettings = (command: Command): Command =>
    withVariables(command)
      .option('-d, --description <text>', 'what the model reads to decide on a call')
      .option('--parameters <file>', 'the JSON Schema of its arguments')
      .addOption(
        onOrOff('--in-workspace', "run it in the agent's workspace; by default not with --env"),
      )
      .option('--working-dir <folder>', "within the calling agent's workspace")
      .addOption(timeout())
      .addOption(onOrOff('--network', 'may it use the network, whatever the soul says'))
      .addOption(new Option('--agent <name>', 'only this agent has it').conflicts('soul'))
      .addOption(project("the agent's project"))
      .option('--soul <name>', 'only agents of this soul have it')
      .addOption(onOrOff('--enabled', 'off keeps it, and offers it to nobody'))
      .addOption(json());

  listing(tools, 'list the built-in tools, and for an admin the custom ones')
    .option('--agent <name>', "this agent's tools, with the policy of each")
    .addOption(project("the agent's project"))
    .action(action('list'));
  tools
    .command('show <name>')
    .description('show a custom tool')
    .addOption(json())
    .action(action('show'));
  withSettings(tools.command('add <name>').addOption(template().makeOptionMandatory()))
    .description('define a tool as a command')
    .action(action('add'));
  withSettings(tools.command('set <name>').addOption(template()))
    .description('change a custom tool')
    .addOption(new Option('--everyone', 'every agent has it').conflicts(['agent', 'soul']))
    .addOption(repeated('--unset-env <name>', 'remove a variable'))
    .action(action('set'));
  tools
    .command('remove <name>')
    .description('remove a custom tool, with its variables')
    .action(action('remove'));
}

function addServers(mcp: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/mcp-servers.ts'));
  const withSettings = (command: Command): Command =>
    withVariables(command)
      .argument('[command...]', 'after --, the program of a local server and its arguments')
      .option('--url <url>', 'the address of a remote server')
      .addOption(choice('--transport <name>', 'streamable-http by default for a url', TRANSPORTS))
      .addOption(repeated('--header <name>', `a header; ${ASKED}`))
      .option('--api-key', 'a bearer token; it is asked for, or read as api_key=value from stdin')
      .option('--display-name <text>', 'its name for people')
      .option('--prefix <text>', 'its tools are offered as PREFIX__tool; by default its name')
      .addOption(timeout())
      .addOption(onOrOff('--network', 'may a local server use the network; by default on'))
      .addOption(onOrOff('--in-workspace', "run a local server in the calling agent's workspace"))
      .addOption(onOrOff('--enabled', 'off keeps it, and offers its tools to nobody'))
      .addOption(json());

  listing(mcp, 'list MCP servers').action(action('list'));
  mcp
    .command('show <name>')
    .description('show a server, with its tools and grants')
    .addOption(json())
    .action(action('show'));
  withSettings(mcp.command('add <name>'))
    .description('add a server, and list its tools')
    .action(action('add'));
  withSettings(mcp.command('set <name>'))
    .description('change a server; its headers do not follow it to another host')
    .addOption(repeated('--unset-env <name>', 'remove a variable'))
    .addOption(repeated('--unset-header <name>', 'remove a header'))
    .action(action('set'));
  mcp
    .command('refresh <name>')
    .description('ask a server for its tools again')
    .addOption(json())
    .action(action('refresh'));
  mcp
    .command('remove <name>')
    .description('remove a server, with its grants')
    .action(action('remove'));
}

function addGrants(mcp: Command, run: Runner): void {
  const action = lazy(run, () => import('../commands/mcp-grants.ts'));
  mcp
    .command('grant <server>')
    .description("give an agent, a soul or a member a server's tools, in place of an earlier grant")
    .option('--agent <name>', 'to this agent')
    .addOption(project("the agent's project"))
    .option('--soul <name>', 'to every agent of this soul')
    .option('--member <name>', "to every agent in this person's private chats")
    .addOption(repeated('--allow <tools>', 'only these, with commas between; * is any text'))
    .addOption(repeated('--deny <tools>', 'never these, whatever another grant allows'))
    .addOption(onOrOff('--enabled', 'off keeps the grant, without effect'))
    .addOption(json())
    .action(action('grant'));
  mcp
    .command('grants [server]')
    .description('list who may use which server')
    .addOption(json())
    .action(action('list'));
  mcp.command('revoke <id>').description('take a grant away').action(action('revoke'));
}
