import { createClient, type Client } from '@rookery/client';
import { PERSON_ROLES } from '@rookery/contracts';
import { OPERATIONS } from '@rookery/core';
import { sharedRookery } from '../kit/tenant.ts';
import { attempt } from './calls.ts';
import { routeCases, toolCases, type Input } from './cases.ts';
import { obey, useTools } from './obey.ts';
import { privateChatTests } from './private-chats.ts';
import { snapshot } from './snapshot.ts';
import { mark, watch } from './watch.ts';
import { EVERY_TOOL, populate, WORLD_WORDS, type World } from './world.ts';

// With no program on PATH there is no sandbox, so a command waits for its person's approval.
const newTenant = sharedRookery({ script: obey, env: { PATH: '/nonexistent' } });

const IDS = /[0-9a-f]{8}-[0-9a-f-]{27}/g;
const TENANT_WIDE = [
  'list_budgets',
  'get_budget',
  'set_budget',
  'update_budget',
  'delete_budget',
  'list_providers',
  'set_provider_key',
  'delete_provider_key',
  'create_project',
  'list_audit',
  'create_tenant',
  'list_members',
  'update_member',
  'approve_pairing',
  'revoke_login',
  'list_skipped_skills',
  'update_settings',
  ...OPERATIONS.filter(
    ({ group, name }) => group === 'Plugins' && name !== 'list_plugin_commands',
  ).map(({ name }) => name),
  ...OPERATIONS.map(({ name }) => name).filter((name) => /custom_tool|mcp_/.test(name)),
  ...OPERATIONS.filter(({ group, route }) => group === 'Channels' && route).map(({ name }) => name),
];

/** Everyone may end their own logins, so another's is hidden rather than forbidden. */
function refusalOf(name: string): string {
  return name === 'revoke_login' ? 'not_found' : 'forbidden';
}

async function populated() {
  const tenant = await newTenant();
  return { ...tenant, world: await populate(tenant) };
}

/** Whether a value holds a word of the world, one of its ids, or a short id that a case uses. */
function mentions(world: World, value: unknown): boolean {
  const text = JSON.stringify(value ?? null);
  const ids = [...Object.values(world), world.submitted.slice(0, 8), world.token.slice(0, 8)];
  return WORLD_WORDS.test(text) || ids.some((id) => text.includes(id));
}

/** An outsider finds nothing that it names of the world, and is shown nothing of it unasked. */
function outsiderOutcome(world: World, input: Input): string {
  return mentions(world, input) ? 'not_found' : 'done';
}

/** What one person's chat holds is no other's to share. */
function othersOutcome(name: string): string {
  return name === 'share_memory' ? 'not_found' : 'done';
}

/** A program may petition, and read only its own petitions. */
const FOR_AGENT_TOKENS: Record<string, string> = {
  create_petition: 'done',
  get_petition: 'not_found',
};

/** Makes every route's calls, expecting these outcomes, and returns the answers. */
async function callRoutes(
  api: Client,
  cases: ReturnType<typeof routeCases>,
  expected: (one: (typeof cases)[number]) => string,
  isPerson = true,
): Promise<unknown[]> {
  const answers = [];
  for (const one of cases) {
    const { outcome, answer } = await attempt(api, one.name, one.input);
    const wanted = isPerson && one.least === 'agent token' ? 'forbidden' : expected(one);
    // These tenants can install no plugin, so whoever gets as far as a command finds none.
    const isAbsent = one.name === 'run_plugin_command' && wanted === 'done';
    expect({ ...one, outcome }).toEqual({ ...one, outcome: isAbsent ? 'not_found' : wanted });
    answers.push(answer);
  }
  return answers;
}

test('every operation has a case, and none is open without a valid token', async () => {
  const { world, rookery } = await populated();
  const names = (all: { name: string }[]) => new Set(all.map(({ name }) => name));

  expect(names(routeCases(world))).toEqual(names(OPERATIONS.filter(({ route }) => route)));
  expect(names(toolCases(world))).toEqual(names(OPERATIONS.filter((o) => o.access.capability)));
  expect(OPERATIONS.filter(({ route, access }) => !route && !access.capability)).toEqual([]);
  for (const token of [undefined, 'rk_wrong']) {
    const api = createClient({ url: rookery.url, token });
    await callRoutes(api, routeCases(world), () => 'unauthorized', false);
  }
});

