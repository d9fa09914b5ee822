import {
  createPostgresBackend,
  Queue,
  Worker,
  type BackendFactory,
  type ConnectionOptions,
} from 'bullmq';
import type { Redis } from 'ioredis';
import type { Log } from './log.ts';
import { within } from './within.ts';

/** A pointer to a thread that may have a turn to run. Losing or repeating one does no harm. */
export interface TurnJob {
  threadId: string;
  /** 1 goes first. */
  priority: number;
  /** While a job with this key is queued or active, another is dropped. */
  key?: string;
}

export interface TurnQueue {
  /** Never throws and never waits: the sweep repairs what is lost. */
  add(job: TurnJob): void;
  /** Returns a function that stops taking jobs and waits for the active ones. */
  consume(slots: number, handle: (threadId: string) => Promise<void>): () => Promise<void>;
  ready(): Promise<void>;
  close(): Promise<void>;
}

const NAME = 'turns';
const CONNECT_MS = 5000;

export function postgresTurnQueue(url: string, log: Log): TurnQueue {
  // A job is only a hint, so its commit need not wait for the disk.
  const connection = { connectionString: url, max: 3, options: '-c synchronous_commit=off' };
  const options = { ...connection, migrate: true };
  return turnQueue(log, {
    // BullMQ's classes have one interface on both backends, and a type parameter for each.
    backend: createPostgresBackend as unknown as BackendFactory,
    producer: options,
    consumer: () => options,
  });
}

export function redisTurnQueue(redis: Redis, log: Log): TurnQueue {
  const consumers: Redis[] = [];
  const queue = turnQueue(log, {
    producer: redis,
    consumer() {
      // A worker's commands wait out an outage, where a producer's fail at once.
      const options = {
        maxRetriesPerRequest: null,
        enableOfflineQueue: true,
        commandTimeout: undefined,
      };
      const connection = redis.duplicate(options);
      consumers.push(connection);
      return connection;
    },
  });
  let connecting: Promise<void> | undefined;
  function connected(): Promise<void> {
    connecting ??= new Promise<void>((resolve) => redis.once('ready', resolve)).then(
      () => (connecting = undefined),
    );
    return connecting;
  }

  return {
    ...queue,
    consume: (slots, handle) =>
      queue.consume(slots, async (threadId) => {
        // The consumer's connection can be up before the one that takes the thread's lock.
        if (redis.status !== 'ready') await within(CONNECT_MS, connected());
        await handle(threadId);
      }),
    async close() {
      await queue.close();
      for (const connection of consumers) connection.disconnect();
    },
  };
}

interface Store {
  backend?: BackendFactory;
  producer: ConnectionOptions;
  consumer(): ConnectionOptions;
}

function turnQueue(log: Log, store: Store): TurnQueue {
  const backend = store.backend as undefined;
  const onError = (err: Error): void => log.debug({ err }, 'The turn queue reported an error');
  const queue = new Queue<{ threadId: string }>(
    NAME,
    {
      connection: store.producer,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
      streams: { events: { maxLen: 100 } },
    },
    backend,
  ).on('error', onError);

  // Jobs that arrive while one batch is being written leave together in the next.
  const waiting: TurnJob[] = [];
  let writing: Promise<void> | undefined;

  async function write(): Promise<void> {
    while (waiting.length > 0) {
      const jobs = waiting.splice(0, 500).map(({ threadId, priority, key }) => ({
        name: 'turn',
        data: { threadId },
        opts: { priority, jobId: key },
      }));
      await queue
        .addBulk(jobs)
        .catch((err: unknown) => log.warn({ err }, 'Turns were not queued; the sweep will do it'));
    }
    writing = undefined;
  }

  return {
    add(job) {
      waiting.push(job);
      writing ??= write();
    },

    consume(slots, handle) {
      const active = new Set<Promise<void>>();
      let drained = false;
      const worker = new Worker<{ threadId: string }>(
        NAME,
        async ({ data }) => {
          // A fetch under way can outlast the pause. The stores are closing, so the sweep gets its turn.
          if (drained) return;
          const work = handle(data.threadId).finally(() => active.delete(work));
          active.add(work);
          return work;
        },
        {
          connection: store.consumer(),
          concurrency: slots,
          lockDuration: 15_000,
          stalledInterval: 5000,
        },
        backend,
      ).on('error', onError);
      return async () => {
        // A graceful close would wait for the store, which may be down. Only the work matters.
        await worker.pause(true);
        while (active.size > 0) await Promise.allSettled(active);
        drained = true;
        await worker.close(true);
      };
    },

    async ready() {
      await queue.waitUntilReady();
    },

    async close() {
      await within(1000, writing);
      await within(1000, queue.close());
    },
  };
}
