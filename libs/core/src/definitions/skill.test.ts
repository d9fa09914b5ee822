import { chmodSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Name } from '@rookery/contracts';
import { readConfig } from '@rookery/platform';
import * as fc from 'fast-check';
import { readSkillFolder, skillFolderFingerprint, skillsIn, type Skills } from './index.ts';

type Tree = Record<string, string | Buffer>;

const config = { ...readConfig({}), ROOKERY_MAX_UPLOAD_BYTES: 500_000 };
const DESCRIPTION = 'Fills forms. Use when: a café asks.';
const skill = (front: string) => `---\n${front}\n---\n\n# Forms\n\nFill them in.\n`;
const SKILL = skill(`name: forms\ndescription: "${DESCRIPTION}"`);

let base: string;
let root: string;
beforeEach(() => {
  base = mkdtempSync(join(tmpdir(), 'rookery-skills-'));
  root = join(base, 'pack');
});
afterEach(() => rmSync(base, { recursive: true }));

function write(tree: Tree): void {
  for (const [path, content] of Object.entries(tree)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

function inFolder(tree: Tree): Promise<Skills> {
  write(tree);
  return readSkillFolder(root, config);
}

function inArchive(tree: Tree): Skills {
  const files = Object.entries(tree).map(([path, content]) => ({
    path,
    bytes: Buffer.from(content),
    executable: false,
  }));
  return skillsIn(files, { file: 'pack.zip', config });
}

const one = (source: string | Buffer) => inArchive({ 'forms/SKILL.md': source }).skills[0];
const namesIn = ({ skills }: Skills) => skills.map(({ name }) => name);

describe('a SKILL.md', () => {
  test.each([
    Buffer.from(`\ufeff${SKILL}`),
    Buffer.from(`\ufeff${SKILL.replaceAll('\n', '\r\n')}`, 'utf16le'),
  ])('is the same, with its hash, in another encoding: %#', (bytes) => {
    expect(one(bytes)).toEqual(one(SKILL));
  });

  test.each([
    ['>\n  Fills forms.\n  Use when: a café asks.', 0],
    ['|-\n  Fills forms.\n\n  Use when: a café asks.', 0],
    ["'Fills forms.\n  Use when: a café asks.'", 0],
    [`\n  ${DESCRIPTION}`, 0],
    [DESCRIPTION, 1],
    ['Fills forms. Use when:\n  a café asks.', 1],
  ])('may have the description %j', (written, warnings) => {
    const read = one(
      skill(`description: ${written}\nmetadata:\n  {"openclaw": {"os": ["linux"]}}`),
    );

    expect(read).toMatchObject({
      name: 'forms',
      description: DESCRIPTION,
      body: '# Forms\n\nFill them in.',
      properties: { metadata: { openclaw: { os: ['linux'] } } },
    });
    expect(read?.warnings).toHaveLength(warnings);
  });

  test('without front matter is described by its first paragraph', () => {
    expect(one('# Forms\nFill them\nin.\n\nThen sign.')).toMatchObject({
      name: 'forms',
      description: 'Fill them in.',
      warnings: [],
    });
  });

  test.each([
    ['PDF Förms (v2)', 'pdf-forms-v2'],
    ['表单', 'forms'],
    ['0198c5f2-7b1a-7c3e-9d4f-1a2b3c4d5e6f', 'skill-0198c5f2-7b1a-7c3e-9d4f-1a2b3c4d5e6f'],
  ])('named %s is called %s, with a warning', (written, name) => {
    expect(one(skill(`name: ${written}`))).toMatchObject({
      name,
      warnings: [expect.stringContaining(name)],
    });
  });

  test('has a long description cut, with a warning', () => {
    const read = one(skill(`description: ${'x'.repeat(2000)}`));

    expect(read?.description).toHaveLength(1024);
    expect(read?.warnings).toEqual([expect.stringContaining('1024')]);
  });

  test('of any text gives a valid skill, or a problem', async () => {
    const marks = [...'[]{}"\'|>#&*\t\n\0 aÉ表', ': ', '\n  ', '\n---\n'];
    const piece = fc.constantFrom(...marks, '\nname: ', '\ndescription: ');
    await fc.assert(
      fc.property(fc.array(piece, { size: 'medium' }), (pieces) => {
        const { skills, problems } = inArchive({ 'SKILL.md': skill(pieces.join('')) });
        expect(skills.length + problems.length).toBe(1);
        for (const { name, description } of skills) {
          expect(Name.parse(name)).toBe(name);
          expect(description).toMatch(/^.+$/);
        }
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe.each(Object.entries({ inFolder, inArchive }))('skills %s', (_, read) => {
  test('may be at the top, and are then named after it', async () => {
    expect(namesIn(await read({ 'skill.md': 'Do it.' }))).toEqual(['pack']);
  });

  test('are found deep in a repository, with their files but not their secrets', async () => {
    const { skills, problems } = await read({
      'repo/README.md': '',
      'repo/docs/guide.md': '',
      'repo/skills/a/Skill.MD': 'Do a.',
      'repo/skills/a/scripts/run.sh': 'a\r\n',
      'repo/skills/a/scripts/run.sh~': '',
      'repo/skills/a/.gitignore': '',
      'repo/skills/a/.env': 'KEY=1',
      'repo/skills/a/node_modules/x/SKILL.md': 'No.',
      'repo/skills/b/SKILL.md': 'Do b.',
    });

    expect(problems).toEqual([]);
    expect(skills).toMatchObject([
      {
        name: 'a',
        file: expect.stringMatching(/pack(.zip)?\/repo\/skills\/a\/Skill.MD$/),
        files: [{ path: 'SKILL.md' }, { path: 'scripts/run.sh', bytes: Buffer.from('a\r\n') }],
        warnings: [
          expect.stringContaining('.env: left out'),
          expect.stringContaining('node_modules'),
        ],
      },
      { name: 'b' },
    ]);
  });

  test('keep a SKILL.md below their own as a file, with a warning', async () => {
    const { skills } = await read({ 'a/SKILL.md': 'Do a.', 'a/template/SKILL.md': 'Fill in.' });

    expect(skills).toMatchObject([{ name: 'a', warnings: [expect.stringContaining('template')] }]);
  });

  test('that cannot be read are each reported, and stop no other', async () => {
    const result = await read({
      'forms/SKILL.md': SKILL,
      'copy/SKILL.md': SKILL,
      'empty/SKILL.md': '\n',
      'unclosed/SKILL.md': '---\nname: x\n',
      'legacy/SKILL.md': Buffer.from('café', 'latin1'),
      'wordy/SKILL.md': 'x'.repeat(300_000),
      'heavy/SKILL.md': 'Do it.',
      'heavy/data': Buffer.alloc(500_000),
      'many/SKILL.md': 'Do it.',
      ...Object.fromEntries(Array.from({ length: 500 }, (_, at) => [`many/${at}`, ''])),
      'bare/notes.md': '',
      'stray.md': 'Do it.',
      'README.md': '',
    });

    expect(namesIn(result)).toEqual(['forms']);
    expect(result.problems.map(({ message }) => message).sort()).toEqual(
      [
        /bare: .*no SKILL.md/,
        /copy\/SKILL.md: .*also defines "forms"/,
        /empty\/SKILL.md: .*empty/,
        /heavy: .*ROOKERY_MAX_UPLOAD_BYTES/,
        /legacy\/SKILL.md:1: .*UTF-8/,
        /many: .*500 files/,
        /stray.md: .*NAME\/SKILL.md/,
        /unclosed\/SKILL.md:1: .*not closed/,
        /wordy\/SKILL.md: .*ROOKERY_MAX_SOUL_BYTES/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });
});

describe('a folder of skills', () => {
  test('that is missing is empty', async () => {
    expect(await readSkillFolder(root, config)).toEqual({ skills: [], problems: [] });
  });

  test('may link a skill in, but a skill may not link out', async () => {
    write({ '../elsewhere/SKILL.md': 'Do it.', '../secret': 'x', 'README.md': '' });
    symlinkSync('../elsewhere', join(root, 'linked'));
    symlinkSync('../secret', join(base, 'elsewhere/key'));
    symlinkSync('.', join(root, 'loop'));

    expect(await readSkillFolder(root, config)).toMatchObject({
      skills: [
        {
          name: 'linked',
          files: [{ path: 'SKILL.md' }],
          warnings: [expect.stringMatching(/key: left out.*leads outside/)],
        },
      ],
      problems: [],
    });
  });

  test('has a fingerprint that follows every file of every skill', async () => {
    const seen = new Set([await skillFolderFingerprint(root)]);
    for (const change of [
      () => write({ 'a/SKILL.md': 'Do it.' }),
      () => write({ 'a/scripts/run.sh': '1' }),
      () => write({ 'a/scripts/run.sh': '12' }),
      () => chmodSync(join(root, 'a/scripts/run.sh'), 0o755),
      () => write({ 'stray.md': '' }),
    ]) {
      change();
      seen.add(await skillFolderFingerprint(root));
    }
    write({ 'a/.SKILL.md.swp': '' });
    seen.add(await skillFolderFingerprint(root));

    expect(seen.size).toBe(6);
  });
});
