import type { Browser } from 'playwright-core';
import { launchBrowser, newTab, signInByLink, type Tab } from '../kit/browser.ts';
import { startTelegram } from '../kit/chat-services/telegram/index.ts';
import type { Script } from '../kit/scripted-model/index.ts';
import { sharedRookery, type Tenant } from '../kit/tenant.ts';
import { channelTests } from './channels.ts';
import { chatTests } from './chat.ts';
import { delegationTests } from './delegation.ts';
import { goalTests } from './goals.ts';
import { hostileTextTests } from './hostile-text.ts';
import { inboxTests } from './inbox.ts';
import { knowledgeTests } from './knowledge.ts';
import { messageTests } from './messages.ts';
import { outsideAgentTests } from './outside-agents.ts';
import { petitionTests } from './petitions.ts';
import { pluginTests } from './plugins.ts';
import { settingUpTests } from './setting-up.ts';
import { taskTests } from './tasks.ts';
import { teamTests } from './teams.ts';
import { toolTests } from './tools.ts';
import { workspaceTests } from './workspaces.ts';

// One server and one browser serve all of these. Each test has a tenant and a tab of its own.

export type Open = (
  script?: Script,
) => Promise<Tenant & Tab & { visit(path: string): Promise<unknown>; browser: Browser }>;

const telegram = await startTelegram();
let browser: Browser;
let tab: Tab | undefined;

beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser?.close());
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  expect(tab?.errors).toEqual([]);
});

// After the hooks above, so that a tab is closed before its tenant is cleared away under it.
const newTenant = sharedRookery({ env: telegram.apiEnv });
afterAll(() => telegram.close());

const open: Open = async (script) => {
  const tenant = await newTenant(script);
  const { page } = (tab = await newTab(browser));
  await signInByLink(page, tenant.rookery.url, tenant.api);
  return { ...tenant, ...tab, browser, visit: (path) => page.goto(tenant.rookery.url + path) };
};

describe('the inbox', () => inboxTests(open));
describe('chat and agents', () => chatTests(open));
describe('tasks and files', () => taskTests(open));
describe('goals and boards', () => goalTests(open));
describe('teams', () => teamTests(open));
describe('delegation', () => delegationTests(open));
describe('messages', () => messageTests(open));
describe('outside agents', () => outsideAgentTests(open));
describe('setting up', () => settingUpTests(open));
describe('channels', () => channelTests(open, telegram));
describe('tools', () => toolTests(open));
describe('plugins', () => pluginTests(open));
describe('workspaces', () => workspaceTests(open));
describe('knowledge', () => knowledgeTests(open));
describe('petitions', () => petitionTests(open));
describe('hostile text', () => hostileTextTests(open));
