import { bodyOf, targetOf } from './note-text.ts';

test.each([
  ['wikilink', 'Green Tea', 'green tea'],
  ['wikilink', 'Teas/Sencha.md#Brewing', 'teas/sencha'],
  ['wikilink', 'Sencha^block', 'sencha'],
  ['wikilink', '../Index', 'index'],
  ['wikilink', '#Here', ''],
  ['address', 'Green%20Tea.md#a', 'guides/green tea'],
  ['address', '/100%.md', '100%'],
  ['address', '../../outside.md', undefined],
  ['address', 'javascript:a.md', undefined],
  ['address', '/auth/logout', undefined],
] as const)('the %s %s names %s', (kind, written, key) => {
  expect(targetOf(kind, written, 'guides/start.md')?.key).toBe(key);
});

test('front matter is left out, and text between two rules is not', () => {
  expect(bodyOf('---\ntags: [a]\n---\nText', { tags: ['a'] })).toBe('Text');
  expect(bodyOf('---\n---\nText', {})).toBe('Text');
  expect(bodyOf('---\nProse\n---\nText', {})).toBe('---\nProse\n---\nText');
});
