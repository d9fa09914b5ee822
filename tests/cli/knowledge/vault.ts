import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Client } from '@rookery/client';
import { until } from '../../kit/until.ts';
import { writeFiles, type SetUp } from '../../knowledge/rig.ts';
import { shellOf } from '../shell.ts';

async function pathsIn(api: Client, id: string): Promise<string[]> {
  return (await api.listPushedFiles({ id })).items.map(({ path }) => path).sort();
}

export function vaultCommands(newTenant: SetUp): void {
  test('a sync sends what changed, removes what is gone, and says what it skipped', async () => {
    const tenant = await newTenant();
    const shell = shellOf(tenant);
    const folder = writeFiles(join(shell.cwd, 'My Notes'), {
      'birds/rook.md': Buffer.from('\uFEFF# Rook\r\nNests in colonies.', 'utf16le'),
      'index.md': 'See [[rook]].',
      'old.md': 'Old.',
      'legacy.md': Buffer.from([0x61, 0xe9, 0x61]),
      'photo.png': 'png',
    });

    expect(await shell.run(['vault', 'sync', 'My Notes'])).toMatchObject({
      code: 1,
      stdout: 'Vault my-notes: 3 stored, 0 removed, 0 unchanged.\n',
      stderr: expect.stringMatching(/^legacy.md:1: .*UTF-8.*\nSkipped as not Markdown: 1 file/),
    });
    expect(await shell.ok('vault', 'skipped', 'my-notes')).toMatch(/^legacy.md:1.*\nphoto.png: /);
    expect(await shell.ok('vault', 'search', 'colony', '--vault', 'my-notes')).toMatch(
      /^birds\/rook/,
    );
    expect(await shell.ok('vault', 'show', 'rook')).toBe('# Rook\nNests in colonies.\n');

    for (const name of ['old.md', 'legacy.md']) rmSync(join(folder, name));
    writeFiles(folder, { 'index.md': 'Changed.' });
    expect(await shell.ok('vault', 'sync', folder)).toContain('1 stored, 1 removed, 1 unchanged');
    expect(await shell.ok('vault')).toMatch(/^my-notes +pushed +default +2 +1 /m);
    expect(await shell.ok('vault', 'remove', 'my-notes')).toContain('with 2 notes');
  });

  test('what was written on the server stays, and an empty folder wipes nothing', async () => {
    const tenant = await newTenant();
    const { api } = tenant;
    const shell = shellOf(tenant);
    const folder = writeFiles(join(shell.cwd, 'wiki'), { 'a.md': 'One.' });
    const sync = ['vault', 'sync', 'wiki'];
    await shell.ok(...sync);
    await api.saveNote({ path: 'a.md', content: 'Theirs.' });
    await api.saveNote({ path: 'made-there.md', content: 'New.' });
    writeFiles(folder, { 'a.md': 'Mine.' });

    expect(await shell.run(sync)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^a.md: kept, because .*\nWith --force/),
    });
    await shell.ok(...sync, '--force');
    expect(await api.getNote({ path: 'a.md' })).toMatchObject({ content: 'Mine.' });

    rmSync(join(folder, 'a.md'));
    expect(await shell.run(sync)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('--force to remove 1 note'),
    });
    await shell.ok(...sync, '--force');
    expect(await pathsIn(api, 'wiki')).toEqual(['made-there.md']);
  });

  test('a large folder goes in parts, and another of its name does not replace it', async () => {
    const tenant = await newTenant();
    const shell = shellOf(tenant);
    const many = (length: number, name: (index: number) => string) =>
      Object.fromEntries(Array.from({ length }, (_, index) => [name(index), `Text ${index}.`]));
    const deep = `${'d/'.repeat(70)}deep.md`;
    writeFiles(join(shell.cwd, 'large'), {
      ...many(210, (index) => `${index}.md`),
      ...many(1500, (index) => `${`${'x'.repeat(240)}/`.repeat(3)}${index}.png`),
      [deep]: 'Too deep for an archive.',
    });
    writeFiles(join(shell.cwd, 'other/large'), { 'else.md': 'Something else.' });

    expect(await shell.run(['vault', 'sync', 'large'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('210 stored'),
      stderr: expect.stringMatching(/deep.md: .*folders deep.*1500 files/s),
    });
    expect(await shell.ok('vault', 'skipped', 'large')).toMatch(/\d+ more files, too many to list/);
    expect(await shell.run(['vault', 'sync', 'other/large'])).toMatchObject({ code: 1 });
    expect(await pathsIn(tenant.api, 'large')).toHaveLength(210);
  });

  test('the server follows a folder of its own, or one of a workspace', async () => {
    const tenant = await newTenant();
    const { home, token } = tenant.rookery;
    writeFiles(home, { 'vaults/handbook/a.md': 'A.', 'vaults/handbook/a.png': 'png' });
    await tenant.api.uploadFile({ id: 'default', path: 'docs/b.md', content: 'B.' });

    expect(await shellOf({ ...tenant, token }).ok('vault', 'add', 'home/vaults/handbook')).toMatch(
      /handbook follows \/.*, and has 1 note\.\nSkipped 1 file/,
    );
    expect(await shellOf(tenant).json('vault', 'add', 'docs', '--workspace')).toMatchObject({
      source: 'workspace',
      doc_count: 1,
    });
  });

  test('a watch syncs each change, outlives the server, and ends at Ctrl-C', async () => {
    const tenant = await newTenant();
    const { api, rookery } = tenant;
    const shell = shellOf(tenant);
    const folder = writeFiles(join(shell.cwd, 'live'), { 'a.md': 'A.' });
    const holds = (path: string) => until(async () => (await pathsIn(api, 'live')).includes(path));
    const watch = shell.spawn('vault', 'sync', 'live', '--watch');
    try {
      await until(() => watch.stdout.includes('1 stored'));
      writeFiles(folder, { 'new/b.md': 'B.' });
      await holds('new/b.md');

      await rookery.instanceOf('all').process.kill();
      writeFiles(folder, { 'new/c.md': 'C.' });
      await until(() => watch.stderr.includes('Trying again'));
      await rookery.launch('all');
      await holds('new/c.md');
    } finally {
      expect(await watch.kill('SIGINT')).toMatchObject({ code: 0 });
    }
  });
}
