import { gunzipSync } from 'node:zlib';
import type { sharedRookery } from '../kit/tenant.ts';
import { Browser } from './browser.ts';

export function pageTests(newTenant: ReturnType<typeof sharedRookery>): void {
  let browser: Browser;
  beforeAll(async () => void (browser = new Browser((await newTenant()).rookery)));
  const get = (path: string, headers = {}) => browser.send(`GET ${path}`, undefined, headers);

  test('come as a page with a strict policy and a new nonce each time', async () => {
    const pages = [await get('/'), await get('/')];

    const nonces = pages.map(({ headers, body }) => {
      const policy = String(headers['content-security-policy']);
      expect(policy).toMatch(/^default-src 'none'; script-src 'self';.*frame-ancestors 'none'/);
      expect(policy).not.toMatch(/unsafe|\*|https?:/);
      expect(headers).toMatchObject({
        'cache-control': 'no-store',
        'x-content-type-options': 'nosniff',
        'referrer-policy': 'same-origin',
      });
      expect(headers).not.toHaveProperty('strict-transport-security');
      const nonce = /'nonce-(.+?)'/.exec(policy)![1];
      expect(body).toContain(nonce);
      return nonce;
    });
    expect(nonces[0]).not.toBe(nonces[1]);
  });

  test('answer any address but those of programs, which get an error as JSON', async () => {
    const page = { status: 200, body: expect.stringMatching(/^<!doctype html>/i) };
    const missing = { status: 404, body: { error: { code: 'not_found' } } };

    for (const path of ['/login', '/tasks/1234?tab=files', '/apiary']) {
      expect(await get(path)).toMatchObject(page);
    }
    for (const path of [
      '/api',
      '/api/nothing',
      '/auth/nothing',
      '/hooks/nothing',
      '/mcp/nothing?a=b',
    ]) {
      expect(await get(path)).toMatchObject(missing);
    }
    expect(await get('/assets/gone.js')).toMatchObject({
      ...missing,
      headers: { 'cache-control': 'no-store' },
    });
    expect(await browser.send('POST /tasks', {})).toMatchObject(missing);
    expect(await get('/tasks', { authorization: 'Bearer any' })).toMatchObject(missing);
    expect(await get('/tasks', { authorization: 'Basic any', accept: 'text/html' })).toMatchObject(
      page,
    );
  });

  test('include no folder, and nothing outside the assets', async () => {
    for (const path of ['', '../index.html', '%2e%2e/index.html', '..%2findex.html', '%00']) {
      const { status } = await get(`/assets/${path}`);
      expect(`${path} ${status}`).toMatch(/ 40[034]$/);
    }
  });

  test('are compressed for a browser that asks, and cached for good', async () => {
    const script = /\/assets\/[^"]+\.js/.exec((await get('/')).body)![0];

    const [plain, packed] = [await get(script), await get(script, { 'accept-encoding': 'gzip' })];

    expect(plain.headers).not.toHaveProperty('content-encoding');
    expect(packed.headers).toMatchObject({
      'content-encoding': 'gzip',
      'content-type': expect.stringContaining('javascript'),
      'cache-control': 'public, max-age=31536000, immutable',
      vary: expect.stringMatching(/accept-encoding/i),
    });
    expect(gunzipSync(packed.bytes).equals(plain.bytes)).toBe(true);
  });
}
