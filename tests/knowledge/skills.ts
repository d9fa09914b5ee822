import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Header } from 'tar';
import { until } from '../kit/until.ts';
import { archiveOf, inChat, requestFor, writeFiles, type SetUp } from './rig.ts';

const skill = (name: string, description: string, body = 'Do it well.') =>
  `---\nname: ${name}\ndescription: ${description}\n---\n${body}\n`;

/** An archive of one entry, whatever its path. */
function tarWith(path: string, size: number): Buffer {
  const header = new Header({ path, size, type: 'File', mode: 0o644, mtime: new Date(0) });
  header.encode();
  return gzipSync(Buffer.concat([header.block!, Buffer.alloc(Math.ceil(size / 512) * 512 + 1024)]));
}

export function skillTests(setUp: SetUp): void {
  test('an uploaded skill is listed by its description, loaded on demand, and its script runs in the sandbox', async () => {
    const tenant = await setUp();
    const { api } = tenant;
    await tenant.agent('ann', { capabilities: ['shell_exec', 'file_read'] });
    const content = await archiveOf({
      'repo/pdf/SKILL.md': skill(
        'pdf',
        '>\n  Fills in\n  PDF forms.',
        'Run {baseDir}/bin/fill.sh.',
      ),
      'repo/pdf/bin/fill.sh': '#!/bin/sh\necho filled',
      'repo/broken/SKILL.md': Buffer.from([0xff, 0xfe, 0x41]),
    });

    const { skills, skipped } = await api.uploadSkills({ content });
    const { system, raw } = await requestFor(tenant, 'ann', 'Hello.');
    const { folder, files, instructions } = await inChat(api, 'ann', 'load_skill', { name: 'PDF' });
    const ran = await inChat(api, 'ann', 'shell_exec', { command: `${folder}/bin/fill.sh` });

    expect(skills).toMatchObject([{ name: 'pdf', description: 'Fills in PDF forms.' }]);
    expect(skipped).toEqual([
      { path: expect.stringContaining('broken'), reason: expect.stringMatching(/UTF/) },
    ]);
    expect(system).toContain('- pdf: Fills in PDF forms.');
    expect(raw).not.toContain('fill.sh');
    expect([files.sort(), instructions.trim()]).toEqual([
      ['SKILL.md', 'bin/fill.sh'],
      `Run ${folder}/bin/fill.sh.`,
    ]);
    expect(ran).toMatchObject({ exit_code: 0, stdout: 'filled\n' });
    expect((await tenant.http('GET /api/skills/pdf/files/bin/fill.sh')).body).toContain(
      'echo filled',
    );
  });

  test("many skills are searched and not listed, and a soul's own list and its project narrow them", async () => {
    const tenant = await setUp();
    const { api } = tenant;
    await tenant.agent('ann');
    await tenant.agent('bob', { skills: ['tax_*'] });
    const many = Array.from({ length: 25 }, (_, n) => [
      `s${n}/SKILL.md`,
      skill(`chore-${n}`, `Chore number ${n}.`),
    ]);
    const taxes = {
      't/SKILL.md': skill('tax_forms', 'Files taxes.'),
      'u/SKILL.md': skill('tax-old', 'Old levies.'),
    };
    await api.uploadSkills({ content: await archiveOf({ ...Object.fromEntries(many), ...taxes }) });
    await api.uploadSkills({
      project: 'default',
      content: await archiveOf({ 'SKILL.md': skill('tax_forms', 'Files our taxes.') }),
    });

    const [ann, bob] = [
      await requestFor(tenant, 'ann', 'Who files it?'),
      await requestFor(tenant, 'bob', 'Hi.'),
    ];

    expect(ann.system).toMatch(/Your skills\nYou have many/);
    expect(ann.lastMessage).toContain('Files our taxes.');
    expect(bob.system).toMatch(/follow it\.\n- tax_forms: Files our taxes\.$/);
    expect(
      (await inChat(api, 'ann', 'skill_search', { query: 'how to file taxes' })).skills[0],
    ).toEqual({ name: 'tax_forms', description: 'Files our taxes.' });
    expect(await inChat(api, 'bob', 'skill_search', { query: 'chore levies' })).toMatchObject({
      count: 0,
    });
    expect(await inChat(api, 'bob', 'load_skill', { name: 'chore-1' })).toMatchObject({
      error: { code: 'not_found' },
    });
  });

  test('an archive that escapes its folder or unpacks past the limit is refused whole', async () => {
    const { api } = await setUp();
    const { id } = await api.createVault({ name: 'notes' });

    for (const send of [
      (content: Buffer) => api.uploadSkills({ content }),
      (content: Buffer) => api.pushNotes({ id, content }),
    ]) {
      await expect(send(tarWith('../SKILL.md', 10))).rejects.toMatchObject({
        status: 400,
        message: expect.stringContaining('../SKILL.md'),
      });
      await expect(send(tarWith('a/SKILL.md', 21 * 1024 * 1024))).rejects.toMatchObject({
        status: 413,
        message: expect.stringContaining('ROOKERY_MAX_UPLOAD_BYTES'),
      });
    }
    expect([(await api.listSkills()).items, (await api.listNotes()).items]).toEqual([[], []]);
  });

  test("the operator's folders are followed, and a skill whose file breaks stays in force", async () => {
    const { api, home } = (await setUp()).rookery;
    const described = async () =>
      (await api.listSkills()).items
        .map(({ description }) => description)
        .sort()
        .join();
    writeFiles(home, {
      'skills/brew/SKILL.md': Buffer.from(
        `\uFEFF${skill('brew', 'Makes tea.')}`.replaceAll('\n', '\r\n'),
        'utf16le',
      ),
      'skills/bare/skill.md': 'Has no front matter.',
      'projects/lab/project.yaml': 'name: lab',
      'projects/lab/skills/mix/SKILL.md': skill('mix', 'Mixes.'),
    });
    await until(async () => (await described()) === 'Has no front matter.,Makes tea.,Mixes.');
    await expect(api.deleteSkill({ id: 'brew' })).rejects.toThrow(/comes from .*SKILL\.md/);
    await expect(api.getSkill({ id: 'mix' })).rejects.toMatchObject({ code: 'not_found' });

    writeFiles(home, { 'skills/brew/SKILL.md': Buffer.from('caf\xe9', 'latin1') });
    rmSync(join(home, 'skills', 'bare'), { recursive: true });

    await until(async () => (await described()) === 'Makes tea.,Mixes.');
    await until(async () => (await api.listSkippedSkills()).items[0]?.reason.includes('not UTF-8'));
  });
}
