import type { Registry } from '@rookery/plugin-sdk/host';
import type { HostedChannel } from './channel.ts';
import type { Place } from './host.ts';
import { methodsOf, type MethodName } from './methods.ts';

/** A bundled plugin is Rookery's own code, and runs in the service itself. */
export class InProcess implements Place {
  readonly loaded: Promise<void>;
  readonly hasEnded = false;
  private registry: Registry | undefined;
  private methods: ReturnType<typeof methodsOf> | undefined;

  constructor(loading: Promise<Registry>) {
    this.loaded = loading.then((registry) => {
      this.registry = registry;
      this.methods = methodsOf(registry);
    });
  }

  async invoke(
    method: MethodName,
    input: unknown,
    callbacks: object,
    signal: AbortSignal,
  ): Promise<unknown> {
    const run = Reflect.get(this.methods ?? {}, method) as (
      input: unknown,
      rest: object,
    ) => unknown;
    return await run(input, { ...callbacks, signal });
  }

  channel(kind: string): HostedChannel | undefined {
    return this.registry?.channels.find(({ id }) => id === kind)?.channel;
  }

  suspect(): void {}

  stop(): Promise<void> {
    return Promise.resolve();
  }
}
