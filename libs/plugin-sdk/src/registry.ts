import type { NamedEvent, PluginApi } from './api.ts';
import type { Awaitable } from './context.ts';
import { isHookName, type HookContext, type HookName, type HookOptions } from './hooks.ts';
import type { ImageProvider, SpeechProvider, TranscriptionProvider } from './media.ts';
import type { ModelProvider } from './provider.ts';
import type { ContextEngine, MemoryCapability } from './slots.ts';
import type * as surfaces from './surfaces.ts';
import type { Tool, ToolFactory, ToolFactoryContext } from './tools.ts';
import type { WebFetchProvider, WebSearchProvider } from './web.ts';

type Registering = Extract<keyof PluginApi, 'on' | `register${string}`>;
export type Facts = Omit<PluginApi, Registering | 'config'>;

interface RegisteredHook extends HookOptions {
  name: HookName;
  handler(event: Record<string, unknown>, context: HookContext): unknown;
}

/** The events of OpenClaw's older system, by the hook that carries each. */
const NAMED_EVENTS: Record<string, HookName | undefined> = {
  'message:received': 'message_received',
  'message:sent': 'message_sent',
  'agent:bootstrap': 'before_model_resolve',
  'gateway:startup': 'gateway_start',
};

/** All that one plugin has registered. */
export class Registry {
  readonly api: PluginApi;
  readonly tools: Tool[] = [];
  readonly factories: { make: ToolFactory; names: string[] }[] = [];
  readonly hooks: RegisteredHook[] = [];
  readonly commands: surfaces.Command[] = [];
  readonly services: surfaces.Service[] = [];
  readonly cli: surfaces.CliRegistrar[] = [];
  readonly routes: surfaces.HttpRoute[] = [];
  readonly methods = new Map<string, surfaces.GatewayMethod>();
  readonly channels: surfaces.ChannelRegistration[] = [];
  readonly providers: ModelProvider[] = [];
  readonly search: WebSearchProvider[] = [];
  readonly fetch: WebFetchProvider[] = [];
  readonly speech: SpeechProvider[] = [];
  readonly transcription: TranscriptionProvider[] = [];
  readonly image: ImageProvider[] = [];
  readonly memory: MemoryCapability = {};
  contextEngine: (() => Awaitable<ContextEngine>) | undefined;
  /** What it has asked for and Rookery lacks. */
  readonly unsupported = new Set<string>();

  constructor(facts: Facts) {
    const entries = { [facts.id]: { enabled: true, config: facts.pluginConfig } };
    const runtime = this.watched(facts.runtime, 'api.runtime');
    const api = { ...facts, runtime, config: { plugins: { entries } }, ...this.registering() };
    this.api = new Proxy(api, {
      get: (target, key) =>
        key in target || typeof key !== 'string' || !/^(register|on)[A-Z]/.test(key)
          ? (Reflect.get(target, key) as unknown)
          : () => void this.unsupported.add(`api.${key}`),
    });
  }

  /** Takes what an entry file exports: a function, or an object with `register` or `activate`. */
  async load(exported: unknown): Promise<void> {
    const module = Object(exported) as { default?: unknown };
    for (const entry of [
      (Object(module.default) as typeof module).default,
      module.default,
      exported,
    ]) {
      const { register, activate } = Object(entry) as Record<string, unknown>;
      const start = [register, activate, entry].find((one) => typeof one === 'function');
      if (start) return void (await (start as (api: PluginApi) => unknown).call(entry, this.api));
    }
    throw new Error(
      'The entry exports no register(api). Export definePluginEntry({...}) by default.',
    );
  }

  /** A factory that fails costs only its own tools. */
  toolsFor(given: Omit<ToolFactoryContext, 'config' | 'sandboxed'>): Tool[] {
    const context = { ...given, config: this.api.config, sandboxed: false };
    const made = this.factories.flatMap(({ make }) => {
      try {
        return make(context) ?? [];
      } catch (error) {
        this.api.logger.warn('A tool factory failed.', error);
        return [];
      }
    });
    return [...this.tools, ...made];
  }

