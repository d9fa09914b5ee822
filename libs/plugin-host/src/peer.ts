type Functions = Record<string, (...args: never[]) => unknown>;

/** `within` names the call that has handed over the function which is called back. */
type Packet =
  | {
      type: 'call';
      id: number;
      name: string;
      args: unknown[];
      callbacks: string[];
      within?: number;
    }
  | { type: 'abort'; id: number }
  | { type: 'answer'; id: number; value?: unknown; error?: Record<string, unknown> };

interface Open extends PromiseWithResolvers<unknown> {
  callbacks: Functions;
}

/** One end of calls between two processes. A method gets its input, then its signal and callbacks. */
export class Peer {
  methods: Functions;
  private readonly send: (packet: Packet) => void;
  private readonly open = new Map<number, Open>();
  private readonly answering = new Map<number, AbortController>();
  private next = 0;
  private ended: Error | undefined;

  constructor(send: (packet: object) => void, methods: Functions) {
    this.send = send;
    this.methods = methods;
  }

  /** The signal is passed on. It does not end the wait for the answer. */
  call(
    name: string,
    input: unknown,
    callbacks: object = {},
    signal?: AbortSignal,
  ): Promise<unknown> {
    return this.ask({ name, args: [input] }, callbacks as Functions, signal);
  }

  receive(given: unknown): void {
    const packet = Object(given) as Packet;
    if (packet.type === 'call') void this.answer(packet);
    else if (packet.type === 'abort') this.answering.get(packet.id)?.abort();
    else if (packet.type === 'answer') {
      const open = this.open.get(packet.id);
      if (packet.error) open?.reject(Object.assign(new Error(), packet.error));
      else open?.resolve(packet.value);
    }
  }

  end(error: Error): void {
    this.ended ??= error;
    for (const { reject } of this.open.values()) reject(this.ended);
  }

  private async ask(
    call: { name: string; args: unknown[]; within?: number },
    callbacks: Functions = {},
    signal?: AbortSignal,
  ): Promise<unknown> {
    if (this.ended) throw this.ended;
    const id = this.next++;
    const open = { ...Promise.withResolvers<unknown>(), callbacks };
    const abort = (): void => this.send({ type: 'abort', id });
    this.open.set(id, open);
    try {
      this.send({ type: 'call', id, ...call, callbacks: Object.keys(callbacks) });
      if (signal?.aborted) abort();
      signal?.addEventListener('abort', abort);
      return await open.promise;
    } finally {
      signal?.removeEventListener('abort', abort);
      this.open.delete(id);
    }
  }

  private async answer({
    id,
    name,
    args,
    callbacks,
    within,
  }: Packet & { type: 'call' }): Promise<void> {
    const controller = new AbortController();
    this.answering.set(id, controller);
    const back = callbacks.map((name) => {
      const callBack = (...args: unknown[]): Promise<unknown> => {
        const answer = this.ask({ name, args, within: id });
        // Some are notices, for which nobody waits.
        answer.catch(() => undefined);
        return answer;
      };
      return [name, callBack] as const;
    });
    try {
      const functions = within === undefined ? this.methods : this.open.get(within)?.callbacks;
      const target = functions && Object.hasOwn(functions, name) ? functions[name] : undefined;
      if (!target) throw new Error(`${name} was called too late.`);
      const rest =
        within === undefined ? [{ ...Object.fromEntries(back), signal: controller.signal }] : [];
      this.send({ type: 'answer', id, value: await target(...([...args, ...rest] as never[])) });
    } catch (thrown) {
      this.send({ type: 'answer', id, error: fieldsOf(thrown) });
    } finally {
      this.answering.delete(id);
    }
  }
}

function fieldsOf(thrown: unknown): Record<string, unknown> {
  const error = Object(thrown) as Record<string, unknown>;
  const fields = ['name', 'message', 'stack', 'code', 'trouble', 'retryAfterMs']
    .map((key) => [key, error[key]] as const)
    .filter(([, value]) => typeof value === 'string' || typeof value === 'number');
  return { message: String(thrown), ...Object.fromEntries(fields) };
}
