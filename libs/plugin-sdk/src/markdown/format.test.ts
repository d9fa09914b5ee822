import * as fc from 'fast-check';
import { anyMarkdown, lostWords } from '../../../../tests/channels/any-markdown.ts';
import { formatMarkdown, nest, plainText, toRuns } from './index.ts';

const write = (span) =>
  typeof span === 'string' ? span : `{${span.mark.type} ${span.spans.map(write).join('')}}`;
const dialect = (limit) => ({
  limit,
  render: (runs) => nest(runs).map(write).join(''),
  fits: ({ markup, plain }) => markup.length <= limit && plain.length <= limit,
});
const markupOf = (markdown, limit = 1000) =>
  formatMarkdown(markdown, dialect(limit)).map(({ markup }) => markup);

test.each([
  [
    '# Title\nSome **bold _and italic_** text',
    '{bold Title}\n\nSome {bold bold {italic and italic}} text',
  ],
  ['- one\n  - two\n- [x] three', '• one\n   • two\n• ☑ three'],
  ['3. a\n4. b', '3. a\n4. b'],
  ['> a\n> > b', '{quote a\n\nb}'],
  ['- ```js\n  a < b\n  ```', '• \n{pre a < b}'],
  ['| a | long |\n|-|-|\n| **12** | 3 |', '{pre a   long\n──  ────\n12  3}'],
  ['<b>x</b> &lt;y&gt; `&lt;`', '<b>x</b> <y> {code &lt;}'],
  [
    '[a](javascript:b) [c](report.md) [d](https://example.org)',
    'a (javascript:b) c (report.md) {link d}',
  ],
  ['~5 to 10~, ~~not~~', '~5 to 10~, {strike not}'],
])('%j is shown as %j', (markdown, markup) => {
  expect(markupOf(markdown)).toEqual([markup]);
});

test('text that shows nothing gives no piece', () => {
  expect(markupOf(' \n\u0000\n```\n```')).toEqual([]);
});

test('text that would stall the parser stays as it was written', () => {
  for (const text of [
    `**a**${' '.repeat(600)}b`,
    '*a '.repeat(2000),
    `- a\n${'b\n'.repeat(3000)}`,
    `${'|a'.repeat(700)}|\n${'|-'.repeat(700)}|\n${'x\n'.repeat(1500)}`,
  ])
    expect(toRuns(text)).toEqual([{ text, marks: [] }]);
});

const stairs = (steps, margin = '>') =>
  Array.from({ length: steps }, (_, step) => `${margin.repeat(steps - step)} a`).join('\n');

test.each([
  ['quotations that end one by one', stairs(16)],
  ['such quotations in a list', `- ${stairs(16, '> ').replaceAll('\n', '\n  ')}`],
  ['a very deep quotation', `${'>'.repeat(800)}a\nb`],
  ['a very deep list', `${'- '.repeat(800)}a`],
  ['an address that trails off in punctuation', `https://example.org${')'.repeat(6000)}`],
  ['many paragraphs full of delimiters', `${'= *:'.repeat(1000)}\n\n`.repeat(10)],
])('text with %s stays as it was written', (_, text) => {
  expect(toRuns(text)).toEqual([{ text, marks: [] }]);
});

test.each([
  ['a quoted exchange of mail', stairs(6)],
  ['a merge conflict', `\`\`\`\n<<<<<<< ours\n${'a line\n'.repeat(500)}>>>>>>> theirs\n\`\`\``],
  ['a long quoted list', `${'> - an item of the list\n'.repeat(100)}\n`.repeat(35)],
  ['a signed address', `https://example.org/?signature=${'a'.repeat(3000)}`],
])('text with %s keeps its styles', (_, text) => {
  expect(toRuns(`**a**\n\n${text}`)[0]).toEqual({ text: 'a', marks: [{ type: 'bold' }] });
});

test.each([
  ['address', 'x'.repeat(5000)],
  ['title', `https://example.org "${'x'.repeat(5000)}"`],
  ['web address', `https://example.org/${'x'.repeat(450)}`],
])('a reference with a long %s is spelled out only so often', (_, target) => {
  const shown = plainText(toRuns(`[note]: ${target}\n\n${'[note]\n\n'.repeat(1000)}`));

  expect(shown.length).toBeLessThan(120_000);
  // The definition is shown too.
  expect(shown.match(/note/g)).toHaveLength(1001);
});

test.each([
  ['https://example.org', 'https://example.org'],
  ['https://a"b', 'https://a%22b'],
  ['https://a(`b)', 'https://a%28%60b%29'],
])('a link to the host %s leads to %s', (written, url) => {
  expect(toRuns(`[a](${written})`)).toEqual([{ text: 'a', marks: [{ type: 'link', url }] }]);
});

test('a cut falls between paragraphs, lines, words or characters, and each piece keeps its style', () => {
  expect(markupOf('one two three\n\nfour\nfive six', 22)).toEqual([
    'one two three',
    'four\nfive six',
  ]);
  expect(markupOf('```\nfirst line\n  second line\n```', 22)).toEqual([
    '{pre first line}',
    '{pre   second line}',
  ]);
  expect(markupOf('👩‍👩‍👧'.repeat(3), 20)).toEqual(['👩‍👩‍👧👩‍👩‍👧', '👩‍👩‍👧']);
});

test('any Markdown becomes pieces that fit, with all its words and characters', async () => {
  const visible = (text) => text.replace(/\s/g, '');
  const property = fc.property(anyMarkdown, ({ markdown, words }) => {
    const runs = toRuns(markdown);
    const bare = { ...dialect(1500), render: (runs) => runs.map(({ text }) => text).join('') };
    const pieces = formatMarkdown(markdown, bare);

    expect(
      pieces.filter(({ plain }) => !plain.trim() || !plain.isWellFormed() || plain.length > 1500),
    ).toEqual([]);
    expect(visible(pieces.map(({ markup }) => markup).join(''))).toBe(visible(bare.render(runs)));
    expect(lostWords(words, pieces.map(({ plain }) => plain).join(''))).toEqual([]);
  });
  await fc.assert(property, { seed: 6, numRuns: 300 });
});
