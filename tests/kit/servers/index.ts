export { freePort } from '@rookery/platform/embedded-postgres';
export { startNats, startRedis, type TestServer } from './brokers.ts';
export { startPgBouncer, type Pooler } from './pgbouncer.ts';
export { createDatabase, runSql, type TestDatabase } from './postgres.ts';
export { tempFolder, type TempFolder } from './temp-folder.ts';
