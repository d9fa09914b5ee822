import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { realpathSync, rmSync, statSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { readConfig } from '@rookery/platform';
import { listVaultFolder, notePathProblem, readVaultFile, writeVaultFile } from './index.ts';

const config = readConfig({});
const NEW = Buffer.from('new');

let base: string;
let root: string;
beforeEach(() => {
  base = realpathSync(mkdtempSync(join(tmpdir(), 'rookery-vault-')));
  root = join(base, 'vault');
  write('../vault-private/secret.md', 'a.md');
});
afterEach(() => rmSync(base, { recursive: true }));

function write(...paths: string[]): void {
  for (const path of paths) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), 'old');
  }
}

const link = (path: string, target: string) => symlinkSync(target, join(root, path));
const read = async (path: string) => String(await readVaultFile(root, path, config));

async function list(without?: string[]) {
  const { files, skipped } = await listVaultFolder(root, { without });
  const reasons = Object.fromEntries(skipped.map(({ path, reason }) => [path, reason]));
  return { notes: files.map(({ path }) => path), reasons };
}

test('notes are listed, and what is hidden or left over is passed over in silence', async () => {
  write('b/C.MD', 'b/d.markdown', '#1 idea.md', '2020.bak/e.md');
  write('.obsidian/x.md', 'node_modules/x/y.md', 'a.md~', '#a.md#', '~$a.md', 'Thumbs.db');

  expect(await list()).toEqual({
    notes: ['#1 idea.md', '2020.bak/e.md', 'a.md', 'b/C.MD', 'b/d.markdown'],
    reasons: {},
  });
  expect((await listVaultFolder(root)).folders).toEqual([root, `${root}/2020.bak`, `${root}/b`]);
});

test('every other file is skipped with its reason', async () => {
  write('photo.png', 'back\\slash.md', 'b/c.png');
  writeFileSync(Buffer.from(`${root}/caf\xe9.md`, 'latin1'), '');
  execFileSync('mkfifo', [join(root, 'pipe.md')]);
  link('out', '../vault-private');
  link('broken.md', 'nowhere');
  link('self.md', 'self.md');
  link('b/up', '..');

  expect(await list()).toEqual({
    notes: ['a.md'],
    reasons: {
      'photo.png': 'it is not Markdown',
      'b/c.png': 'it is not Markdown',
      'back\\slash.md': expect.stringContaining('backslash'),
      'caf\ufffd.md': 'its name is not UTF-8',
      'pipe.md': 'it is not a regular file',
      out: expect.stringContaining('leads outside'),
      'broken.md': 'it is a broken link',
      'self.md': expect.stringContaining('circle'),
      'b/up': expect.stringContaining('circle'),
    },
  });
  await expect(read('pipe.md')).rejects.toThrow('not a regular file');
});

test('a ConfigMap is read through its links', async () => {
  write('..2026_01/b.md', '..2026_01/sub/c.md');
  link('..data', '..2026_01');
  link('b.md', '..data/b.md');
  link('sub', '..data/sub');

  expect(await list()).toEqual({ notes: ['a.md', 'b.md', 'sub/c.md'], reasons: {} });
  expect(await read('sub/c.md')).toBe('old');
});

test('folders that link to each other are listed to an end', async () => {
  write('x/x.md', 'y/y.md');
  link('x/y', '../y');
  link('y/x', '../x');

  expect((await list()).notes).toEqual(expect.arrayContaining(['x/x.md', 'y/y.md']));
});

test('a folder that is off limits is not reached through a link either', async () => {
  write('users/b.md');
  link('b.md', 'users/b.md');
  const without = [join(root, 'users')];

  expect((await list(without)).notes).toEqual(['a.md']);
  await expect(readVaultFile(root, 'b.md', config, { without })).rejects.toThrow('off limits');
  await expect(writeVaultFile(root, 'users/c.md', NEW, { without })).rejects.toThrow('off limits');
});

test('a stamp changes with an edit that keeps the size and the time', async () => {
  const stamp = async () => (await listVaultFolder(root)).files[0]?.stamp;
  utimesSync(join(root, 'a.md'), 1, 1);
  const before = await stamp();
  expect(await stamp()).toBe(before);

  const { ctimeMs } = statSync(join(root, 'a.md'));
  while (statSync(join(root, 'a.md')).ctimeMs === ctimeMs) {
    writeFileSync(join(root, 'a.md'), NEW);
    utimesSync(join(root, 'a.md'), 1, 1);
  }
  expect(await stamp()).not.toBe(before);
});

test('what is missing or too large is refused by name', async () => {
  await expect(listVaultFolder(join(root, 'no'))).rejects.toMatchObject({ code: 'not_found' });
  await expect(listVaultFolder(join(root, 'a.md'))).rejects.toThrow('not a directory');
  await expect(read('no.md')).rejects.toThrow(/^no.md: cannot be read \(no such file/);
  const small = { ...config, ROOKERY_MAX_UPLOAD_BYTES: 2 };
  await expect(readVaultFile(root, 'a.md', small)).rejects.toMatchObject({ code: 'too_large' });
});

test('a write makes folders, keeps the mode and a link, and leaves nothing behind', async () => {
  chmodSync(join(root, 'a.md'), 0o660);
  link('b.md', 'a.md');

  await writeVaultFile(root, 'b.md', NEW);
  await writeVaultFile(root, 'x/y/c.md', NEW);

  expect([await read('a.md'), await read('x/y/c.md')]).toEqual(['new', 'new']);
  expect(statSync(join(root, 'a.md')).mode & 0o777).toBe(0o660);
  expect(readdirSync(root)).toEqual(['a.md', 'b.md', 'x']);
});

test('nothing outside the root is read or written', async () => {
  link('out', '../vault-private');
  link('secret.md', '../vault-private/secret.md');
  link('broken.md', '../vault-private/made.md');

  for (const path of ['out/secret.md', 'secret.md', 'out/x/y.md', 'broken.md', '../x.md']) {
    await expect(read(path)).rejects.toMatchObject({ name: 'RookeryError' });
    await expect(writeVaultFile(root, path, NEW)).rejects.toMatchObject({ name: 'RookeryError' });
  }
  expect(readdirSync(join(base, 'vault-private'))).toEqual(['secret.md']);
  expect(readFileSync(join(base, 'vault-private/secret.md'), 'utf8')).toBe('old');
});

test.each([
  ['/a.md', 'absolute'],
  ['C:/a.md', 'absolute'],
  ['a/../b.md', '".."'],
  ['a\\b.md', 'backslash'],
  ['a//b.md', 'empty'],
  ['a\n.md', 'control'],
  [`${'é'.repeat(500)}.md`, '1000 bytes'],
  ['.git/a.md', 'hidden'],
  ['a.txt', '.md'],
])('a path that cannot name a note is told why: %#', (path, cause) => {
  expect(notePathProblem(path)).toContain(cause);
});
