import type { Transport } from '@modelcontextprotocol/client';
import type { Scrubber } from '@rookery/platform';
import type { Surroundings } from '../tools/tool.ts';
import type { Failure } from './failure.ts';

/** The way to one server, with all that must be ended afterwards. */
export interface Link {
  readonly transport: Transport;
  /** The end of what a server of ours has printed, scrubbed. */
  stderr?(): string;
  /** Never rejects, and does not wait long for the server. */
  close(): Promise<void>;
}

export interface LinkContext extends Pick<
  Surroundings,
  'config' | 'log' | 'launcher' | 'guard' | 'hosts'
> {
  scrubber: Scrubber;
  /** Hears that the link is of no more use, perhaps more than once. */
  onLost: (failure: Failure) => void;
}
