import { crc32, deflateRawSync, gunzipSync, gzipSync } from 'node:zlib';
import { RookeryError } from '@rookery/contracts';
import { readConfig } from '@rookery/platform';
import * as fc from 'fast-check';
import { Header, type HeaderData } from 'tar';
import { packArchive, unpackArchive } from './index.ts';

const config = { ...readConfig({}), ROOKERY_MAX_UPLOAD_BYTES: 100_000 };
const unpack = (bytes: Uint8Array) => unpackArchive(bytes, config);

interface Item {
  path: string;
  text?: string;
  link?: string;
  mode?: number;
  type?: HeaderData['type'];
  flags?: number;
  claimedSize?: number;
}

function tar(...items: Item[]): Buffer {
  const blocks = items.flatMap(({ path, text = '', link, mode = 0o644, type }) => {
    const header = Buffer.alloc(512);
    type ??= link ? 'SymbolicLink' : path.endsWith('/') ? 'Directory' : 'File';
    new Header({ path, size: text.length, mode, type, linkpath: link }).encode(header);
    return [header, Buffer.from(text), Buffer.alloc(-text.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

const tgz = (...items: Item[]) => gzipSync(tar(...items));
const u16 = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer);
const u32 = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);

function zip(...items: Item[]): Buffer {
  const bodies: Buffer[] = [];
  const records: Buffer[] = [];
  let offset = 0;
  for (const { path, link, text = link ?? '', mode = 0, flags = 0, claimedSize } of items) {
    const name = Buffer.from(path);
    const data = deflateRawSync(text);
    const sizes = u32(crc32(text), data.length, claimedSize ?? text.length);
    const shared = Buffer.concat([u16(20, flags, 8, 0, 0), sizes, u16(name.length, 0)]);
    const body = Buffer.concat([u32(0x04034b50), shared, name, data]);
    const place = u32((link ? 0o120777 : mode) << 16, offset);
    records.push(u32(0x02014b50), u16(20), shared, u16(0, 0, 0), place, name);
    bodies.push(body);
    offset += body.length;
  }
  const index = Buffer.concat(records);
  const end = [u32(0x06054b50), u16(0, 0, items.length, items.length), u32(index.length, offset)];
  return Buffer.concat([...bodies, index, ...end, u16(0)]);
}

describe.each(Object.entries({ zip, tar, tgz }))('a %s archive', (_, pack) => {
  test('gives its files, without clutter, and reports its links', async () => {
    const archive = pack(
      { path: './' },
      { path: './a/' },
      { path: 'a\\café.md', text: 'Hi.' },
      { path: 'a/run.sh', mode: 0o755 },
      { path: 'a/alias', link: '../a/run.sh' },
      ...['__MACOSX/a/._x', 'a/.DS_Store', '._a', '.git/HEAD'].map((path) => ({ path })),
    );

    expect(await unpack(archive)).toEqual({
      files: [
        { path: 'a/café.md', bytes: Buffer.from('Hi.'), executable: false },
        { path: 'a/run.sh', bytes: Buffer.alloc(0), executable: true },
      ],
      skipped: [{ path: 'a/alias', reason: 'it is a link' }],
    });
  });

  test.each<[Item, string]>([
    [{ path: 'a/../../x' }, 'leads outside'],
    [{ path: '..\\x' }, 'leads outside'],
    [{ path: '.git/../../x' }, 'leads outside'],
    [{ path: '/x' }, 'absolute'],
    [{ path: '\\\\host\\x' }, 'absolute'],
    [{ path: 'C:x' }, 'absolute'],
    [{ path: 'a/x', link: '../../y' }, 'link that leads outside'],
    [{ path: 'a/x', link: '/y' }, 'link that leads outside'],
    [{ path: 'a/b' }, 'twice'],
    [{ path: 'a' }, 'both a file and a folder'],
  ])('is refused for %j', async (item, cause) => {
    const error = await unpack(pack({ path: 'a/b' }, item)).catch((error) => error);

    expect(error).toMatchObject({ code: 'invalid_input', message: expect.stringContaining(cause) });
    expect(error.message).toContain(`"${item.path}"`);
  });

  test('is refused past the limit, whatever its headers claim', async () => {
    const large = { text: 'x'.repeat(60_000), claimedSize: 1 };

    await expect(
      unpack(pack({ path: 'a', ...large }, { path: 'b', ...large })),
    ).rejects.toMatchObject({
      code: 'too_large',
      message: expect.stringContaining('"b"'),
    });
  });

  test('is refused with too many entries', async () => {
    const items = Array.from({ length: 5001 }, (_, at) => ({ path: `${at}/` }));

    await expect(unpack(pack(...items))).rejects.toThrow('more than 5000 entries');
  });

  test('is refused when it is cut short', async () => {
    const archive = pack({ path: 'a', text: 'Hi.' }, { path: 'b', text: 'Ho.' });

    await expect(unpack(archive.subarray(0, archive.length * 0.55))).rejects.toThrow('cut short');
  });

  test('with any bytes changed gives files, or a RookeryError', async () => {
    const whole = pack({ path: 'a/b', text: 'Hello.' }, { path: 'c', link: 'a' });
    const change = fc.tuple(fc.nat(whole.length - 1), fc.nat(255));
    await fc.assert(
      fc.asyncProperty(fc.array(change, { maxLength: 4 }), async (changes) => {
        const archive = Buffer.from(whole);
        for (const [at, byte] of changes) archive[at] = byte;
        await unpack(archive).catch((error) => expect(error).toBeInstanceOf(RookeryError));
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

test.each([
  ['a password', zip({ path: 'a', flags: 1 }), '"a" is encrypted'],
  ['a hard link out', tar({ path: 'a/b', type: 'Link', link: '../x' }), 'leads outside'],
  ['a cut between entries', tar({ path: 'a' }).subarray(0, 512), 'cut short'],
  [
    'endless padding',
    gzipSync(Buffer.concat([tar({ path: 'a' }), Buffer.alloc(2e7)])),
    'more than',
  ],
  ['gzip in gzip', gzipSync(tgz({ path: 'a' })), 'not a ZIP'],
  ['text', Buffer.from('Hello. '.repeat(200)), 'not a ZIP'],
  ['nothing', Buffer.alloc(0), 'not a ZIP'],
])('an archive is refused for %s', async (_, archive, cause) => {
  await expect(unpack(archive)).rejects.toThrow(cause);
});

test('a pipe in an archive is reported', async () => {
  expect((await unpack(tar({ path: 'p', type: 'FIFO' }))).skipped).toEqual([
    { path: 'p', reason: 'it is not a regular file' },
  ]);
});

test('packed files come back as they were, also with long names, and also none', async () => {
  const files = [
    { path: `${'日本語'.repeat(40)}/run.sh`, bytes: Buffer.from([0, 255]), executable: true },
    { path: 'empty', bytes: Buffer.alloc(0), executable: false },
  ];

  expect((await unpack(await packArchive(files))).files).toEqual(files);
  expect((await unpack(gunzipSync(await packArchive(files)))).files).toEqual(files);
  expect((await unpack(await packArchive([]))).files).toEqual([]);
});