describe('another tenant', () => {
  test('sees and changes nothing through any route, with inputs that work for the owner', async () => {
    const [owner, outsider] = [await populated(), await newTenant()];
    const { world } = owner;
    const before = await snapshot(owner);
    const cases = routeCases(world).filter(({ name }) => name !== 'replace_my_token');
    const unless = (outcome: (input: Input) => string) => (one: (typeof cases)[number]) =>
      one.least === 'first owner' ? 'forbidden' : outcome(one.input);

    const answers = await callRoutes(
      outsider.api,
      cases,
      unless((input) => outsiderOutcome(world, input)),
    );

    expect(await snapshot(owner)).toEqual(before);
    const seen = JSON.stringify(answers);
    expect(WORLD_WORDS.exec(seen)?.[0]).toBeUndefined();
    const ids = [...new Set(JSON.stringify(before).match(IDS))];
    expect(ids.filter((id) => seen.includes(id))).toEqual([]);
    expect(await outsider.api.getUsageSummary()).toMatchObject({ model_calls: 0 });
    expect((await outsider.api.listHourlyUsage()).items).toEqual([]);

    await callRoutes(
      owner.api,
      cases,
      unless(() => 'done'),
    );
    const after = await snapshot(owner);
    for (const part of ['tasks', 'tokens', 'files']) expect(after[part]).not.toEqual(before[part]);
  });

  test("sees and changes nothing through any tool, with arguments that work for the owner's agent", async () => {
    const [owner, outsider] = [await populated(), await newTenant()];
    const { world } = owner;
    const spy = await outsider.agent('spy-orchestrator', EVERY_TOOL);
    const before = await snapshot(owner);
    const calls = toolCases(world);

    const results = await useTools(outsider.api, spy.id, ...calls);

    expect(await snapshot(owner)).toEqual(before);
    expect(calls.map(({ name }, i) => [name, results[i].error?.code ?? 'done'])).toEqual(
      calls.map(({ name, args }) => [name, outsiderOutcome(world, args)]),
    );
    expect(results.filter((result) => !result.error && mentions(world, result))).toEqual([]);

    const rightful = await useTools(owner.api, world.agent, ...calls);
    expect(rightful.filter(({ error }) => error)).toEqual([]);
  });

  test('has its own workspace and its own stream, under the same names', async () => {
    const [owner, outsider] = [await newTenant(), await newTenant()];
    const spy = await outsider.agent('spy-orchestrator', EVERY_TOOL);
    const stream = await watch(outsider.api, { after: 0, deltas: true });
    await owner.api.uploadFile({ id: 'default', path: 'plans.txt', content: 'classified' });
    const world = await populate(owner);

    const [listed] = await useTools(outsider.api, spy.id, { name: 'file_list' });

    expect(JSON.stringify(listed)).not.toContain('plans.txt');
    expect(await outsider.http('GET /api/projects/default/files/plans.txt')).toMatchObject({
      status: 404,
    });
    expect(mentions(world, await stream.upTo(await mark(outsider.api)))).toBe(false);
  });
});

