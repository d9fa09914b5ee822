import type * as sdk from '@rookery/plugin-sdk';
import type { Registry } from '@rookery/plugin-sdk/host';
import { channelMethods } from './channel.ts';
import { runCli } from './cli.ts';
import { describe, toolSpecs } from './describe.ts';
import { providerMethods } from './providers.ts';
import { asJson, one } from './results.ts';
import { answerRoute, type RouteRequest } from './route.ts';
import { Services } from './services.ts';

type Fields = Record<string, unknown>;
type Stoppable = { signal: AbortSignal };

/**
 * All that Rookery asks of a loaded plugin. A method takes its input, and then a signal together
 * with the functions that it may call back. Inputs and results can cross between processes.
 */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- its type is the interface
export function methodsOf(registry: Registry) {
  const { config } = registry.api;
  const services = new Services(registry);
  return {
    ...providerMethods(registry),
    ...channelMethods(registry),
    describe: () => describe(registry),
    cli: ({ args }: { args: string[] }) => runCli(registry, args),
    services: ({ until }: { until: number }) => services.renew(until - Date.now()),
    stop: () => services.stop(),

    async hook(call: { name: string; nth: number; event: Fields; context: sdk.HookContext }) {
      const hook = registry.hooks.filter(({ name }) => name === call.name)[call.nth];
      return asJson(await one(hook, `hook ${call.name}`).handler(call.event, call.context));
    },

    tools: ({ context }: { context: Partial<sdk.AgentContext> }) =>
      toolSpecs(registry, registry.toolsFor(context).slice(registry.tools.length)),

    async tool(
      call: { name: string; id: string; params: Fields; context: sdk.AgentContext },
      { signal, ...helpers }: Stoppable & Omit<sdk.ToolCallContext, keyof sdk.AgentContext>,
    ) {
      const { name, id, params, context } = call;
      const tool = registry.toolsFor(context).find((each) => each.name === name);
      // Published plugins look for the session on this argument. Without it, all chats share one.
      Object.assign(signal, { sessionKey: context.sessionKey, sessionId: context.sessionId });
      const whole = { ...context, ...helpers };
      return asJson(await one(tool, `tool ${name}`).execute(id, params, signal, () => {}, whole));
    },

    async command({
      name,
      context,
    }: {
      name: string;
      context: Omit<sdk.CommandContext, 'config'>;
    }) {
      const command = registry.commands.find((each) => each.name.toLowerCase() === name);
      const answer: unknown = await one(command, `command ${name}`).handler({ ...context, config });
      const text = typeof answer === 'string' ? answer : (Object(answer) as Fields).text;
      return typeof text === 'string' ? text : '';
    },

    route({ path, request }: { path: string; request: RouteRequest }, { signal }: Stoppable) {
      const route = registry.routes.find((each) => each.path === path);
      return answerRoute(one(route, `route ${path}`), request, signal);
    },

    method({ name, ...request }: { name: string; params: Fields; caller: sdk.Caller }) {
      const handler = one(registry.methods.get(name), `method ${name}`);
      return new Promise((resolve, reject) => {
        const respond = (ok: boolean, payload?: unknown, error?: { message: string }): void => {
          if (ok) return resolve(asJson(payload));
          const message = error?.message ?? (Object(payload) as Fields).error ?? 'It refused.';
          reject(
            Object.assign(
              new Error(typeof message === 'string' ? message : JSON.stringify(message)),
              {
                name: 'PluginError',
                code: 'invalid_input',
              },
            ),
          );
        };
        const run = async (): Promise<void> => {
          const returned = await handler({ ...request, respond });
          // One that returns nothing may still respond.
          if (returned !== undefined) resolve(asJson(returned));
        };
        run().catch(reject);
      });
    },
  };
}

type Methods = ReturnType<typeof methodsOf>;
type Argument<Name extends MethodName, At extends 0 | 1> =
  Parameters<Methods[Name]> extends infer All extends unknown[]
    ? `${At}` extends keyof All
      ? All[At]
      : object
    : never;

export type MethodName = keyof Methods;
export type Input<Name extends MethodName> = Argument<Name, 0>;
export type Callbacks<Name extends MethodName> = Omit<Argument<Name, 1>, 'signal'>;
export type Output<Name extends MethodName> = Awaited<ReturnType<Methods[Name]>>;
