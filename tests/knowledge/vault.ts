import { mkdirSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import type { Client } from '@rookery/client';
import { until } from '../kit/until.ts';
import { archiveOf, inChat, pushVault, writeFiles, type SetUp } from './rig.ts';

const NOTE = `---
title: Deploy guide
tags: [Ops/Deploy]
aliases: [Shipping]
---
Café rules: see [[Rollback#Steps|how to go back]] and [[Nowhere]]. #urgent
`;

const paths = async (api: Client, q: string) =>
  (await api.searchNotes({ q })).items
    .filter(({ vault }) => vault !== 'rookery')
    .map(({ path }) => path);

export function vaultTests(setUp: SetUp): void {
  test('a note reads the same with a BOM, as UTF-16 or with CRLF, and what is skipped has its reason', async () => {
    const { api } = await setUp();
    const crlf = NOTE.replaceAll('\n', '\r\n');

    const { id, stored, skipped } = await pushVault(api, {
      'plain.md': NOTE,
      'bom.MD': `\uFEFF${NOTE}`,
      'crlf.md': crlf,
      'utf16.md': Buffer.from(`\uFEFF${crlf}`, 'utf16le'),
      'latin1.md': Buffer.from(NOTE, 'latin1'),
      'photo.png': 'x',
    });

    const notes = await Promise.all(
      ['plain.md', 'bom.MD', 'crlf.md', 'utf16.md'].map((path) => api.getNote({ path })),
    );
    const read = notes.map(({ title, tags, content, hash }) => ({ title, tags, content, hash }));
    expect(read).toEqual(
      Array(4).fill({
        title: 'Deploy guide',
        tags: ['ops/deploy', 'urgent'],
        content: NOTE,
        hash: notes[0]!.hash,
      }),
    );
    expect([stored, (await paths(api, 'cafe')).length]).toEqual([4, 4]);
    expect((await api.listSkippedNotes({ id })).items).toEqual(skipped);
    expect(skipped).toEqual([
      { path: 'latin1.md', reason: expect.stringMatching(/latin1\.md:6: .*not UTF-8/) },
      { path: 'photo.png', reason: expect.stringMatching(/\.md/) },
    ]);
  });

  test('wikilinks lead to notes by name or alias, and back; tags nest', async () => {
    const tenant = await setUp();
    const { api } = tenant;
    await tenant.agent('ann');
    await pushVault(api, {
      'ops/deploy.md': NOTE,
      'ops/Rollback.md': 'After [[shipping]].',
      'old/Rollback.md': 'Outdated. #archive',
    });

    const note = await api.getNote({ path: 'ops/deploy.md' });

    expect(note.links.map(({ target, note }) => [target, note?.path])).toEqual([
      ['rollback', 'ops/Rollback.md'],
      ['nowhere', undefined],
    ]);
    expect(note.backlinks.map(({ path }) => path)).toEqual(['ops/Rollback.md']);
    expect((await api.getNote({ path: 'old/Rollback.md' })).backlinks).toEqual([]);
    expect(await inChat(api, 'ann', 'get_vault_doc', { path: '[[Shipping|x]]' })).toMatchObject({
      path: 'ops/deploy.md',
    });
    expect(await inChat(api, 'ann', 'list_vault_docs', { tags: '["ops"]' })).toMatchObject({
      total_docs: 1,
    });
    expect(await inChat(api, 'ann', 'list_vault_docs', { folder: 'ops', limit: 1 })).toMatchObject({
      count: 1,
      total_docs: 2,
    });
    expect(
      (await inChat(api, 'ann', 'search_vault', { query: 'rollback', tags: ['archive'] })).results,
    ).toMatchObject([{ path: 'old/Rollback.md' }]);
    expect(await api.getVaultStats()).toMatchObject({ doc_count: 3, tags: { length: 3 } });
  });

  test('an agent reads a long note in parts that add up to it', async () => {
    const tenant = await setUp();
    await tenant.agent('ann');
    const content = '日本語 "😀"\n'.repeat(4000);
    await pushVault(tenant.api, { 'long.md': content });

    let [whole, offset] = ['', 0 as number | undefined];
    while (offset !== undefined) {
      const part = await inChat(tenant.api, 'ann', 'get_vault_doc', { path: 'long', offset });
      [whole, offset] = [whole + part.content, part.next_offset];
    }

    expect(whole).toBe(content);
  });

  test('a push leaves a note that was edited on the server, and says so if its file changed too', async () => {
    const { api } = await setUp();
    const { id } = await pushVault(api, { 'a.md': 'One.' });
    const { hash } = await api.getNote({ path: 'a.md' });
    await api.saveNote({ path: 'a.md', content: 'Edited.', base_hash: hash });
    const push = async (text: string, force?: boolean) =>
      api.pushNotes({ id, force, content: await archiveOf({ 'a.md': text }) });

    await expect(api.saveNote({ path: 'a.md', content: 'Late.', base_hash: hash })).rejects.toThrow(
      /has changed since/,
    );
    expect(await push('One.')).toMatchObject({ stored: 0, kept: [] });
    expect(await push('Two.')).toMatchObject({ stored: 0, kept: [{ path: 'a.md' }] });
    expect(await api.pruneNotes({ id, paths: ['a.md'] })).toMatchObject({ removed: 0 });
    expect(await api.getNote({ path: 'a.md' })).toMatchObject({ content: 'Edited.' });
    expect(await push('Two.', true)).toMatchObject({ stored: 1 });
    expect(await api.pruneNotes({ id, paths: ['a.md'] })).toMatchObject({ removed: 1 });
  });

  test("a folder of the workspace is watched, and an agent's edit and a person's are found", async () => {
    const tenant = await setUp();
    const { api } = tenant;
    await tenant.agent('ann', { capabilities: ['register_vault', 'file_write', 'shell_exec'] });
    await inChat(api, 'ann', 'file_write', { path: 'wiki/a/birds.md', content: 'Herons.' });
    await inChat(api, 'ann', 'shell_exec', {
      command: 'ln -s /etc/passwd wiki/users.md; mkdir wiki/.trash; echo Herons > wiki/.trash/x.md',
    });

    const vault = await inChat(api, 'ann', 'register_vault', { path: '/workspace/wiki/' });
    await until(async () => (await api.getVault({ id: vault.id })).synced_at);
    expect(await paths(api, 'herons')).toEqual(['a/birds.md']);
    expect((await api.listSkippedNotes({ id: 'wiki' })).items).toMatchObject([
      { path: 'users.md' },
    ]);
    expect(await inChat(api, 'ann', 'register_vault', { path: 'wiki' })).toEqual(vault);

    await inChat(api, 'ann', 'file_write', { path: 'wiki/a/birds.md', content: 'Cranes.' });
    await until(async () => (await paths(api, 'cranes')).length);
    await api.saveNote({ path: 'new.md', content: 'Storks.', base_hash: 'none' });

    expect([await paths(api, 'herons'), await paths(api, 'storks')]).toEqual([[], ['new.md']]);
    expect((await tenant.http('GET /api/projects/default/files/wiki/new.md')).body).toBe('Storks.');
  });

  test('of saves that start from one version of a file, one is written', async () => {
    const { api, http } = await setUp();
    await api.uploadFile({ id: 'default', path: 'wiki/a.md', content: 'Start.' });
    await api.createVault({ path: 'wiki' });
    const { hash: base_hash } = await api.getNote({ path: 'a.md' });

    const saves = await Promise.allSettled(
      ['A', 'B', 'C', 'D'].map((content) => api.saveNote({ path: 'a.md', content, base_hash })),
    );

    const written = saves.flatMap((save) =>
      save.status === 'fulfilled' ? save.value.content : [],
    );
    expect(written).toEqual([(await http('GET /api/projects/default/files/wiki/a.md')).body]);
  });

  test('register_vault reaches nothing but the workspace, for a tenant that is not the first', async () => {
    const tenant = await setUp();
    const { home } = tenant.rookery;
    await tenant.agent('ann', { capabilities: ['register_vault', 'shell_exec'] });
    const allowed = writeFiles(join(home, 'vaults', 'theirs'), { 'a.md': 'Secret.' });
    await inChat(tenant.api, 'ann', 'shell_exec', { command: `ln -s ${allowed} door` });

    const codes = [];
    for (const path of [
      allowed,
      home,
      '..',
      'a/../../other',
      '~',
      '/workspace/../x',
      'door',
      'missing',
    ]) {
      codes.push((await inChat(tenant.api, 'ann', 'register_vault', { path })).error?.code);
    }

    expect(codes).toEqual([...Array(7).fill('forbidden'), 'not_found']);
    expect((await tenant.api.listVaults()).items.map(({ name }) => name)).toEqual(['rookery']);
  });

  test("the operator's folder is indexed and watched, and keeps its notes while it is away", async () => {
    const { api, home } = (await setUp()).rookery;
    const path = writeFiles(join(home, 'vaults', 'My Notes'), {
      'a.md': 'Herons.',
      'b.md': 'Cranes.',
      '.obsidian/x.md': 'Herons.',
    });
    const outside = writeFiles(join(home, '..', 'outside'), { 'secret.md': 'Herons.' });
    symlinkSync(join(outside, 'secret.md'), join(path, 'link.md'));
    symlinkSync(outside, join(home, 'vaults', 'door'));

    const vault = await api.createVault({ path });
    expect(vault).toMatchObject({
      name: 'my-notes',
      source: 'folder',
      doc_count: 2,
      skipped_count: 1,
    });
    for (const refused of [
      outside,
      join(home, 'vaults', 'door'),
      join(home, 'vaults', '..', 'workspaces'),
    ]) {
      await expect(api.createVault({ path: refused })).rejects.toThrow(/ROOKERY_VAULT_DIRS/);
    }

    mkdirSync(join(path, 'deep'));
    renameSync(join(path, 'a.md'), join(path, 'deep', 'moved.md'));
    rmSync(join(path, 'b.md'));
    await until(async () => (await paths(api, 'herons cranes')).join() === 'deep/moved.md');
    const { hash } = await api.getNote({ path: 'moved' });
    await api.saveNote({ path: 'deep/moved.md', content: 'Storks.', base_hash: hash });
    expect(readFileSync(join(path, 'deep', 'moved.md'), 'utf8')).toBe('Storks.');

    renameSync(path, `${path} away`);
    await until(async () => (await api.getVault({ id: vault.id })).problem);
    expect(await paths(api, 'storks')).toEqual(['deep/moved.md']);
    renameSync(`${path} away`, path);
    await until(async () => !(await api.getVault({ id: vault.id })).problem);

    await api.deleteVault({ id: vault.id });
    expect(await paths(api, 'storks')).toEqual([]);
    expect(readFileSync(join(path, 'deep', 'moved.md'), 'utf8')).toBe('Storks.');
  });
}
