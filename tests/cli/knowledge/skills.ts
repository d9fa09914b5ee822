import { join } from 'node:path';
import { archiveOf, writeFiles, type SetUp } from '../../knowledge/rig.ts';
import { shellOf } from '../shell.ts';

const skill = (description: string) => `---\ndescription: ${description}\n---\nDo it well.\n`;

export function skillCommands(newTenant: SetUp): void {
  test('skills are added from a folder and an archive, and a broken one stops no other', async () => {
    const tenant = await newTenant();
    const shell = shellOf(tenant);
    writeFiles(join(shell.cwd, 'library'), {
      'invoices/SKILL.md': skill('Reconcile invoices.'),
      'invoices/sum.sh': 'echo 1',
      'broken/SKILL.md': Buffer.from([0x61, 0xe9, 0x61]),
    });
    shell.write('maps.tgz', await archiveOf({ 'SKILL.md': skill('Draw maps.') }));

    expect(await shell.run(['skills', 'add', 'library', 'maps.tgz'])).toMatchObject({
      code: 1,
      stdout: 'Added the skill invoices, with 2 files.\nAdded the skill maps, with 1 file.\n',
      stderr: expect.stringMatching(/broken\/SKILL.md:1: .*Not added: 1 of 3 skills/s),
    });
    expect(await shell.ok('skills', 'search', 'reconciling')).toMatch(/^invoices\n/);
    expect(await shell.ok('skills', 'show', 'invoices')).toMatch(/sum\.sh.*│ Do it well/s);
    await shell.ok('skills', 'remove', 'invoices');
    expect(await shell.ok('skills')).toMatch(/^NAME.*\nmaps +upload .*Draw maps\.\n$/);
    expect(await shell.json('skills', 'skipped')).toEqual([]);
  });
}
