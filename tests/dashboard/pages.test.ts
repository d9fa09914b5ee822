import { readFileSync } from 'node:fs';
import { createClient } from '@rookery/client';
import type { Browser, Page } from 'playwright-core';
import { colonyScript, foundColony } from '../demo/colony/index.ts';
import { launchBrowser, loaded, newTab, signInByLink, type Tab } from '../kit/browser.ts';
import { startTelegram } from '../kit/chat-services/telegram/index.ts';
import { startRookery, type Rookery } from '../kit/rookery.ts';
import { newTenant } from '../kit/tenant.ts';
import { faultsOf } from './axe.ts';
import { button, dialog, gone, sees } from './clicks.ts';
import {
  addBusyBot,
  addPlugins,
  addSoulConflict,
  addTeamwork,
  addToolsInUse,
  colonyPages,
} from './pages.ts';

const DESK = { width: 1440, height: 900 };
const PHONE = { width: 360, height: 740 };
const MAX_SCRIPT_BYTES = 300 * 1024;

const telegram = await startTelegram();
let browser: Browser;
let rookery: Rookery;
let pages: Record<string, string>;

beforeAll(async () => {
  [rookery, browser] = await Promise.all([
    startRookery({ script: colonyScript, env: telegram.apiEnv }),
    launchBrowser(),
  ]);
  await foundColony(rookery);
  await addBusyBot(rookery.api, telegram);
  await addToolsInUse(rookery);
  await addPlugins(rookery.api);
  await addSoulConflict(rookery);
  await addTeamwork(rookery);
  pages = await colonyPages(rookery.api);
}, 180_000);

afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  expect(rookery.errors()).toEqual([]);
});
afterAll(() => Promise.all([browser?.close(), rookery?.stop(), telegram.close()]));

async function signedIn(api = rookery.api): Promise<Tab> {
  const tab = await newTab(browser, { reducedMotion: 'reduce' });
  await signInByLink(tab.page, rookery.url, api);
  return tab;
}

async function visit(page: Page, path: string): Promise<void> {
  await page.goto(rookery.url + path);
  await loaded(page);
}

/** The compressed size of each script that the page has loaded, from the network or the cache. */
function scriptBytes(page: Page): Promise<number[]> {
  return page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .filter(({ name }) => name.endsWith('.js'))
      .map((entry) => (entry as PerformanceResourceTiming).encodedBodySize),
  );
}

/** Whether anything but a strip that is meant to scroll sideways is wider than the screen. */
function spills(page: Page): Promise<boolean> {
  return page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('main .overflow-y-auto')].some(
      (box) => box.scrollWidth > box.clientWidth + 1,
    ),
  );
}

