import { createClient, type Client } from '@rookery/client';
import type { Page } from 'playwright-core';
import { loaded, signInByLink } from '../kit/browser.ts';
import type { Script } from '../kit/scripted-model/index.ts';
import { tempFolder } from '../kit/servers/temp-folder.ts';
import { until } from '../kit/until.ts';
import {
  button,
  choose,
  dialog,
  field,
  gone,
  goTo,
  openTab,
  sees,
  submitDialog,
} from './clicks.ts';
import { greeterArchive, MARKUP, STRANGE_SETTINGS, writeMarketplace } from './plugin-fixtures.ts';
import type { Open } from './working.test.ts';

async function chooseArchive(page: Page, content: Uint8Array): Promise<void> {
  const file = { name: 'greeter.tgz', mimeType: 'application/gzip', buffer: Buffer.from(content) };
  await field(dialog(page), 'Archive').setInputFiles(file);
}

async function signInAnew(page: Page, url: string, api: Client): Promise<void> {
  await page.goto('about:blank');
  await page.context().clearCookies();
  await signInByLink(page, url, api);
}

/** Saves a form of a plugin's page, and returns what it sent. */
async function saved(page: Page, action: string): Promise<unknown> {
  const [answer] = await Promise.all([
    page.waitForResponse((response) => response.request().method() === 'PATCH'),
    button(page, action).click(),
  ]);
  await gone(button(page, action).and(page.locator('[aria-disabled]')));
  return answer.request().postDataJSON();
}

