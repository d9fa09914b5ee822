import { isStorable, RookeryError } from '@rookery/contracts';
import { readConfig } from '@rookery/platform';
import * as fc from 'fast-check';
import { linkKey, parseNote } from './index.ts';

const config = readConfig({});
const parse = (source: string | Uint8Array, file = 'plans/Launch.md') =>
  parseNote(source, { file, config });
const front = (yaml: string) => parse(`---\n${yaml}\n---\nText.\n`);

const NOTE = `---
title: Café launch
tags: [Work, "#q3"]
aliases:
  - The launch, part 1
owner: "[[People/Zoë]]"
due: 2026-03-01
---
See [[Budget#Totals|the totals]]. #urgent
`;

test('a note gives its title, tags, aliases, links and properties', () => {
  expect(parse(NOTE)).toEqual({
    title: 'Café launch',
    tags: ['work', 'q3', 'urgent'],
    aliases: ['The launch, part 1'],
    links: ['people/zoë', 'budget'],
    properties: expect.objectContaining({ due: '2026-03-01', tags: ['Work', '#q3'] }),
    content: NOTE,
    body: 'See [[Budget#Totals|the totals]]. #urgent\n',
    warnings: [],
  });
});

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${NOTE}`)],
  ['UTF-16 and CRLF', Buffer.from(`\ufeff${NOTE.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', Buffer.from(NOTE, 'utf16le').swap16()],
])('it reads the same with %s', (_, bytes) => {
  expect(parse(bytes)).toEqual(parse(NOTE));
});

test.each([
  ['---\nTitle: 1.10\n---\n# Other', '1.10'],
  ['---\n---\n\n# On C# ##\n', 'On C#'],
  ['Text.\n\n# Too late', 'Launch'],
  ['', 'Launch'],
])('the title of %j is %s', (text, title) => {
  expect(parse(text)).toMatchObject({ title, warnings: [] });
});

test.each([
  'tags: a, b',
  'Tag: A b a',
  'tags: "#a #b"',
  'tags: #a #b',
  'tags: [#a, #b]',
  'tags:\n- #a\n-\n# a comment\n- b',
])('tags may be written as %j', (yaml) => {
  expect(front(yaml)).toMatchObject({ tags: ['a', 'b'], warnings: [] });
});

test('inline tags are told from numbers, fragments, headings and colours', () => {
  const text = `# Plan #A/b
#Cafe\u0301, **#日本語** #2026 #y2026 #café. C# https://example.org/#top [up](#top) [[Note #part]]
<span style="color: #ff0000">red</span> \\#escaped`;

  expect(parse(text).tags).toEqual(['a/b', 'café', '日本語', 'y2026']);
});

test.each([
  'Say `#no [[no]]` and ``a ` #no``.',
  '```js\n#no\n\n[[no]]\n~~~\n#no\n```',
  '````\n```\n#no\n```\n````',
  '- item\n  ```\n  #no\n  ```',
  '> ```\n> #no',
  'Text.\n\n    #no [[no]]',
  'A lone ` backtick.',
])('code holds no tags or links: %j', (code) => {
  const text = `${code}\n\n- a\n\n    - #yes [[yes]] \`x\``;

  expect(parse(text)).toMatchObject({ tags: ['yes'], links: ['yes'] });
});

test.each([
  ['[[Folder/Note#Heading|shown]]', ['folder/note']],
  ['[[Note^block]] [[note.md]] ![[Other]] ![[photo.PNG]] [[#Here]]', ['note', 'other']],
  ['| [[Note\\|in table]] |', ['note']],
  ['[a](My%20Caf%C3%A9.md#top "t") [b](<../Up one.MD>)', ['plans/my café', 'up one']],
  ['[a](100%.md) [b](/Top.md) [c](Plan%20(old).md)', ['plans/100%', 'top', 'plans/plan (old)']],
  ['[a](https://example.org/a.md) [b](../../out.md) [c](a.png)', []],
  ['[ref]: ./Other.md\n[[../Up]]', ['plans/other', 'up']],
  ['---\nup: [[Parent]]\nsee:\n  - "[[A]] and [[B]]"\n---\n', ['parent', 'a', 'b']],
])('the links of %j are %j', (text, links) => {
  expect(parse(text).links).toEqual(links);
});

