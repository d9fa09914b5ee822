import { createClient } from '@rookery/client';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { launchBrowser, loaded, newTab, signInByLink, type Tab } from '../kit/browser.ts';
import { settle } from '../kit/outside-colony.ts';
import { connectRelay } from '../kit/relay.ts';
import { sharedRookery } from '../kit/tenant.ts';
import { until } from '../kit/until.ts';
import { faultsOf } from './axe.ts';
import { button, dialog, goTo, gone, sees, submitDialog } from './clicks.ts';

let browser: Browser;
let tab: Tab | undefined;

beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser?.close());
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  expect(tab?.errors).toEqual([]);
});
const newTenant = sharedRookery();

/** A project `shop` with a chief, two leads and their reports, and a tab that counts its drawings. */
async function open(agents: number, options: BrowserContextOptions = {}) {
  const tenant = await newTenant();
  await tenant.api.createProject({ name: 'shop', display_name: 'Shop' });
  const relay = await connectRelay(tenant, { query: { project: 'shop' } });
  await settle(relay, 'shop', agents);
  const { page } = (tab = await newTab(browser, { reducedMotion: 'reduce', ...options }));
  await page.addInitScript(() => {
    // Each frame begins with this call.
    const { resetTransform } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.resetTransform = function () {
      this.canvas.dataset.frames = String(Number(this.canvas.dataset.frames ?? 0) + 1);
      resetTransform.call(this);
    };
  });
  await signInByLink(page, tenant.rookery.url, tenant.api);
  async function visit(path: string): Promise<void> {
    await page.goto(tenant.rookery.url + path);
    await loaded(page);
    await page.locator('canvas[data-frames]').waitFor();
  }
  return { ...tenant, ...tab, relay, visit };
}

const link = (page: Page, name: string) => page.getByRole('main').getByRole('link', { name });
const heading = (page: Page, name: string) => page.getByRole('heading', { name, level: 1 });

/** The canvas's pixels, as a short text: all of them, or those under a link. */
async function pixels(page: Page, under?: Locator): Promise<string> {
  const box = await under?.boundingBox();
  return page.locator('canvas').evaluate((canvas: HTMLCanvasElement, box) => {
    const { x, y, width, height } = box ?? canvas.getBoundingClientRect();
    const own = canvas.getBoundingClientRect();
    const { data } = canvas.getContext('2d')!.getImageData(x - own.x, y - own.y, width, height);
    return String(new Uint32Array(data.buffer).reduce((sum, one) => (sum * 31 + one) | 0, 0));
  }, box);
}

/** How often the map is drawn during 20 frames of the browser. */
function drawings(page: Page): Promise<number> {
  return page.locator('canvas').evaluate(async ({ dataset }) => {
    const before = Number(dataset.frames);
    for (let frame = 0; frame < 20; frame += 1) await new Promise(requestAnimationFrame);
    return Number(dataset.frames) - before;
  });
}

test('the keyboard leads from the galaxy to a planet, back, and to an agent', async () => {
  const { page } = await open(6);
  await goTo(page, 'Map');
  const shop = link(page, 'Shop 6 agents 1 working 1 blocked');
  const [large, small] = [await shop.boundingBox(), await link(page, 'default').boundingBox()];
  expect(large!.height).toBeGreaterThan(small!.height);
  expect(await faultsOf(page)).toEqual([]);

  await shop.press('Enter');
  await link(page, 'chief idle, executive, external').waitFor();
  await page.keyboard.press('Escape');
  await shop.press('Enter');
  const blocked = link(page, 'web-scout-3 blocked, external, reports to web-lead');
  await blocked.focus();
  await sees(page.getByRole('tooltip'), 'Ship part 3 of the web plan');
  expect(await faultsOf(page)).toEqual([]);

  await blocked.click();
  await heading(page, 'web-scout-3').waitFor();
});

test('a change of state is drawn, and agents keep their places, also after a reload', async () => {
  const { page, relay, visit } = await open(6);
  await visit('/map/shop');
  const order = () => page.getByRole('list', { name: 'Agents' }).locator('a > :first-child');
  const before = await order().allTextContents();
  const awake = await pixels(page, link(page, 'api-lead idle'));

  await relay.call('sleep_agent', { as: 'api-lead' });
  await sees(page.getByRole('list', { name: 'Legend' }), '1 asleep');
  expect(await pixels(page, link(page, 'api-lead asleep'))).not.toBe(awake);

  for (const name of ['new-1', 'new-2', 'new-3']) {
    await relay.call('register_agent', { name, reports_to: 'api-lead' });
  }
  await link(page, 'new-3').waitFor();
  const after = await order().allTextContents();
  expect(after.filter((name) => !name.startsWith('new-'))).toEqual(before);
  await visit('/map/shop');
  expect(await order().allTextContents()).toEqual(after);

  await button(page, 'Regroup').click();
  await until(async () => String(await order().allTextContents()) !== String(after));
});