export function pluginTests(open: Open): void {
  let owner: Client;

  // Plugins belong to the installation, so the first tenant manages them and the next test would meet them.
  async function openAsOwner(script?: Script) {
    const opened = await open(script);
    owner = opened.rookery.api;
    await signInAnew(opened.page, opened.rookery.url, owner);
    return opened;
  }
  afterEach(async () => {
    await owner.updatePluginSettings({ deny: [] });
    for (const { id, origin } of (await owner.listPlugins({})).items)
      if (origin === 'installed') await owner.uninstallPlugin({ id });
  });

  test('a plugin is uploaded, configured in the form of its schema, updated and uninstalled', async () => {
    const { page, errors } = await openAsOwner();
    await goTo(page, 'Plugins');
    await button(page, 'Install a plugin').click();
    await sees(dialog(page), 'A plugin is trusted code.');
    await field(dialog(page), 'From').selectOption('upload');
    await chooseArchive(page, await greeterArchive());
    await submitDialog(page, 'Install');
    for (const text of [
      'greet_person',
      '/greet',
      'manners',
      'mascot in',
      'say.js',
      'Default: Hello',
      MARKUP,
    ])
      await sees(page, text);

    await field(page, 'extras').fill('{broken');
    await button(page, 'Save the configuration').click();
    await sees(page.getByRole('alert'), 'extras is not valid JSON');
    await field(page, 'extras').fill('{"a": 1, "b": 2, "token": "hidden-1"}');
    await page.getByRole('group', { name: 'Voice' }).getByLabel('Volume').fill('1.5');
    await button(page, 'Save the configuration').click();
    await sees(page.locator('form').getByRole('alert'), 'volume must be <= 1');
    await until(() => errors.length > 0);
    expect(errors.splice(0)).toEqual([expect.stringContaining('400')]);

    await field(page, 'Volume').fill('0.5');
    await field(page, 'Greeting').fill('Ahoy');
    await field(page, 'repeats').fill('2');
    await field(page, 'polite').selectOption('No');
    await field(page, 'Tone').selectOption('3');
    await field(page, 'names').fill('Ada\n\nBo');
    await field(page, 'url (required)').fill('greeter.test');
    await field(page, 'API key').fill('hidden-2');
    await saved(page, 'Save the configuration');
    expect(await owner.getPlugin({ id: 'greeter' })).toMatchObject({
      config: {
        greeting: 'Ahoy',
        volume: 0.5,
        repeats: 2,
        polite: false,
        tone: 3,
        names: ['Ada', 'Bo'],
      },
      secrets: ['service.apiKey', 'extras.token'],
    });
    await field(page, 'Remove API key').waitFor();
    await until(async () => (await field(page, 'API key').inputValue()) === '');
    expect(await page.content()).not.toContain('hidden-');

    await field(page, 'Greeting').fill('');
    await field(page, 'extras').fill('{"a": 1}');
    await field(page, 'Remove API key').check();
    await field(page, 'Remove extras.token').check();
    expect(await saved(page, 'Save the configuration')).toEqual({
      config: { greeting: null, service: { apiKey: null }, extras: { b: null, token: null } },
    });

    await field(page, 'Access to conversations').check();
    await field(page, 'Hook time-out').fill('500');
    expect(await saved(page, 'Save the grants')).toEqual({
      hooks: { allow_conversation_access: true, timeout_ms: 500 },
    });
    await button(page, 'Add a variable').click();
    await field(page, 'Name of new variable 1').fill('REGION');
    await field(page, 'Value of new variable 1').fill('north');
    expect(await saved(page, 'Save the variables')).toEqual({ env: { REGION: 'north' } });
    await button(page, 'Remove REGION').waitFor();

    await choose(page, 'Actions for greeter', 'Update');
    await chooseArchive(page, await greeterArchive('2.0.0', STRANGE_SETTINGS));
    await field(page, 'Go on although it needs other settings').check();
    await submitDialog(page, 'Update');
    await sees(page.getByRole('alert'), 'volume is not a setting of this plugin');
    for (const name of ['Volume', 'repeats', 'polite', 'Tone', 'names', 'service', 'extras'])
      await field(page, `Remove ${name}`).check();
    await field(page, 'dotted.name').fill('kept whole');
    await field(page, 'constructor').fill('[1]');
    await field(page, 'either').fill('"text"');
    await saved(page, 'Save the configuration');
    await sees(page.locator('header'), 'Enabled');
    expect((await owner.getPlugin({ id: 'greeter' })).config).toEqual({
      'dotted.name': 'kept whole',
      constructor: [1],
      either: 'text',
    });
    expect(await page.locator('main img').count()).toBe(0);

    await button(page, 'Disable').click();
    await sees(page, 'It is disabled.');
    await button(page, 'Load now').click();
    await sees(dialog(page), 'greet_person');
    await submitDialog(page, 'Close');
    await choose(page, 'Actions for greeter', 'Uninstall');
    await submitDialog(page, 'Uninstall');
    await sees(page.getByRole('table', { name: 'Plugins' }), 'telegram');
    await gone(page.getByRole('link', { name: 'greeter' }));
  }, 120_000);

  test('the owner changes the settings and runs the doctor, an admin reads, and another tenant has no page', async () => {
    const { api, page, rookery, visit } = await openAsOwner();
    await owner.updatePluginSettings({ entries: { ghost: { enabled: true } } });
    await visit('/plugins');
    await sees(page.getByRole('row', { name: 'ghost' }), 'it is not installed');
    await openTab(page, 'Doctor');
    await sees(page.getByRole('list', { name: 'Problems' }), 'ghost');
    await button(page, 'Fix').click();
    await sees(page, 'Removed the settings of ghost');
    await sees(page, 'No problems');
    await openTab(page, 'Settings');
    await field(page, 'Deny').fill('speech, image');
    expect(await saved(page, 'Save the settings')).toEqual({
      deny: ['speech', 'image'],
      slots: {},
    });

    const { token } = await owner.createToken({ name: 'plugin reader', role: 'admin' });
    await signInAnew(page, rookery.url, createClient({ url: rookery.url, token }));
    await goTo(page, 'Plugins');
    await page.getByRole('link', { name: 'speech' }).click();
    await sees(page, 'It is on the deny list.');
    expect(await field(page, 'Serve all tenants').isDisabled()).toBe(true);
    expect(await page.getByRole('button', { name: /^(Save|Enable|Load now)/ }).count()).toBe(0);

    await signInAnew(page, rookery.url, api);
    await loaded(page);
    const links = await page
      .getByRole('navigation', { name: 'Pages' })
      .getByRole('link')
      .allInnerTexts();
    expect(links).toContain('Tools');
    expect(links).not.toContain('Plugins');
  }, 90_000);

  test("a plugin's command answers in the chat, one from a marketplace sends its prompt, and a tool is listed", async () => {
    const { page, errors, model, visit } = await openAsOwner(() => 'Seen it.');
    await owner.uploadPlugin({ content: await greeterArchive() });
    const market = tempFolder('marketplace');
    await writeMarketplace(market.path, '1.0.0');
    await visit('/plugins');
    await button(page, 'Install a plugin').click();
    await submitDialog(page, 'Install', { 'Package or address': 'poet', Marketplace: market.path });
    await writeMarketplace(market.path, '1.1.0');
    await choose(page, 'Actions for poet', 'Update');
    await submitDialog(page, 'Update');
    await sees(page, '1.1.0');
    await market.remove();

    await visit('/chat');
    async function send(text: string): Promise<void> {
      await page.getByRole('textbox', { name: /^Message/ }).fill(text);
      await button(page, 'Send').click();
    }

    await send('/Greet Ada');
    await sees(page.getByRole('status', { name: 'Answer of /greet' }), 'Hello, Ada');
    await send('/greet');
    await sees(page.getByRole('alert'), /^\/greet of the plugin greeter failed.*Name someone/);
    await until(() => errors.length > 0);
    expect(errors.splice(0)).toEqual([expect.stringContaining('422')]);
    expect(model.requests).toEqual([]);

    await send('/haiku rooks');
    await sees(page, 'Write a haiku about rooks.');
    await sees(page, 'Seen it.');
    await send('/etc is a folder');
    await until(() => model.requests.at(-1)?.raw.includes('/etc is a folder'));
    await page.getByText('Seen it.').nth(1).waitFor();
    await gone(button(page, 'Stop'));

    await visit('/tools?search=greet_person');
    await sees(page.getByRole('listitem').filter({ hasText: 'greet_person' }), /^Plugin$/);
  }, 90_000);
}
