import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import { createLog, readConfig } from '@rookery/platform';
import { connectCluster } from '@rookery/platform/connect-cluster';
import { Redis } from 'ioredis';
import { closeAtEnd, managedDatabase, newKey, newPlace } from '../backup/place.ts';
import { createDatabase, freePort, startNats, startRedis } from '../kit/servers/index.ts';
import { until } from '../kit/until.ts';

/** Passes every connection on to `url`, but the first only after `open`. */
async function holdFirstConnection(url: string) {
  const opened = Promise.withResolvers<void>();
  let connections = 0;
  const server = createServer(async (near) => {
    near.on('error', () => {});
    if ((connections += 1) === 1) await opened.promise;
    const far = connect(Number(new URL(url).port), '127.0.0.1').on('error', () => near.destroy());
    near.pipe(far).pipe(near);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  closeAtEnd(() => server.close());
  const port = String((server.address() as AddressInfo).port);
  const held = () => until(() => connections > 0);
  return { url: Object.assign(new URL(url), { port }).href, open: opened.resolve, held };
}

test('a job that a new worker gets before its locks are connected waits for them', async () => {
  const [database, nats, redis] = await Promise.all([createDatabase(), startNats(), startRedis()]);
  closeAtEnd(() => Promise.all([database.drop(), nats.stop(), redis.stop()]));
  const slow = await holdFirstConnection(redis.url);
  const replica = (REDIS_URL: string) => {
    const urls = { DATABASE_URL: database.url, NATS_URL: nats.url, REDIS_URL };
    const config = readConfig({
      ...urls,
      ROOKERY_SECRET_KEY: newKey(),
      ROOKERY_LOG_LEVEL: 'error',
    });
    const { ports, close } = connectCluster(config, createLog(config, 'test'));
    closeAtEnd(close);
    return ports;
  };
  const watcher = new Redis(redis.url);
  closeAtEnd(() => watcher.disconnect());
  const gateway = replica(redis.url);
  await gateway.queue.ready();
  gateway.queue.add({ threadId: 'thread', priority: 1 });

  const worker = replica(slow.url);
  await slow.held();
  let outcome: string | undefined;
  const stop = worker.queue.consume(1, async (id) => {
    outcome = await worker.locks.acquire(id).then(async (lease) => {
      await lease!.release();
      return 'locked';
    }, String);
  });
  closeAtEnd(stop);
  await until(async () => outcome ?? (await watcher.llen('bull:turns:active')) > 0);
  slow.open();

  expect(await until(() => outcome)).toBe('locked');
});

test('start says what a role lacks that may not make the schema of the queue', async () => {
  const { url } = await managedDatabase();
  const place = newPlace({ DATABASE_URL: url, ROOKERY_PORT: String(await freePort()) });

  const { code, stderr } = await place.run(['start']);

  expect(code).toBe(1);
  expect(stderr).toContain('Grant the role in DATABASE_URL CREATE on that database.');
  expect(stderr).not.toContain('    at ');
});
