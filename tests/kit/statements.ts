import pg from 'pg';

/** Notes all that this process sends to Postgres, on connections that are opened after this call. */
export function recordStatements() {
  const { query } = pg.Client.prototype;
  const sent: { text: string; byQueue: boolean }[] = [];
  pg.Client.prototype.query = function (this: pg.Client, ...args: [string | pg.QueryConfig]) {
    const { application_name } = Reflect.get(this, 'connectionParameters');
    const text = typeof args[0] === 'string' ? args[0] : args[0].text;
    sent.push({ text, byQueue: application_name !== 'rookery' });
    return Reflect.apply(query, this, args);
  } as typeof query;
  return { sent, [Symbol.dispose]: () => void (pg.Client.prototype.query = query) };
}
