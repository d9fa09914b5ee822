import { attempt } from '../api/calls.ts';
import { TestSocket } from '../kit/socket.ts';
import type { Tenant } from '../kit/tenant.ts';
import { until } from '../kit/until.ts';
import { inChat, requestFor, type SetUp } from './rig.ts';

export const SIX = {
  file: 'SOUL.md',
  location: 'personality',
  before: 'Be concise.',
  after: 'Be concise. Lead with the point.',
  reason: 'I was told three times that I bury it.',
  self_after: 'I will open with the answer.',
};

const YAML = `# Our helper.
name: ann
purpose: |
  You help. You help gladly.
personality: Be concise. # Agreed in May.
capabilities:
  - file_read # For the logs.
autostart: false
`;

export function petitionTests(setUp: SetUp): void {
  async function withAnn() {
    const tenant = await setUp();
    await tenant.api.saveSoul({ yaml: YAML });
    await tenant.api.createAgent({ name: 'ann', soul: 'ann' });
    const petition = (fields: object = {}) =>
      inChat(tenant.api, 'ann', 'petition_soul', { ...SIX, ...fields });
    return {
      ...tenant,
      petition,
      id: async (fields?: object) => (await petition(fields)).petition_id as string,
    };
  }
  const told = ({ model }: Pick<Tenant, 'model'>, words: string) =>
    model.nextRequest(({ lastMessage }) => lastMessage.includes(words));

  test('approval makes a version that keeps the comments of the file, tells the agent, and stays on record', async () => {
    const { api, id, model } = await withAnn();
    const petition = await id();
    expect(await id()).toBe(petition);
    expect(await api.getSoul({ name: 'ann' })).toMatchObject({ version: 1 });

    const [request] = (await api.listRequests({ kind: 'petition' })).items;
    await api.approveRequest({ id: request!.id, notes: 'Good idea.' });

    expect(await api.getSoul({ name: 'ann' })).toMatchObject({
      version: 2,
      source: 'petition',
      yaml: YAML.replace(SIX.before, SIX.after),
    });
    const { lastMessage, system } = await told({ model }, 'approved your petition');
    expect([lastMessage.endsWith('Good idea.'), system.includes(SIX.after)]).toEqual([true, true]);
    expect(await api.listPetitions({ status: 'approved' })).toMatchObject({
      total: 1,
      petitions: [
        {
          ...SIX,
          petition_id: petition,
          review_note: 'Good idea.',
          backup_file: expect.stringMatching(/^ann\.v1\./),
        },
      ],
    });
  });

  test('a rejection needs its reason, which the agent is told', async () => {
    const { api, http, id, model } = await withAnn();
    const petition = await id();

    expect(await http(`POST /api/soul/petition/${petition}/reject`, { reason: ' ' })).toMatchObject(
      { status: 422, body: { error: { code: 'reason_required' } } },
    );
    expect(await api.rejectPetition({ id: petition, reason: 'Too broad.' })).toMatchObject({
      ok: true,
      status: 'rejected',
    });

    expect((await told({ model }, 'rejected your petition')).lastMessage).toMatch(/Too broad\.$/);
    expect((await api.listRequests()).items).toEqual([]);
    await expect(api.approvePetition({ id: petition })).rejects.toMatchObject({
      status: 400,
      code: 'not_pending',
    });
  });

  test('a petition that cannot be applied is refused with the cause', async () => {
    const { api, http, petition } = await withAnn();
    await api.saveSoul({ yaml: YAML.replace('Be concise.', 'Be brief.') });
    const cases: [object, string, RegExp][] = [
      [{ reason: '', self_after: undefined }, 'incomplete_petition', /lacks reason, self_after/],
      [{ file: 'coder' }, 'invalid_file', /own soul/],
      [{ location: 'mood' }, 'invalid_input', /Use one of intent, purpose/],
      [{ location: 'name', before: 'ann' }, 'invalid_input', /keeps its name/],
      [{ before: 'Be loud.' }, 'before_text_not_found', /is not in personality.*Be brief\./s],
      [{}, 'before_text_not_found', /outdated.*version 1/],
      [
        { location: '## Your purpose', before: 'You help' },
        'before_text_ambiguous',
        /more than once/,
      ],
      [
        { location: 'network', before: 'false', after: 'sometimes' },
        'unprocessable',
        /no valid soul.*true or false/,
      ],
      [
        { before: 'personality: Be brief.', after: 'personality: x\nnetwork: true' },
        'unprocessable',
        /changes only personality/,
      ],
      [{ before: 'Be brief.', after: 'Be brief.' }, 'unprocessable', /changes nothing/],
    ];

    for (const [fields, code, message] of cases) {
      expect([fields, (await petition(fields)).error]).toEqual([
        fields,
        { code, message: expect.stringMatching(message) },
      ]);
    }
    expect(await http('POST /api/soul/petition', { file: 'ann' })).toMatchObject({
      status: 422,
      body: {
        error: {
          details: { missing_fields: ['location', 'before', 'after', 'reason', 'self_after'] },
        },
      },
    });
    expect(await api.listPetitions()).toMatchObject({ total: 0 });
  });

  test('one that another has outdated is refused at approval, and can still be rejected', async () => {
    const { api, id } = await withAnn();
    const [first, second] = [await id({ after: 'Be terse.' }), await id({ after: 'Be chatty.' })];
    await api.approvePetition({ id: first });

    await expect(api.approvePetition({ id: second })).rejects.toMatchObject({
      status: 409,
      code: 'before_text_not_found',
      details: { cause: 'outdated' },
    });

    await api.rejectPetition({ id: second, reason: 'Overtaken.' });
    expect(await api.getSoul({ name: 'ann' })).toMatchObject({
      version: 2,
      personality: 'Be terse.',
    });
  });

  test("one that widens is marked, and needs an admin, by every route and also as an operator's own edit", async () => {
    const { api, id, person } = await withAnn();
    const operator = await person();
    const wide = await id({
      location: 'capabilities',
      before: 'file_read',
      after: 'file_read, shell_exec',
    });
    const narrow = await id({ location: 'capabilities', before: 'file_read', after: '(none)' });
    const { request_id, widens } = await api.getPetition({ id: wide });

    expect(widens).toEqual(['It gains the capability shell_exec.']);
    expect((await api.getRequest({ id: request_id })).title).toMatch(/^WIDENS CAPABILITIES/);
    for (const tried of [
      () => operator.approvePetition({ id: wide }),
      () => operator.approveRequest({ id: request_id }),
      () => operator.approvePetition({ id: narrow, after: 'browser' }),
    ]) {
      await expect(tried()).rejects.toThrow(/for an admin/);
    }
    expect(await api.getRequest({ id: request_id })).toMatchObject({ status: 'pending' });

    const { backup_file } = await operator.approvePetition({ id: narrow });
    await expect(operator.rollbackSoul({ backup_file: backup_file! })).rejects.toThrow(
      /for an admin/,
    );
    await api.rollbackSoul({ backup_file: backup_file! });
    await api.approvePetition({ id: wide });
    expect(await api.getSoul({ name: 'ann' })).toMatchObject({
      capabilities: ['file_read', 'shell_exec'],
    });
  });

  test("a token that is limited to a project cannot change the tenant's soul", async () => {
    const { id, person } = await withAnn();
    const limited = await person({ role: 'admin', project: 'default' });

    await expect(limited.approvePetition({ id: await id() })).rejects.toThrow(/for every project/);
  });

  test('an operator cannot change a soul by approving a petition of their own', async () => {
    const operator = await (await withAnn()).person();
    const { petition_id: id } = await operator.createPetition({ ...SIX, file: 'ann' });

    await expect(operator.approvePetition({ id })).rejects.toThrow(/your own/);
  });

  test('no agent and no token of one decides a petition, by any route', async () => {
    const { api, person, rookery } = await withAnn();
    const program = await person({ role: 'agent', agents: ['ann'] });
    const { petition_id: id } = await program.createPetition(SIX);
    const { request_id } = await api.getPetition({ id });
    const attempts = {
      approve_petition: { id },
      reject_petition: { id, reason: 'No.' },
      approve_request: { id: request_id },
      reject_request: { id: request_id, feedback: 'No.' },
      settle_soul_conflict: { id: request_id, keep: 'file' },
      rollback_soul: { backup_file: 'x' },
      save_soul: { yaml: YAML },
    };
    const socket = new TestSocket(rookery.url);
    await socket.ask('connect', { token: program.token });

    for (const [name, input] of Object.entries(attempts)) {
      expect([name, (await attempt(program, name, input)).outcome]).toEqual([name, 'forbidden']);
      expect([name, (await socket.ask(name, input)).ok]).toEqual([name, false]);
      expect([name, (await inChat(api, 'ann', name, input)).error.code]).toEqual([
        name,
        'not_found',
      ]);
    }

    socket.ws.close();
    expect(await program.getPetition({ id })).toMatchObject({ status: 'pending', soul: 'ann' });
    expect(await (await person({ role: 'agent' })).listPetitions()).toMatchObject({ total: 0 });
  });

  test('of many approvals at once, one applies', async () => {
    const { api, id } = await withAnn();
    const petition = await id();
    const { request_id } = await api.getPetition({ id: petition });

    const outcomes = await Promise.allSettled(
      Array.from({ length: 10 }, (_, n) =>
        n % 2 ? api.approvePetition({ id: petition }) : api.approveRequest({ id: request_id }),
      ),
    );

    expect(outcomes.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
    expect(await api.getSoul({ name: 'ann' })).toMatchObject({
      version: 2,
      personality: SIX.after,
    });
  });

  test('a rollback can itself be rolled back', async () => {
    const { api, id, model } = await withAnn();
    const petition = await id();
    const { backup_file } = await api.approvePetition({ id: petition });

    const { pre_rollback_backup } = await api.rollbackSoul({ backup_file: backup_file! });
    await told({ model }, 'rolled back the change');
    expect(await api.getPetition({ id: petition })).toMatchObject({
      status: 'approved',
      rolled_back_by: expect.any(String),
    });
    await expect(api.rollbackSoul({ backup_file: backup_file! })).rejects.toThrow(/already reads/);
    await expect(api.rollbackSoul({ backup_file: '../../etc/passwd' })).rejects.toMatchObject({
      status: 404,
    });

    await api.rollbackSoul({ backup_file: pre_rollback_backup });
    expect(await api.getSoul({ name: 'ann' })).toMatchObject({
      version: 4,
      personality: SIX.after,
    });
    expect(await api.getPetition({ id: petition })).toMatchObject({ rolled_back_at: null });
  });

  test("a rehearsal runs no tool, changes no transcript, is paid for, and leaves out another's chat", async () => {
    const tenant = await withAnn();
    const { api, model } = tenant;
    await inChat(api, 'ann', 'write_memory', { key: 'count', value: 1 });
    await api.archiveMemory({ id: (await api.listAllMemories()).items[0]!.id });
    const id = await tenant.id();
    await requestFor({ api: await tenant.person(), model }, 'ann', 'My private matter.');
    const [thread] = (await api.listThreads({ id: 'ann' })).items;
    const journal = await api.listJournal({ id: thread!.id });
    const sent = model.requests.length;

    const { items } = await api.rehearsePetition({ id, turns: 5 });

    expect(
      items.map((turn) => [turn.old.tool_calls[0]!.name, turn.new!.tool_calls[0]!.name]),
    ).toEqual([
      ['petition_soul', 'petition_soul'],
      ['write_memory', 'write_memory'],
    ]);
    const replays = model.requests.slice(sent);
    const originals = replays.map((replay) =>
      model.requests.find((r) => r.lastMessage === replay.lastMessage)!,
    );
    expect(replays.map(({ system, messages, tools }) => ({ system, messages, tools }))).toEqual(
      originals.map(({ system, messages, tools }) => ({
        system: system.replace(SIX.before, SIX.after),
        messages,
        tools,
      })),
    );
    expect([
      await api.listJournal({ id: thread!.id }),
      (await api.listAllMemories()).items,
    ]).toEqual([journal, []]);
    const calls = (await api.listModelCalls()).items.filter(
      ({ purpose }) => purpose === 'rehearsal',
    );
    expect(calls.map(({ status, cost_usd }) => [status, cost_usd! > 0])).toEqual(
      Array(2).fill(['settled', true]),
    );

    await api.setBudget({ scope: 'agent', target: 'ann', period: 'total', max_tokens: 1 });
    expect((await api.rehearsePetition({ id })).items[0]).toMatchObject({
      new: null,
      error: expect.stringMatching(/budget/),
    });
    expect(model.requests).toHaveLength(sent + 2);
  });

  test('an agent cannot fill the inbox', async () => {
    const { api, petition } = await withAnn();

    for (let n = 0; n < 5; n += 1) await petition({ after: `Be ${n}.` });

    expect((await petition()).error.code).toBe('conflict');
    await until(async () => (await api.countRequests()).petition === 5);
  });

  test('to unset can_spawn widens, since tasks may then start any soul', async () => {
    const { api, petition } = await withAnn();
    await api.saveSoul({ yaml: `${YAML}can_spawn: [coder, writer]\n` });
    const change = { location: 'can_spawn', before: 'coder\nwriter' };

    const [unset, fewer] = [
      await petition({ ...change, after: '(none)' }),
      await petition({ ...change, after: 'coder' }),
    ];

    expect([unset.widens, fewer.widens]).toEqual([[expect.stringMatching(/^can_spawn/)], []]);
  });
}