  private registering(): Pick<PluginApi, Registering> {
    return {
      registerTool: (tool, { name, names = name ? [name] : [] } = {}) => {
        if (typeof tool === 'function') this.factories.push({ make: tool, names });
        else this.keep(this.tools, tool as Tool, ['execute'], 'a tool');
      },
      on: (name, handler, options) => this.addHook(name, handler, options),
      registerHook: (events, handler, options) => {
        for (const event of [events].flat()) this.addNamedHook(event, handler, options);
      },
      registerCommand: (one) => this.keep(this.commands, one, ['handler'], 'a command'),
      registerService: (one) => this.keep(this.services, one, ['start'], 'a service'),
      registerCli: (registrar) => void this.cli.push(registrar),
      registerHttpRoute: (one) => this.keep(this.routes, one, ['handler'], 'a route'),
      registerGatewayMethod: (name, handler) => void this.methods.set(name, handler),
      registerChannel: (one) => {
        if (typeof (one as Partial<typeof one>).channel?.open === 'function')
          this.channels.push(one);
        else this.unsupported.add("a channel in OpenClaw's shape");
      },
      registerProvider: (one) =>
        this.keep(this.providers, one, ['complete', 'catalog'], 'a model provider'),
      registerWebSearchProvider: (one) =>
        this.keep(this.search, one, ['search'], 'a search provider'),
      registerWebFetchProvider: (one) => this.keep(this.fetch, one, ['fetch'], 'a fetch provider'),
      registerSpeechProvider: (one) =>
        this.keep(this.speech, one, ['synthesize'], 'a speech provider'),
      registerMediaUnderstandingProvider: (one) => {
        this.keep(this.transcription, one, ['transcribeAudio'], 'a media provider');
        this.noteOthers(one, /^describe/, 'a media provider');
      },
      registerImageGenerationProvider: (one) =>
        this.keep(this.image, one, ['generateImage'], 'an image provider'),
      registerMemoryCapability: (capability) => {
        Object.assign(this.memory, capability);
        this.noteOthers(capability, /^(?!promptBuilder$|recall$)/, 'a memory capability');
      },
      registerMemoryPromptSection: (builder) => void (this.memory.promptBuilder = builder),
      registerContextEngine: (_id, factory) =>
        void (this.contextEngine = () => factory({ config: this.api.config })),
    };
  }

  private keep<T extends object>(
    list: T[],
    one: T,
    needs: (keyof T & string)[],
    what: string,
  ): void {
    if (needs.some((key) => (Object(one) as T)[key])) list.push(one);
    else this.unsupported.add(`${what} without ${needs.join(' or ')}`);
  }

  private noteOthers(one: object, others: RegExp, what: string): void {
    for (const key of Object.keys(one))
      if (others.test(key)) this.unsupported.add(`${key} of ${what}`);
  }

  private addHook(name: string, handler: RegisteredHook['handler'], options?: HookOptions): void {
    const { priority, timeoutMs, matcher } = options ?? {};
    if (isHookName(name)) this.hooks.push({ name, handler, priority, timeoutMs, matcher });
    else this.unsupported.add(`the hook ${name}`);
  }

  private addNamedHook(
    name: string,
    handler: (event: NamedEvent) => unknown,
    options?: HookOptions,
  ): void {
    const carrier = NAMED_EVENTS[name];
    if (!carrier) return this.addHook(name, handler as never, options);
    const [type = '', action = ''] = name.split(':');
    this.addHook(
      carrier,
      async (event, context) => {
        const about = { sessionKey: context.sessionKey, context: { ...context, ...event } };
        await handler({ type, action, ...about, timestamp: new Date(), messages: [] });
      },
      options,
    );
  }

  /** A missing helper reads as undefined, so that a plugin's own fallback works, and is noted. */
  private watched<T extends object>(helpers: T, path: string): T {
    return new Proxy(helpers, {
      get: (target, key) => {
        const value: unknown = Reflect.get(target, key);
        if (typeof key !== 'string' || key === 'then' || key === 'toJSON') return value;
        if (value === undefined) this.unsupported.add(`${path}.${key}`);
        return typeof value === 'object' && value ? this.watched(value, `${path}.${key}`) : value;
      },
    });
  }
}
