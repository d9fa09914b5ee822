import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathWithout } from '../kit/path-without.ts';
import { RookeryProcess } from '../kit/process.ts';
import { tempFolder, type TempFolder } from '../kit/servers/index.ts';
import { until } from '../kit/until.ts';

let temp: TempFolder;
let demo: RookeryProcess;

beforeEach(() => {
  temp = tempFolder('demo');
  chmodSync(temp.path, 0o711);
});
afterEach(async () => {
  await demo.kill();
  await temp.remove();
});

/** It leads a process group of its own, as it does in a terminal. */
function startDemo(args: string[] = [], PATH = process.env.PATH): RookeryProcess {
  return (demo = new RookeryProcess([join(import.meta.dirname, 'main.ts'), ...args], {
    command: ['setsid', process.execPath],
    cwd: temp.path,
    env: { PATH, HOME: temp.path, TMPDIR: temp.path },
  }));
}

/** Files, and processes such as Postgres that name the folder among their arguments. */
function leftBehind(): string[] {
  const processes = execFileSync('ps', ['-A', '-ww', '-o', 'args='], { encoding: 'utf8' });
  const ours = processes.split('\n').filter((line) => line.includes(`${temp.path}/`));
  return [...readdirSync(temp.path), ...ours];
}

test('the demo walks through the main job, leaves a colony open until Ctrl-C, and cleans up', async () => {
  startDemo();
  const link = new URL(await until(() => /http:\S+\/login#\S+\n/.exec(demo.stdout)?.[0], 150_000));
  const signedIn = await fetch(new URL('/auth/redeem', link), {
    method: 'POST',
    headers: { origin: link.origin },
    body: JSON.stringify({ secret: link.hash.slice(1) }),
  });
  const headers = { cookie: signedIn.headers.getSetCookie()[0]!.split(';')[0]! };
  const read = async (path: string) => (await fetch(new URL(path, link), { headers })).json();
  const newestTurn = async () => (await read('/api/turns?limit=1')).items[0].id;

  expect(await read('/api/requests/counts')).toMatchObject({
    plan: 1,
    review: 2,
    question: 1,
    petition: 1,
  });
  const before = await newestTurn();
  await until(async () => (await newestTurn()) !== before, 40_000);
  process.kill(-demo.child.pid!, 'SIGINT');
  const { code, stdout, stderr } = await demo.exited;

  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toMatch(/^\nThe model in this demo is scripted/);
  expect(stdout).toMatch(/\$ rookery chat -m .*\$ rookery reject .*2 completed/s);
  expect(stdout).toMatch(/ {2}Total: 2851\.00\n\nThe model was scripted/);
  expect(stdout).not.toContain('no sandbox');
  expect(leftBehind()).toEqual([]);
}, 180_000);

test('without bubblewrap it approves each command, and says so', async () => {
  const path = pathWithout('bwrap');
  const { code, stdout } = await startDemo(['--exit'], path.path).exited.finally(path.remove);

  expect(code).toBe(0);
  expect(stdout).toMatch(/has no sandbox.*Allowed this command:\n +\$ node totals\.mjs/s);
  expect(stdout).toContain('Total: 2851.00');
}, 180_000);

test('Ctrl-C in the middle leaves nothing behind', async () => {
  startDemo();
  await until(() => demo.stdout.includes('$ rookery chat'), 120_000);

  process.kill(-demo.child.pid!, 'SIGINT');

  expect(await demo.exited).toMatchObject({ code: 130, stderr: '' });
  expect(leftBehind()).toEqual([]);
}, 180_000);