test('the list of pages in these tests has every route', () => {
  const source = readFileSync(
    new URL('../../apps/dashboard/src/router.ts', import.meta.url),
    'utf8',
  );
  const routes = [...source.matchAll(/page\('([^']+)'/g)].map(([, route]) => route!);
  const paths = [...Object.values(pages).map((address) => address.split('?')[0]!), '/chat'];

  expect(routes.length).toBeGreaterThan(20);
  expect(
    routes.filter(
      (route) =>
        !paths.some((path) => new RegExp(`^${route.replace(/\$\w+/, '[^/]+')}$`).test(path)),
    ),
  ).toEqual([]);
});

test('every page is accessible in both themes, fits a phone, is light, and logs no error', async () => {
  const { page, errors, requested } = await signedIn();
  const problems: string[] = [];

  for (const [name, path] of Object.entries(pages)) {
    await page.setViewportSize(DESK);
    await page.emulateMedia({ colorScheme: 'light' });
    await visit(page, path);
    const sizes = await scriptBytes(page);
    const bytes = sizes.reduce((a, b) => a + b, 0);
    const found = await faultsOf(page);
    if (sizes.includes(0) || bytes > MAX_SCRIPT_BYTES)
      found.push(`scripts of ${sizes.join(' + ')} bytes`);
    if (await page.getByText(/did not load|could not be shown|^There is no [a-z]+ "/).count())
      found.push('a failure');

    await page.emulateMedia({ colorScheme: 'dark' });
    found.push(...(await faultsOf(page, ['color-contrast'])));
    await page.setViewportSize(PHONE);
    await loaded(page);
    if (await spills(page)) found.push('too wide for a phone');
    problems.push(...[...found, ...errors.splice(0)].map((problem) => `${name}: ${problem}`));
  }

  expect(problems).toEqual([]);
  expect(requested.filter((url) => !url.startsWith(`${rookery.url}/`))).toEqual([]);
}, 600_000);

test('dialogs, menus and the palette are accessible, and give the focus back', async () => {
  const { page, errors } = await signedIn();
  const problems: string[] = [];

  for (const [name, opener] of [
    ['plan', 'Edit Design the balance ledger'],
    ['agents', 'New agent'],
    ['messages', 'New message'],
    ['teams', 'New team'],
    ['links', 'New link'],
    ['goals', 'New goal'],
    ['memories', 'New memory'],
    ['vaults', 'New vault'],
    ['skills', 'Upload skills'],
    ['budgets', 'New budget'],
    ['schedules', 'New schedule'],
    ['channels', 'New bot'],
    ['custom-tools', 'New tool'],
    ['mcp-servers', 'New server'],
    ['grants', 'New grant'],
    ['plugins', 'Install a plugin'],
    ['tokens', 'New token'],
    ['trash', 'Search Ctrl K'],
  ] as const) {
    await visit(page, pages[name]!);
    await button(page, opener).click();
    await dialog(page).waitFor();
    problems.push(...(await faultsOf(page)).map((fault) => `${opener}: ${fault}`));
    await page.keyboard.press('Escape');
    await gone(dialog(page));
    await button(page, opener).and(page.locator(':focus')).waitFor();
  }
  await page.getByRole('button', { name: 'Account' }).click();
  problems.push(...(await faultsOf(page)));

  expect([...problems, ...errors]).toEqual([]);
}, 120_000);

test('every page shows that it is loading, then a failure, and recovers', async () => {
  const { page } = await signedIn();
  let state: 'held' | 'failing' | 'until a click' = 'held';
  let release = Promise.withResolvers<void>();
  await page.route(/\/api\/(?!me$|activity\/stream)/, async (route) => {
    if (state === 'held') await release.promise;
    const error = { code: 'internal', message: 'The disk is on fire.' };
    const isFine =
      state === 'until a click' && (await page.evaluate('window.clicked').catch(() => false));
    await (isFine ? route.continue() : route.fulfill({ status: 500, json: { error } }));
  });
  // One of each route is enough, and two pages ask the server nothing.
  const byRoute = new Map(Object.values(pages).map((path) => [path.split('?')[0], path]));
  const paths = [...byRoute.values()].filter(
    (path) => ![pages['sign-in'], pages['not-found']].includes(path),
  );

  for (const path of paths) {
    [state, release] = ['held', Promise.withResolvers()];
    await page.goto(rookery.url + path);
    const loading = page.getByRole('main').getByRole('status', { name: 'Loading' });
    await loading
      .first()
      .waitFor()
      .catch(async (cause: unknown) => {
        throw new Error(`${path} shows: ${await page.locator('body').innerText()}`, { cause });
      });
    state = 'failing';
    release.resolve();
    await sees(page.getByRole('alert'), 'The disk is on fire.');
  }
  await page.goto(rookery.url + pages.trash);
  await sees(page, 'The disk is on fire.');
  // The page also asks again by itself, which would take the button away if the server were well.
  await page.evaluate(`addEventListener('click', () => (window.clicked = true), true)`);
  state = 'until a click';
  await button(page, 'Try again').click();
  await page.getByRole('table', { name: 'Trash' }).waitFor();
}, 180_000);

test("a new tenant's pages say what will be there, and show nothing of another's", async () => {
  const { page } = await signedIn((await newTenant(rookery)).api);

  for (const [path, words] of Object.entries({
    '/': 'Welcome to Rookery',
    '/chat': 'Talk to main-orchestrator',
    '/tasks': 'No tasks yet',
    '/epics': 'No epics here',
    '/goals': 'No goals yet',
    [pages.goal!]: 'Not found',
    '/teams': 'No teams yet',
    '/teams/links': 'No links yet',
    '/teams/profiles': 'No profiles here',
    '/messages': 'No messages yet',
    '/messages/conversations': 'No conversations here',
    [pages.conversation!]: 'Not found',
    '/files': 'This folder is empty',
    '/knowledge': 'No memories yet',
    '/knowledge/graph': 'The graph is empty',
    '/knowledge/skills': 'No skills yet',
    [pages.note!]: 'Not found',
    '/bulletin': 'No posts here',
    '/activity/heartbeats': 'No beat has woken an agent',
    '/activity/usage': 'No model was called in this period',
    '/schedules': 'No schedules here',
    '/trash': 'The trash is empty',
    '/settings/channels': 'No bots yet',
    '/tools/custom': 'No custom tools yet',
    '/tools/mcp': 'No MCP servers yet',
    '/tools/grants': 'No grants yet',
    [pages['mcp-server']!]: 'Not found',
    '/agents?search=backend': 'Nothing matches these filters',
    [pages.task!]: 'Not found',
    [pages.review!]: 'Not found',
  })) {
    await page.goto(rookery.url + path);
    await sees(page.getByRole('main'), words);
  }
});

test('a viewer who is limited to a project meets no refusal on the pages that they are offered', async () => {
  const { token } = await rookery.api.createToken({
    name: 'screen',
    role: 'viewer',
    project: 'web-shop',
  });
  const { page, errors } = await signedIn(createClient({ url: rookery.url, token }));

  for (const link of await page
    .getByRole('navigation', { name: 'Pages' })
    .getByRole('link')
    .all()) {
    await link.click();
    await loaded(page);
    for (const tab of await page
      .getByRole('navigation', { name: 'Sections' })
      .getByRole('link')
      .all()) {
      await tab.click();
      await loaded(page);
    }
    expect(
      await page
        .getByRole('button', { name: /^(New|Approve|Upload|Restore|Keep|Write|Modify|Rehearse)/ })
        .count(),
    ).toBe(0);
  }

  expect(errors).toEqual([]);
}, 120_000);

// Only the first tenant has files of souls, so this flow needs this file's server.
test("a soul's changed file is compared with the soul, and both changes are kept", async () => {
  const { page, errors } = await signedIn();
  await visit(page, pages['soul-conflict']!);

  await sees(page.getByRole('table', { name: 'The soul against its file' }), 'Cheerful.');
  await button(page, 'Keep both').click();
  await sees(page, 'Both changes are kept.');

  expect((await rookery.api.getSoul({ name: 'clerk' })).yaml).toMatch(/loud clerk.*Cheerful/s);
  expect(errors).toEqual([]);
});