test('a path and a link to it have one key', () => {
  expect(linkKey('Plans\\Cafe\u0301.MD')).toBe(linkKey('plans/café#Menu|the menu'));
  expect(parse('[a](C%23.md)', 'a.md').links).toEqual([linkKey('C#.md')]);
});

test('broken front matter stays in the text, and its sound keys still count', () => {
  const note = front('tags: [a]\ntitle: Plan: part 2\nmade: {{date}}');

  expect(note).toMatchObject({ title: 'Plan: part 2', tags: ['a'], body: note.content });
  expect(note.warnings).toEqual([expect.stringMatching(/^plans\/Launch.md:3: .*read as text/)]);
});

test.each([
  'a: &a [*a]',
  'a: "\\0"\nb: "\\ud800"',
  '__proto__: { polluted: true }',
  `a: ${'['.repeat(5000)}`,
  [...'bcdefghij'].reduce(
    (yaml, name, at) => `${yaml}\n${name}: &${name} [${`*${'abcdefghi'[at]},`.repeat(9)}]`,
    'a: &a [x]',
  ),
])('hostile front matter gives small, storable properties and a warning: %#', (yaml) => {
  const { properties, warnings } = front(yaml);

  expect(JSON.stringify(properties)).not.toMatch(/(?<!\\)\\u(0000|d800)|polluted/);
  expect(JSON.stringify(properties).length).toBeLessThan(6000);
  expect(warnings).toHaveLength(1);
});

test('pasted terminal output is read, and a binary or legacy file is refused with its line', () => {
  expect(parse('Log:\n\u001b[31mfailed\u001b[0m\u0007\fnext')).toMatchObject({
    content: 'Log:\nfailed \fnext',
    warnings: [expect.stringContaining('Launch.md:2: control characters')],
  });
  expect(() => parse(Buffer.from('a\ncafé', 'latin1'))).toThrow(/^plans\/Launch.md:2: .*UTF-8/);
  expect(() => parse(`abcd${'\u0001\u0002x'.repeat(50)}`)).toThrow(/:1: .*binary/);
});

test('a note over the limit is refused, and tags over theirs are dropped with a warning', () => {
  const small = { file: 'a.md', config: { ...config, ROOKERY_MAX_UPLOAD_BYTES: 5 } };
  expect(() => parseNote('ééé', small)).toThrow(expect.objectContaining({ code: 'too_large' }));

  const note = parse(Array.from({ length: 300 }, (_, at) => `#t${at}`).join(' '));
  expect(note.tags).toHaveLength(200);
  expect(note.warnings).toEqual([expect.stringContaining('only 200 tags')]);
});

test.each(['[[', '`', '` ``', '](', '](a(', '<a b=', '#', ' ', '>', '\n', '\u0301'])(
  'a million of %j do not stall the reader',
  (piece) => {
    expect(parse(`#a ${piece.repeat(1_000_000)}`).tags).toEqual(['a']);
  },
);

test('any mixture of Markdown gives a storable note, or a RookeryError', async () => {
  const marks = [...'[]()<>`#|^\\%"\'{}&*\t\n\r\0 aé', '\ud800', '[[', ']]', '```', '%00', '.md'];
  const piece = fc.constantFrom(...marks, '\n---\n', '\ntags: ', '\ntitle: ', '\nalias: ', '\n- ');
  await fc.assert(
    fc.property(fc.boolean(), fc.array(piece, { size: 'medium' }), (hasFront, pieces) => {
      const text = pieces.join('');
      try {
        JSON.stringify(parse(hasFront ? `---\n${text}\n---\n` : text), (key, value) => {
          expect(isStorable(key + (typeof value === 'string' ? value : ''))).toBe(true);
          return value;
        });
      } catch (error) {
        if (!(error instanceof RookeryError)) throw error;
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});