describe('roles', () => {
  const RANKS = ['any token', 'agent token', 'agent', ...PERSON_ROLES, 'first owner'];

  // The roles of a row share a world, which only the last of them changes.
  test.each([[['agent', 'viewer', 'operator']], [['admin']]] as const)(
    'tokens with the roles %j may call exactly the routes of their rank',
    async (roles) => {
      const { world, person } = await populated();

      for (const role of roles) {
        await callRoutes(
          await person({ role }),
          routeCases(world),
          ({ name, least }) => {
            if (RANKS.indexOf(role) >= RANKS.indexOf(least)) return othersOutcome(name);
            return role === 'agent' ? (FOR_AGENT_TOKENS[name] ?? 'forbidden') : refusalOf(name);
          },
          role !== 'agent',
        );
      }
    },
  );

  test('the stream is for people, not for an agent token', async () => {
    const { person } = await newTenant();

    await watch(await person({ role: 'viewer' }));
    await expect(watch(await person({ role: 'agent' }))).rejects.toMatchObject({ status: 403 });
  });

  test('an agent may call exactly the tools of its capabilities', async () => {
    const { api, agent, world } = await populated();
    const plain = await agent('plain');
    const calls = toolCases(world);

    const results = await useTools(api, plain.id, ...calls);

    const allowed = calls.filter((_, i) => results[i].error?.code !== 'forbidden');
    expect([...new Set(allowed.map(({ name }) => name))]).toEqual([
      'read_memory',
      'write_memory',
      ...['set_memory', 'search_memory', 'list_memories', 'query_context', 'resolve_conflict'],
      ...['delete_memory', 'update_memory_block', 'reflect'],
      ...['kg_store', 'kg_search', 'kg_traverse', 'kg_delete'],
      ...['search_vault', 'list_vault_docs', 'get_vault_doc', 'skill_search', 'load_skill'],
      'petition_soul',
      'send_message',
      'wake_agent',
      'post_bulletin',
      'read_bulletin',
      'pin_bulletin',
      'update_task_progress',
    ]);
  });
});

describe('a token that is limited to a project', () => {
  test('does everything in it but what concerns the whole tenant', async () => {
    const { world, person } = await populated();
    const api = await person({ role: 'admin', project: 'cellar' });

    await callRoutes(api, routeCases(world), ({ name }) =>
      TENANT_WIDE.includes(name) ? refusalOf(name) : othersOutcome(name),
    );
  });

  test('sees nothing of another, by any route or on the stream', async () => {
    const { api: owner, world, person } = await populated();
    const api = await person({ role: 'admin', project: 'default' });
    const stream = await watch(api, { after: 0, deltas: true });
    await owner.messageAgent({ id: world.agent, text: 'Hello.' });

    expect(mentions(world, await stream.upTo(await mark(owner)))).toBe(false);
    expect(await api.getUsageSummary()).toMatchObject({ model_calls: 0 });
    expect((await api.listHourlyUsage()).items).toEqual([]);
    const answers = await callRoutes(api, routeCases(world), ({ name, input }) =>
      TENANT_WIDE.includes(name) ? refusalOf(name) : outsiderOutcome(world, input),
    );
    expect(answers.filter((answer) => mentions(world, answer))).toEqual([]);
  });

  test('makes tokens, souls, agents and tasks in it without naming it', async () => {
    const { api: owner, person } = await newTenant();
    const { id: project_id } = await owner.createProject({ name: 'lab' });
    const api = await person({ role: 'admin', project: 'lab' });

    const made = [
      await api.createToken({ name: 'guest', role: 'admin', personal: true }),
      await api.saveSoul({ yaml: 'name: coder\npurpose: Code in the lab.' }),
      await api.cloneSoul({ source: 'writer', name: 'poet' }),
      await api.createAgent({ name: 'guest', soul: 'coder' }),
      await api.createTask({ title: 'Tidy up', status: 'planned' }),
    ];

    expect(made).toMatchObject(made.map(() => ({ project_id })));
    expect(await owner.getSoul({ name: 'coder' })).toMatchObject({ source: 'builtin' });
  });
});

test('an agent that may not create projects finds nothing of another project', async () => {
  const { api, agent, world } = await populated();
  const capabilities = EVERY_TOOL.capabilities.filter((name) => name !== 'create_project');
  const neighbour = await agent('neighbour-orchestrator', { ...EVERY_TOOL, capabilities });
  const calls = toolCases(world).filter(({ name }) => name !== 'create_project');

  const results = await useTools(api, neighbour.id, ...calls);

  expect(calls.map(({ name }, i) => [name, results[i].error?.code ?? 'done'])).toEqual(
    calls.map(({ name, args }) => [name, outsiderOutcome(world, args)]),
  );
  expect(results.filter((result) => !result.error && mentions(world, result))).toEqual([]);
});

describe('a private chat', () => privateChatTests(newTenant));
