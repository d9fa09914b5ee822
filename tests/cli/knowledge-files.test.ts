import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { freePort, tempFolder } from '../kit/servers/index.ts';
import { shellIn } from './shell.ts';

const folder = tempFolder('cli');
const shell = shellIn(folder.path, { ROOKERY_PORT: String(await freePort()) });
afterAll(() => folder.remove());

function write(path: string, content: string | Uint8Array): string {
  mkdirSync(dirname(join(folder.path, path)), { recursive: true });
  return shell.write(path, content);
}

describe('skills check', () => {
  const text = '\ufeff---\r\ndescription: >\r\n  Fills\r\n  forms.\r\n---\r\nFill them in.\r\n';
  const file = write('skills/forms/SKILL.md', Buffer.from(text, 'utf16le'));
  write('skills/forms/fill.sh', 'true');
  write('skills/empty/SKILL.md', '');

  test('reads the same skill from its folder, its SKILL.md and an archive', async () => {
    execFileSync('tar', ['czf', 'forms.tgz', '-C', 'skills', 'forms'], { cwd: folder.path });

    const [first, ...others] = await shell.json(
      'skills',
      'check',
      'skills/forms',
      file,
      'forms.tgz',
    );

    expect(first).toMatchObject({
      description: 'Fills forms.',
      files: ['SKILL.md', 'fill.sh'],
      file,
    });
    expect(others).toEqual([first, { ...first, file: 'forms.tgz/forms/SKILL.md' }]);
  });

  test('names what it cannot read, checks the rest, and exits with 1', async () => {
    const paths = ['skills', 'missing', write('fake.zip', 'Hello.')];

    const { code, stdout, stderr } = await shell.run(['skills', 'check', ...paths]);

    expect(code).toBe(1);
    expect(stdout).toBe('skills/forms/SKILL.md: forms is valid, with 2 files.\n');
    expect(stderr).toMatch(
      /^skills\/empty\/SKILL.md: .*\nmissing: cannot.*\nfake.zip: .*not a ZIP/,
    );
    expect(stderr).toContain('Invalid: 3 of 4 skills.');
  });
});

describe('vault check', () => {
  const note = write('notes/plans/Launch.md', '---\ntags: work\n---\nSee [[Budget]].\n');
  write('notes/photo.png', '');

  test('prints the parsed notes of a folder, or a single one', async () => {
    const parsed = { title: 'Launch', tags: ['work'], links: ['budget'], file: note };

    expect(await shell.json('vault', 'check', 'notes', note)).toMatchObject([parsed, parsed]);
  });

  test('reports an attachment, and passes', async () => {
    expect(await shell.run(['vault', 'check', 'notes'])).toMatchObject({
      code: 0,
      stdout: 'notes: 1 note can be read.\n',
      stderr: 'notes/photo.png: skipped, because it is not Markdown.\n',
    });
  });

  test('names the line that it cannot read, and exits with 1', async () => {
    write('old/menu.md', Buffer.from('Menu\ncafé', 'latin1'));

    const { code, stderr } = await shell.run(['vault', 'check', 'old', 'missing', note]);

    expect(code).toBe(1);
    expect(stderr).toMatch(
      /^old\/menu.md:2: .*UTF-8.*\nmissing: cannot.*\nUnreadable: 2 of 3 files/,
    );
  });
});
