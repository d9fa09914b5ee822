import {
  ChannelKind,
  DEFAULT_COMMAND_TIMEOUT_MS,
  MAX_COMMAND_TIMEOUT_MS,
  oneLine,
  type PluginTool,
  type Registrations,
} from '@rookery/contracts';
import type { Tool } from '@rookery/plugin-sdk';
import type { Registry } from '@rookery/plugin-sdk/host';
import { cliCommands } from './cli.ts';

/** What every provider takes as a tool's name. */
const TOOL_NAME = /^[a-zA-Z][\w-]{0,63}$/;
const COMMAND_NAME = /^[a-z][\w-]{0,63}$/i;
const PROVIDER_NAME = /^[a-z][a-z0-9_-]{0,63}$/;
const MAX_HOOK_MS = 600_000;

function milliseconds(given: unknown, most: number): number | undefined {
  return typeof given === 'number' && given > 0 ? Math.min(Math.ceil(given), most) : undefined;
}

/** A plugin may be plain JavaScript, so nothing that it gave is taken to have its type. */
function text(given: unknown): string {
  return typeof given === 'string' ? given : '';
}

function named<T>(registry: Registry, list: T[], what: string, name: keyof T, rule: RegExp): T[] {
  return list.filter((one) => {
    const given = text((Object(one) as T)[name]);
    if (!rule.test(given)) registry.unsupported.add(`${what} named "${oneLine(given, 80)}"`);
    return rule.test(given);
  });
}

export function toolSpecs(registry: Registry, tools: Tool[]): PluginTool[] {
  return named(registry, tools, 'a tool', 'name', TOOL_NAME).map((tool) => ({
    name: tool.name,
    description: text(tool.description) || text(tool.label) || tool.name,
    parameters: JSON.parse(JSON.stringify({ ...tool.parameters })) as Record<string, unknown>,
    timeout_ms: milliseconds(tool.timeoutMs, MAX_COMMAND_TIMEOUT_MS) ?? DEFAULT_COMMAND_TIMEOUT_MS,
  }));
}

function factoryTools(registry: Registry): string[] | null {
  if (registry.factories.length === 0) return null;
  const made = registry
    .toolsFor({ agentId: 'agent', workspaceDir: process.cwd() })
    .slice(registry.tools.length);
  const declared = registry.factories.flatMap(({ names }) => names.map(text));
  return [...new Set([...declared, ...toolSpecs(registry, made).map(({ name }) => name)])];
}

/** The methods of OpenClaw's context engines that Rookery never calls. */
const UNCALLED = [
  'bootstrap',
  'ingest',
  'ingestBatch',
  'compact',
  'commitTurn',
  'maintain',
  'prepareSubagentSpawn',
  'onSubagentEnded',
];

async function noteUncalled({ contextEngine, unsupported }: Registry): Promise<void> {
  const engine = Object(await contextEngine?.()) as Record<string, unknown>;
  for (const name of UNCALLED) if (engine[name]) unsupported.add(`${name} of a context engine`);
}

export async function describe(registry: Registry): Promise<Registrations> {
  await noteUncalled(registry);
  const ids = (list: { id: string }[], what: string, rule = /\S/): string[] =>
    named(registry, list, what, 'id', rule).map(({ id }) => id);
  const { memory, contextEngine } = registry;
  return {
    tools: toolSpecs(registry, registry.tools),
    factory_tools: factoryTools(registry),
    hooks: registry.hooks.map(({ name, priority, timeoutMs, matcher }) => ({
      name,
      priority: Number.isFinite(priority) ? Number(priority) : 0,
      timeout_ms: milliseconds(timeoutMs, MAX_HOOK_MS) ?? null,
      matcher: Array.isArray(matcher) ? matcher.map(text) : null,
    })),
    commands: named(registry, registry.commands, 'a command', 'name', COMMAND_NAME).map(
      ({ name, description }) => ({ name: name.toLowerCase(), description: text(description) }),
    ),
    cli: await cliCommands(registry),
    services: registry.services.map(({ id }) => text(id) || 'service'),
    routes: named(registry, registry.routes, 'a route', 'path', /^\//).map((route) => ({
      path: route.path,
      match: route.match === 'prefix' ? 'prefix' : 'exact',
      auth: route.auth === 'plugin' ? 'plugin' : 'gateway',
    })),
    methods: [...registry.methods.keys()].map(text),
    channels: named(registry, registry.channels, 'a channel', 'id', PROVIDER_NAME).flatMap(
      (one) => {
        const kind = ChannelKind.safeParse(one).data;
        if (!kind?.secrets.length)
          registry.unsupported.add(`the channel ${one.id} without a label or secrets`);
        return kind?.secrets.length ? kind : [];
      },
    ),
    providers: ids(registry.providers, 'a model provider', PROVIDER_NAME),
    search: ids(registry.search, 'a search provider'),
    fetch: ids(registry.fetch, 'a fetch provider'),
    speech: ids(registry.speech, 'a speech provider'),
    transcription: ids(registry.transcription, 'a media provider'),
    image: ids(registry.image, 'an image provider'),
    slots: [
      ...(memory.promptBuilder || memory.recall ? (['memory'] as const) : []),
      ...(contextEngine ? (['contextEngine'] as const) : []),
    ],
    // Last, since the lines above add to it.
    unsupported: [...registry.unsupported],
  };
}