test('with reduced motion the picture is still, and shows a message until it fades', async () => {
  const { page, relay, visit } = await open(3);
  await visit('/map/shop');
  await until(async () => (await drawings(page)) === 0);
  const quiet = await pixels(page);

  await relay.call('send_message', { as: 'chief', to: 'web-lead', type: 'question', content: '?' });
  await sees(page, 'question from chief to web-lead');
  await until(async () => (await pixels(page)) !== quiet);
  await until(async () => (await pixels(page)) === quiet);
});

test('the picture moves, except in a hidden tab or once motion is reduced', async () => {
  const { page, visit } = await open(6, { reducedMotion: 'no-preference' });
  const hide = (value: boolean) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, value);
  await visit('/map/shop');
  const first = await pixels(page);
  await until(async () => (await pixels(page)) !== first);

  await hide(true);
  expect(await drawings(page)).toBe(0);
  await hide(false);
  expect(await drawings(page)).toBeGreaterThan(10);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await until(async () => (await drawings(page)) === 0);
});

test("a storm of events leads to few requests, and another project's mail is not shown", async () => {
  const { page, api, relay, requested, visit } = await open(3);
  await visit('/map/shop');
  await relay.call('register_agent', { project: 'default', name: 'stranger' });
  requested.length = 0;

  const mail = { as: 'chief', to: 'web-lead', content: 'Again.' };
  await Promise.all(Array.from({ length: 60 }, () => relay.call('send_message', mail)));
  await api.postMessage({ project: 'default', to: 'stranger', content: 'Elsewhere.' });
  await relay.call('sleep_agent', { as: 'api-lead' });
  await link(page, 'api-lead asleep').waitFor();
  await relay.call('sleep_agent', { as: 'web-lead' });
  await link(page, 'web-lead asleep').waitFor();

  await sees(page, 'message from chief to web-lead');
  expect(requested.filter((url) => url.includes('/api/activity?')).length).toBeLessThan(20);
});

test('wall mode covers the dashboard, says when it is not live, and catches up', async () => {
  const { page, relay, errors, visit } = await open(3);
  await visit('/map');
  await button(page, 'Wall mode').click();
  await link(page, 'Shop').click();
  await link(page, 'chief idle').waitFor();
  expect((await page.locator('canvas').boundingBox())!.width).toBe(1440);
  expect(await page.locator('aside[inert]').count()).toBe(1);

  await page.route('**/api/activity/stream*', (route) => route.abort());
  await visit('/map/shop?wall=1');
  const warning = page.getByText('The connection is lost. This picture is not live.');
  await warning.waitFor();
  await relay.call('sleep_agent', { as: 'chief' });
  await page.unrouteAll();
  await gone(warning);
  await link(page, 'chief asleep').waitFor();

  await page.keyboard.press('Escape');
  await heading(page, 'Map').waitFor();
  await link(page, 'Shop').waitFor();
  await page.keyboard.press('Escape');
  await goTo(page, 'Agents');
  expect(errors.splice(0).filter((error) => !error.includes('ERR_FAILED'))).toEqual([]);
});

test("an admin chooses the planet and the sun, and a viewer's map follows", async () => {
  const { page, api, person, rookery, visit } = await open(3);
  const { token } = await person({ role: 'viewer' });
  const viewer = (await newTab(browser, { reducedMotion: 'reduce' })).page;
  await signInByLink(viewer, rookery.url, createClient({ url: rookery.url, token }));
  await api.updateProject({ id: 'shop', planet_type: 'ice' });
  await viewer.goto(`${rookery.url}/map/shop`);
  await loaded(viewer);
  expect(await viewer.getByRole('button', { name: /^Change/ }).count()).toBe(0);

  for (const [path, name, values] of [
    ['/map/shop', 'Change planet', { Type: 'lava' }],
    ['/map', 'Change sun', { Sun: 'blue' }],
  ] as const) {
    const before = await pixels(viewer);
    await visit(path);
    await button(page, name).click();
    await page.keyboard.press('Escape');
    await gone(dialog(page));
    await button(page, name).click();
    await submitDialog(page, 'Save', values);
    await until(async () => (await pixels(viewer)) !== before);
  }

  expect(await api.getProject({ id: 'shop' })).toMatchObject({ planet_type: 'lava' });
  expect(await api.getSettings()).toEqual({ sun_type: 'blue' });
});

test('on a phone the picture is sharp and fits, and markup in a name stays text', async () => {
  const phone = { viewport: { width: 360, height: 740 }, deviceScaleFactor: 2 };
  const { page, api, relay, visit } = await open(16, phone);
  const markup = '<img src=x onerror=alert(1)>';
  await api.updateProject({ id: 'shop', display_name: markup });
  await relay.call('register_agent', { name: 'chief', role: `${markup}\u202e` });

  await visit('/map');
  await link(page, markup).click();
  await link(page, 'chief idle').focus();
  await sees(page.getByRole('tooltip'), `${markup}‹U+202E›`);

  expect(await page.locator('main img').count()).toBe(0);
  expect(await page.locator('canvas').getAttribute('width')).toBe('720');
  const card = (await page.getByRole('tooltip').boundingBox())!;
  expect([card.x >= 0, card.x + card.width <= 360]).toEqual([true, true]);
});
