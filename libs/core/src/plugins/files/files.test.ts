import { readConfig } from '@rookery/platform';
import { patched } from '../config.ts';
import { secretFields, sortOut } from '../secrets.ts';
import { readManifest } from './manifest.ts';
import { parseSpec } from './spec.ts';

function read(files: Record<string, string | Buffer>) {
  const tree = Object.entries(files).map(([path, text]) => ({
    path,
    bytes: Buffer.from(text),
    executable: false,
  }));
  return readManifest({ files: tree, outside: [] }, 'folder', readConfig({})).manifest;
}

test.each([
  ['@acme/kit@^1.2', { type: 'npm', name: '@acme/kit@^1.2' }],
  ['npm:kit', { type: 'npm', name: 'kit' }],
  ['https://example.org/kit.tgz', { type: 'url' }],
  ['git:github.com/acme/kit@v1.0', { url: 'https://github.com/acme/kit', ref: 'v1.0' }],
  ['github:acme/kit#feature/x', { url: 'https://github.com/acme/kit', ref: 'feature/x' }],
  ['git:acme/kit', { url: 'https://github.com/acme/kit', ref: undefined }],
  ['git@example.org:acme/kit.git', { url: 'git@example.org:acme/kit.git', ref: undefined }],
  ['git+ssh://git@example.org/kit.git@v2', { url: 'ssh://git@example.org/kit.git', ref: 'v2' }],
  ['git:example.org/all#::path:kit', { url: 'https://example.org/all', path: 'kit' }],
  ['/srv/kit', { type: 'folder' }],
])('%s is read as its source', (spec, wanted) => {
  expect(parseSpec(spec)).toMatchObject(wanted);
});

test.each([
  ['git:--upload-pack=x', 'no git address'],
  ['git:example.org/kit#--force', 'no git address'],
  ['git:ext::sh -c x', 'no git address'],
  ['https://ada:secret@example.org/kit.git', 'user name or password'],
  ['kit@file:../x', 'no npm package'],
  ['clawhub:kit', 'ClawHub is not supported'],
])('%s is refused', (spec, problem) => {
  expect(() => parseSpec(spec)).toThrow(problem);
});

test('a manifest is the same however it was saved', () => {
  const text = '{\n  "id": "Kit", // a comment\n  "name": "Café"\n}';
  const entry = { 'index.js': '' };
  const plain = read({ ...entry, 'openclaw.plugin.json': text });
  const saved = [
    `\uFEFF${text}`,
    text.replaceAll('\n', '\r\n'),
    Buffer.from(`\uFEFF${text}`, 'utf16le'),
  ];

  expect(plain).toMatchObject({ id: 'kit', name: 'Café', entries: ['index.js'] });
  for (const bytes of saved)
    expect(read({ ...entry, 'OpenClaw.Plugin.JSON': bytes })).toEqual(plain);
});

test.each([
  [{ extensions: ['./Index.js'] }, 'Letter case counts: the file is "index.js"'],
  [{ extensions: ['a.ts', 'b.ts'], runtimeExtensions: ['index.js'] }, 'one file for each'],
  [{ extensions: ['..\\up.ts'], runtimeExtensions: ['index.js'] }, "outside the plugin's folder"],
])('the entries %j are refused with their cause', (openclaw, problem) => {
  expect(() => read({ 'index.js': '', 'package.json': JSON.stringify({ openclaw }) })).toThrow(
    problem,
  );
});

test('secrets are found by hint, schema and name, also in lists, and a patch keeps them', () => {
  const manifest = {
    config_schema: { properties: { pin: { writeOnly: true }, maxTokens: { type: 'integer' } } },
    ui_hints: { 'db.dsn': { sensitive: true }, sortKey: { sensitive: false } },
  };
  const config = {
    pin: '1',
    maxTokens: 5,
    sortKey: 'a',
    db: { dsn: '2', pool: 3 },
    bots: [{ name: 'b', token: '4' }],
  };

  expect(sortOut(manifest, { config, env: {} })).toEqual({
    shown: { maxTokens: 5, sortKey: 'a', db: { pool: 3 } },
    paths: ['pin', 'db.dsn', 'bots'],
    values: ['1', '2', '4'],
  });
  expect(patched(config, { db: { pool: null }, bots: null })).toEqual({
    pin: '1',
    maxTokens: 5,
    sortKey: 'a',
    db: { dsn: '2' },
  });
});

test('secrets are found behind references, choices and patterns, and stay secret', () => {
  const manifest = {
    config_schema: {
      $defs: { hidden: { writeOnly: true } },
      properties: {
        a: { $ref: '#/$defs/hidden' },
        b: { anyOf: [{ type: 'null' }, { format: 'password' }] },
        map: { additionalProperties: { writeOnly: true } },
        self: { $ref: '#' },
      },
    },
    ui_hints: { 'accounts.*.pin': { sensitive: true } },
  };
  const config = { a: '1', b: '2', map: { x: '3' }, accounts: { y: { pin: '4' } }, once: '5' };

  const { values } = sortOut(manifest, { config, env: {}, secret_paths: ['once'] });

  expect(values).toEqual(['1', '2', '3', '4', '5']);
  expect(secretFields(manifest).slice(0, 3)).toEqual(['a', 'b', 'self.a']);
});
