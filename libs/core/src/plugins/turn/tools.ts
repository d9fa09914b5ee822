import {
  messageOf,
  PluginTool,
  RookeryError,
  type PluginRef,
  type RunnerCall,
  type SoulDefinition,
} from '@rookery/contracts';
import { z } from 'zod';
import type { Caller } from '../../providers/call-model.ts';
import type { Tool } from '../../tools/toolbox.ts';
import type { Active } from '../catalog.ts';
import { withSoundSchemas } from '../load.ts';
import { callOnRunner, reachRunner } from '../on-runner.ts';
import { noteFailure } from '../store.ts';

const FACTORY_MS = 10_000;

function toolOf(plugin: Active, { timeout_ms, ...spec }: PluginTool): Tool {
  return { spec, capability: spec.name, plugin: plugin.id, timeout_ms };
}

/** Without those of factories, which only a turn has. */
export function listedTools(plugins: Active[]): Tool[] {
  return plugins.flatMap((plugin) => plugin.has.tools.map((tool) => toolOf(plugin, tool)));
}

export function toolNames(plugins: Active[]): string[] {
  return plugins.flatMap(({ has }) => [
    ...has.tools.map(({ name }) => name),
    ...(has.factory_tools ?? []),
  ]);
}

/** A factory is asked only if the soul lists a tool that it has made before, or one that nobody has. */
function mayWant(
  { id, has }: Active,
  plugins: Active[],
  soul: SoulDefinition,
  isBuiltIn: (name: string) => boolean,
): boolean {
  const others = toolNames(plugins.filter((one) => one.id !== id));
  const isOwnStatic = (name: string): boolean => has.tools.some((tool) => tool.name === name);
  return (
    has.factory_tools !== null &&
    soul.capabilities.some(
      (name) => !isBuiltIn(name) && !others.includes(name) && !isOwnStatic(name),
    )
  );
}

export async function pluginTools(
  { platform, turn, plugins }: Caller,
  isBuiltIn: (name: string) => boolean,
): Promise<Tool[]> {
  const { active, site } = plugins;
  const tools = listedTools(active);
  for (const plugin of active.filter((one) => mayWant(one, active, turn.soul, isBuiltIn))) {
    const call = {
      plugin: plugin.ref,
      method: 'tools',
      input: { context: site.context },
      workspace: site.workspace,
      timeout_ms: FACTORY_MS,
    } as const;
    try {
      const made = z.array(PluginTool).parse(await callOnRunner(platform, call, site));
      const others = toolNames(active.filter((one) => one !== plugin));
      tools.push(
        ...(await withSoundSchemas(made.filter(({ name }) => !others.includes(name)))).tools.map(
          (tool) => toolOf(plugin, tool),
        ),
      );
    } catch (error) {
      await noteFailure(
        platform,
        plugin.id,
        `Its tool factories failed, and the turn went on without. ${messageOf(error)}`,
      );
    }
  }
  return tools;
}

/** The plugins that a runner needs for a call: the tool's own, and those whose providers it may use. */
export function pluginsFor(
  plugins: Active[],
  tool: RunnerCall['tool'],
  owner?: string,
): PluginRef[] | undefined {
  const kinds = {
    web_search: ['search'],
    web_fetch: ['fetch'],
    plugin_tool: ['speech', 'image'],
  } as const;
  if (!Object.hasOwn(kinds, tool)) return undefined;
  const wanted = kinds[tool as keyof typeof kinds];
  return plugins
    .filter(({ id, has }) => id === owner || wanted.some((kind) => has[kind].length > 0))
    .map(({ ref }) => ref);
}

/** With no runner in reach it does nothing: the call itself has more patience, and may have a result waiting. */
export async function bringCode({ platform, turn }: Caller, digests: string[]): Promise<void> {
  if (digests.length === 0) return;
  await reachRunner(platform, digests, { scope: turn.thread_id }).catch((error: unknown) => {
    if (!(error instanceof RookeryError)) throw error;
    platform.log.warn(
      { turn_id: turn.id },
      `A plugin's code did not reach a runner. ${error.message}`,
    );
  });
}
