import type { Awaitable, Logger } from './context.ts';
import type { HookHandler, HookName, HookOptions } from './hooks.ts';
import type { ImageProvider, SpeechProvider, TranscriptionProvider } from './media.ts';
import type { ModelProvider } from './provider.ts';
import type { ContextEngine, MemoryCapability } from './slots.ts';
import type {
  ChannelRegistration,
  CliRegistrar,
  Command,
  GatewayMethod,
  HttpRoute,
  Service,
} from './surfaces.ts';
import type { Tool, ToolFactory } from './tools.ts';
import type { WebFetchProvider, WebSearchProvider } from './web.ts';

/** `discovery` only asks what a disabled plugin would register, so it should start nothing. */
export type RegistrationMode = 'full' | 'discovery';

/** An event of OpenClaw's older system of hooks. */
export interface NamedEvent {
  type: string;
  action: string;
  sessionKey?: string;
  context: Record<string, unknown>;
  timestamp: Date;
  messages: string[];
}

export interface PluginRuntime {
  version: string;
  config: Record<'current' | 'loadConfig', () => object>;
  state: { resolveStateDir(): string };
  logging: { getChildLogger(): Logger };
  system: {
    /** Runs a program without a shell. */
    runCommandWithTimeout(
      argv: string[],
      options: number | { timeoutMs: number; cwd?: string; input?: string },
    ): Promise<{ stdout: string; stderr: string; code: number | null; killed: boolean }>;
  };
}

export interface PluginApi<Config = Record<string, unknown>> {
  id: string;
  name: string;
  version?: string;
  description?: string;
  /** The entry file, and the plugin's folder. Neither may be written to. */
  source: string;
  rootDir: string;
  /** Checked against the manifest's schema, with its defaults. */
  pluginConfig: Config;
  /** The same, where OpenClaw has it: `plugins.entries[id].config`. */
  config: { plugins: { entries: Record<string, { enabled: boolean; config: Config }> } };
  env: Readonly<Record<string, string | undefined>>;
  registrationMode: RegistrationMode;
  logger: Logger;
  runtime: PluginRuntime;
  /** From the plugin's folder, or with `~` from its state folder. */
  resolvePath(path: string): string;

  registerTool<Params = Record<string, unknown>>(
    tool: Tool<Params> | ToolFactory,
    options?: { name?: string; names?: string[]; optional?: boolean },
  ): void;
  on<Name extends HookName>(name: Name, handler: HookHandler<Name>, options?: HookOptions): void;
  registerHook(
    events: string | string[],
    handler: (event: NamedEvent) => unknown,
    options?: HookOptions & { name?: string; description?: string },
  ): void;
  registerCommand(command: Command): void;
  registerService(service: Service): void;
  registerCli(registrar: CliRegistrar, options?: { commands?: string[] }): void;
  registerWebSearchProvider(provider: WebSearchProvider): void;
  registerWebFetchProvider(provider: WebFetchProvider): void;
  registerSpeechProvider(provider: SpeechProvider): void;
  registerMediaUnderstandingProvider(provider: TranscriptionProvider): void;
  registerImageGenerationProvider(provider: ImageProvider): void;

  registerProvider(provider: ModelProvider): void;
  registerMemoryCapability(capability: MemoryCapability): void;
  registerMemoryPromptSection(builder: NonNullable<MemoryCapability['promptBuilder']>): void;
  registerContextEngine(
    id: string,
    factory: (context: { config: object }) => Awaitable<ContextEngine>,
  ): void;

  registerChannel(registration: ChannelRegistration): void;
  registerHttpRoute(route: HttpRoute): void;
  registerGatewayMethod(name: string, handler: GatewayMethod): void;
}
