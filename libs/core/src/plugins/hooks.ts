import { messageOf, type PluginRef } from '@rookery/contracts';
import type { HookContext } from '@rookery/plugin-sdk';
import {
  HOOKS,
  runHooks,
  type HookEvent,
  type HookName,
  type Link,
  type Verdict,
} from '@rookery/plugin-sdk/host';
import { Scrubber, type Platform } from '@rookery/platform';
import { realName } from '../tools/aliases.ts';
import type { Active } from './catalog.ts';
import { isFields } from './files/tree.ts';
import { callOnRunner } from './on-runner.ts';
import { noteFailure } from './store.ts';

const GUARD_MS = 15_000;
const OTHER_MS = 10_000;

/** The turn that a hook is about. */
export interface Site {
  scope: string;
  workspace: string;
  context: HookContext;
}

export function listensTo(plugins: Active[], name: HookName): boolean {
  return plugins.some(
    (plugin) => mayHear(plugin, name) && plugin.has.hooks.some((hook) => hook.name === name),
  );
}

function mayHear({ mayRead }: Active, name: HookName): boolean {
  return mayRead || HOOKS[name].conversation !== 'needed';
}

/** Reasons are shown to models and people. */
function withoutSecrets(result: unknown, { secrets }: PluginRef): unknown {
  if (!isFields(result)) return result;
  const { blockReason, cancelReason, requireApproval, findings } = result;
  const shown = { blockReason, cancelReason, requireApproval, findings };
  return Object.values(shown).some(Boolean)
    ? { ...result, ...new Scrubber(secrets).value(shown) }
    : result;
}

/** Never rejects. If nobody listens, not even the event is made. */
export async function fireHook<Name extends HookName>(
  platform: Platform,
  plugins: Active[],
  name: Name,
  event: () => HookEvent<Name>,
  site?: Site,
): Promise<Verdict<Name>> {
  if (!listensTo(plugins, name)) return {};
  const { guard, conversation } = HOOKS[name];
  const links = plugins
    .filter((plugin) => mayHear(plugin, name))
    .flatMap(({ id, ref, has, mayRead, timeout_ms }) =>
      has.hooks
        .filter((hook) => hook.name === name)
        .map((hook, nth): Link => ({
          ...{
            plugin: id,
            priority: hook.priority,
            matcher: hook.matcher?.flatMap((one) => [one, realName(one)]),
          },
          async run(seen) {
            for (const field of !mayRead && Array.isArray(conversation) ? conversation : [])
              seen[field] = Array.isArray(seen[field]) ? [] : '';
            const context = { ...site?.context, toolName: seen.toolName };
            const call = {
              ...({ plugin: ref, method: 'hook', workspace: site?.workspace } as const),
              input: { name, nth, event: seen, context },
              timeout_ms: timeout_ms ?? hook.timeout_ms ?? (guard ? GUARD_MS : OTHER_MS),
            };
            try {
              return withoutSecrets(
                await callOnRunner(platform, call, { scope: site?.scope }),
                ref,
              );
            } catch (error) {
              const failure = `Its hook ${name} failed, ${guard ? 'which blocks' : 'and was skipped'}. ${messageOf(error)}`;
              await noteFailure(platform, id, failure);
              throw new Error(failure, { cause: error });
            }
          },
        })),
    );
  return runHooks(name, links, event());
}
