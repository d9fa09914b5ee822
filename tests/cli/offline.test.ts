import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { freePort, tempFolder } from '../kit/servers/index.ts';
import { shellIn } from './shell.ts';

const folder = tempFolder('cli');
const shell = shellIn(folder.path, { ROOKERY_PORT: String(await freePort()) });
afterAll(() => folder.remove());

test('--help names every command, and loads no package but the argument parser', async () => {
  const { code, stdout, stderr } = await shell.with({ NODE_DEBUG: 'esm' }).run(['--help']);

  expect(code).toBe(0);
  expect([...stdout.matchAll(/^ {2}([a-z]+)/gm)].map(([, name]) => name).join(' ')).toBe(
    'start serve migrate backup restore doctor satellite chat login reviews approve reject tasks agents petitions why health pause resume heartbeats goals bulletin trash messages memory souls teams links skills vault cron budgets providers files projects tokens tools mcp channels plugins members logins pairing help',
  );
  const packages = [...stderr.matchAll(/node_modules\/([\w@-]+)\/[\w/.-]+\.m?js/g)];
  expect([...new Set(packages.map(([, name]) => name))]).toEqual(['commander']);
});

test.each([
  [['agnets'], 'Did you mean agents?'],
  [['tasks', '--status', 'done'], 'review_pending'],
  [['approve'], "missing required argument 'id'"],
  [['reject', 'abcd1234'], 'Say what must change'],
  [['projects', 'set', 'default'], 'Name a setting'],
  [['channels', 'set', 'slack'], 'Name a setting'],
  [['files', 'put', '-'], 'Name the file'],
])('a wrong call exits with 2: %j', async (args, hint) => {
  expect(await shell.run(args)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(hint),
  });
});

test('with no server, a command says how to start one', async () => {
  const { code, stdout, stderr } = await shell.run(['agents', '--json']);

  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).toMatch(/^Rookery does not answer at .* "rookery start".* ROOKERY_URL .*\n$/);
});

test.each([200, 404])(
  'another program that answers %d is not taken for Rookery',
  async (status) => {
    const other = createServer((_, response) => response.writeHead(status).end('<html>'));
    await once(other.listen(0, '127.0.0.1'), 'listening');
    const ROOKERY_PORT = String((other.address() as AddressInfo).port);

    const { code, stderr } = await shell.with({ ROOKERY_PORT }).run(['approve', 'abcd1234']);
    other.close();

    expect(code).toBe(1);
    expect(stderr).toMatch(/^\S+ answered.* not as Rookery does.* ROOKERY_URL .*\n$/);
  },
);

describe('souls check', () => {
  const utf16 = Buffer.from('\ufeffname: scout\r\npurpose: Look.\r\ncolour: red\r\n', 'utf16le');
  const good = shell.write('scout.yaml', utf16);
  const bad = shell.write('bad.yaml', 'name: bad\npurpose: Fail.\npersistent: perhaps\n');

  test('prints parsed souls as a flat array, and passes one that only has warnings', async () => {
    expect(await shell.json('souls', 'check', good)).toEqual([
      expect.objectContaining({
        name: 'scout',
        purpose: 'Look.',
        persistent: false,
        file: 'scout.yaml',
        warnings: [expect.stringMatching(/^scout.yaml:3: .*colour/)],
      }),
    ]);
  });

  test('names each invalid file, checks the others too, and exits with 1', async () => {
    const { code, stdout, stderr } = await shell.run(['souls', 'check', bad, 'no.yaml', '.', good]);

    expect(code).toBe(1);
    expect(stdout).toBe('scout.yaml: scout is valid, with 1 warning.\n');
    expect(stderr).toMatch(/^bad.yaml:3: .*\nno.yaml: cannot be read.*\n\.: is a folder/);
    expect(stderr).toContain('Invalid: 3 of 4 files.');
  });
});
