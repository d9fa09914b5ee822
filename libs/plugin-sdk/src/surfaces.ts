import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Channel } from './channel.ts';
import type { Awaitable, Caller, Logger } from './context.ts';

export interface CommandContext {
  /** What follows the command's name. */
  args: string;
  commandBody: string;
  /** The chat service, or `api`. */
  channel: string;
  senderId: string;
  isAuthorizedSender: boolean;
  caller: Caller;
  /** The chat's thread, once it has one. */
  sessionKey?: string;
  config: object;
}

/** `/name` in a chat. It is for operators, and calls no model. */
export interface Command {
  name: string;
  description: string;
  acceptsArgs?: boolean;
  handler(context: CommandContext): Awaitable<{ text?: string } | undefined>;
}

export interface HttpRoute {
  /** It is served at `/hooks/plugins/ID` and this path. */
  path: string;
  match?: 'exact' | 'prefix';
  /** `gateway`, the default, takes an operator's token. With `plugin` the handler checks who calls. */
  auth?: 'gateway' | 'plugin';
  handler(request: IncomingMessage, response: ServerResponse): unknown;
}

/** Answers by returning a value, or through `respond`. */
export type GatewayMethod = (request: {
  params: Record<string, unknown>;
  caller: Caller;
  respond(ok: boolean, payload?: unknown, error?: { message: string }): void;
}) => unknown;

/** The part of Commander's `Command` that most plugins need. At run time it is the real one. */
export interface Program {
  command(nameAndArguments: string): Program;
  description(text: string): Program;
  argument(name: string, description?: string): Program;
  option(flags: string, description?: string, defaultValue?: unknown): Program;
  action(handler: (...args: never[]) => unknown): Program;
}

export type CliRegistrar = (context: {
  program: Program;
  config: object;
  workspaceDir: string;
  logger: Logger;
}) => Awaitable<unknown>;

export interface ServiceContext {
  config: object;
  /** Both are the plugin's own folder on the tool-runners' volume. */
  stateDir: string;
  workspaceDir: string;
  logger: Logger;
}

export interface Service {
  id: string;
  start(context: ServiceContext): unknown;
  stop?(context: ServiceContext): unknown;
}

export interface ChannelRegistration {
  /** The kind that `rookery channels add` takes. */
  id: string;
  label: string;
  /** What a bot is set up with. The first is its token, which every bot needs. */
  secrets: {
    name: string;
    label: string;
    hint?: string;
    /** A regular expression that a sound value matches. */
    pattern?: string;
    /** For a bundled channel: what sets it for the environment's bot. */
    variable?: string;
  }[];
  /** A bot needs at least one of these too. */
  oneOf?: string[];
  /** With this secret, and without `socket`, the service calls a webhook. */
  webhook?: { secret: string; socket?: string };
  /** Answering a message that is in no thread begins one. */
  repliesOpenThreads?: boolean;
  channel: Channel;
}
