import { Id, Reference, RookeryError } from '@rookery/contracts';
import type { Caller } from '@rookery/plugin-sdk';
import { z } from 'zod';
import { person, tenantWide } from '../operations/access.ts';
import { defineOperation, defineQuery, type Query } from '../operations/operation.ts';
import { pageOf } from '../operations/paging.ts';
import type { Person } from '../operations/principal.ts';
import { findThread } from '../threads/operations.ts';
import { pluginsOf, type Active } from './catalog.ts';
import { callOnRunner } from './on-runner.ts';
import { installationOnly, mayChange } from './operations.ts';

const COMMAND_MS = 30_000;
const CLI_MS = 240_000;

const Listed = z.object({ name: z.string(), description: z.string(), plugin: z.string() });

const Answer = z.object({
  text: z.string().nullable().describe("The plugin's answer, in Markdown."),
  prompt: z
    .string()
    .nullable()
    .describe("For a bundle's command: the message to send to the agent."),
});

export function callerOf({ name, role, tenant_id }: Person): Caller {
  return { name, role, tenantId: tenant_id };
}

export function commandsOf(plugins: Active[]): z.infer<typeof Listed>[] {
  return plugins.flatMap(({ id, has, prompts }) =>
    [...has.commands, ...prompts].map(({ name, description }) => ({
      name,
      description,
      plugin: id,
    })),
  );
}

export const listPluginCommands = defineQuery({
  name: 'list_plugin_commands',
  summary: 'List the commands that plugins add to chats.',
  access: person('viewer'),
  route: 'GET /plugin-commands',
  input: z.object({}),
  output: pageOf(Listed),
  async run(_, ctx) {
    const plugins = ctx.principal.project_limit ? [] : await pluginsOf(ctx);
    return { items: commandsOf(plugins), next_cursor: null };
  },
});

/** `$ARGUMENTS` takes them all, and `$1` the first. Without either they go last. */
function filledIn(template: string, args: string): string {
  const words = args.split(/\s+/);
  const slots = /\$(ARGUMENTS|[1-9])\b/g;
  if (!template.match(slots)) return `${template}\n\n${args}`.trim();
  return template.replace(slots, (_, name: string) =>
    name === 'ARGUMENTS' ? args : (words[Number(name) - 1] ?? ''),
  );
}

async function answerCommand(
  ctx: Query<Person>,
  {
    name,
    args,
    channel,
    thread_id,
  }: { name: string; args: string; channel: string; thread_id?: string },
): Promise<z.infer<typeof Answer>> {
  const plugins = await pluginsOf(ctx);
  const owner = commandsOf(plugins).find((one) => one.name === name)?.plugin;
  const plugin = plugins.find(({ id }) => id === owner);
  if (!plugin)
    throw new RookeryError('not_found', `There is no command /${name}. /help lists them.`);
  const prompt = plugin.prompts.find((one) => one.name === name);
  if (prompt) return { text: null, prompt: filledIn(prompt.template, args) };

  const scope = thread_id && (await findThread(ctx, thread_id)).id;
  const context = {
    ...{ args, channel, commandBody: `/${name} ${args}`.trim(), sessionKey: scope },
    ...{ senderId: ctx.principal.id, isAuthorizedSender: true, caller: callerOf(ctx.principal) },
  };
  const call = {
    plugin: plugin.ref,
    method: 'command',
    input: { name, context },
    timeout_ms: COMMAND_MS,
  } as const;
  const text = await callOnRunner(ctx.platform, call, { scope }).catch((error: unknown) => {
    if (!(error instanceof RookeryError)) throw error;
    throw new RookeryError(
      'unprocessable',
      `/${name} of the plugin ${plugin.id} failed. ${error.message}`,
    );
  });
  return { text: z.string().parse(text), prompt: null };
}

export const runPluginCommand = defineOperation({
  name: 'run_plugin_command',
  summary: "Run a plugin's chat command.",
  // A plugin knows nothing of projects, so a token that is limited to one could see past it.
  access: tenantWide('operator'),
  route: 'POST /plugin-commands/:name',
  input: z.object({
    name: Reference.toLowerCase(),
    args: z.string().trim().max(100_000).default(''),
    thread_id: Id.optional().describe('The chat that it is given in.'),
    channel: Reference.default('api'),
  }),
  output: Answer,
  audit: ({ name }) => ({ name }),
  prepare: (input, ctx) => answerCommand(ctx, input),
  run: (_input, _ctx, answer) => Promise.resolve(answer),
});

const Printed = z.object({ stdout: z.string(), stderr: z.string(), exit_code: z.int() });

export const runPluginCli = defineOperation({
  name: 'run_plugin_cli',
  summary: "Run a plugin's CLI command in a tool-runner, without standard input.",
  access: mayChange,
  route: 'POST /plugin-cli',
  input: z.object({
    args: z.array(z.string()).min(1).max(1000).describe("The command's name, and its arguments."),
  }),
  output: Printed,
  audit: ({ args }) => ({ command: args[0] }),
  before: installationOnly,
  async prepare({ args }, ctx) {
    const plugin = (await pluginsOf(ctx)).find(({ has }) =>
      has.cli.some(({ name }) => name === args[0]),
    );
    if (!plugin) throw new RookeryError('not_found', `No plugin has the command "${args[0]}".`);
    const call = {
      plugin: plugin.ref,
      method: 'cli',
      input: { args },
      once: 'full',
      timeout_ms: CLI_MS,
    } as const;
    return Printed.parse(await callOnRunner(ctx.platform, call));
  },
  run: (_input, _ctx, printed) => Promise.resolve(printed),
});
