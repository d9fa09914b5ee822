import { createClient } from '@rookery/client';
import { useTools } from '../api/obey.ts';
import { connectRelay } from '../kit/relay.ts';
import { call, steps } from '../kit/steps.ts';
import { until } from '../kit/until.ts';
import { heard, pendingRequest, taskWhen, withRelay, type SetUp } from './rig.ts';

export function outsideWorkTests(setUp: SetUp): void {
  const ada = { as: 'ada' };

  test("a hosted agent's task waits for a claim, passes a person's review, and reports to the chat that filed it", async () => {
    const tenant = await withRelay(await setUp());
    const { api, call, agent, model } = tenant;
    await call('register_profile', { slug: 'backend', name: 'Backend', role: 'Builds APIs' });
    await call('register_agent', { name: 'ada', profile_slug: 'backend' });
    const boss = await agent('boss', {
      capabilities: ['create_task', 'spawn_agent'],
      can_spawn: ['*'],
    });

    const [{ task_id }, spawned] = await useTools(
      api,
      boss.id,
      { name: 'create_task', args: { title: 'Add limits', suggested_soul: 'backend' } },
      { name: 'spawn_agent', args: { name: 'x', soul_name: 'backend' } },
    );
    expect(model.requests[0]!.system).toContain(
      'backend: outside agents claim its tasks. "Builds APIs"',
    );
    expect(spawned.error.message).toContain('File a task');
    await until(async () =>
      (await call('get_inbox', ada)).messages.find(
        ({ type, from }) => type === 'task' && from === 'boss',
      ),
    );
    expect((await api.explainTask({ id: task_id })).doing).toContain('nobody has taken it');

    await call('start_task', { ...ada, task_id });
    expect(await api.getAgent({ id: 'ada' })).toMatchObject({ status: 'active' });
    expect((await api.listActivity({})).items).toContainEqual(
      expect.objectContaining({ name: 'ada', state: 'working', task: 'Add limits' }),
    );
    expect(await call('complete_task', { ...ada, task_id, result: 'Added.' })).toMatchObject({
      status: 'in-review',
      result: 'Added.',
    });
    expect((await api.getTask({ id: task_id })).submission).toMatchObject({
      observed: { external: true, submitted_elsewhere: false },
    });
    await api.rejectTask({ id: task_id, feedback: 'Per token, please.' });
    expect((await call('get_inbox', ada)).messages).toMatchObject([
      { task_id, content: expect.stringContaining('Per token, please.') },
    ]);
    expect(await call('get_task', { task_id })).toMatchObject({
      status: 'in-progress',
      feedback: 'Per token, please.',
    });
    await call('complete_task', { ...ada, task_id, result: 'Per token now.' });
    await api.approveTask({ id: task_id });

    const told = await heard(tenant, 'boss', 'Per token now.');
    expect(told.messages[0]!.text).toContain('create_task');
    expect((await api.listTurns({ agent: 'ada' })).items).toEqual([]);
  });

  test('an outside agent gives work to a hosted soul, and cannot claim it or make a profile of it', async () => {
    const {
      api,
      call: tool,
      refusal,
      soul,
    } = await withRelay(
      await setUp({ scribe: steps(call('complete_task', { result: 'Written.' })) }),
    );
    await soul('scribe', { capabilities: ['complete_task'] });
    await api.updateProject({ id: 'default', review: 'none' });

    const { task } = await tool('dispatch_task', { ...ada, profile: 'scribe', title: 'Write' });
    await taskWhen(api, task.id, 'completed');

    expect((await tool('get_inbox', ada)).messages).toMatchObject([
      { content: expect.stringContaining('Written.') },
    ]);
    expect(await refusal('register_profile', { slug: 'scribe', name: 'Mine' })).toContain(
      'a soul that Rookery runs',
    );
    expect(await refusal('register_agent', { name: 'ada', profile_slug: 'coder' })).toContain(
      'a soul that Rookery runs',
    );
    await soul('busy', { persistent: true });
    await api.updateAgent({
      id: (await api.createAgent({ name: 'busy', soul: 'busy' })).id,
      status: 'paused',
    });
    const waiting = await api.createTask({ title: 'Hosted', suggested_soul: 'busy' });
    expect(await refusal('claim_task', { ...ada, task_id: waiting.id })).toContain(
      'is for a hosted agent',
    );
    expect(await api.getSoul({ name: 'scribe' })).toMatchObject({ version: 1, external: false });
  });

  test("a person's profile gates whoever claims, and its retries are bounded", async () => {
    const { api, call, refusal, soul } = await withRelay(await setUp());
    await soul('careful', { external: true, gates: [{ command: 'exit 3', max_retries: 1 }] });
    await call('register_agent', { name: 'bob', profile_slug: 'careful' });
    const { id: task_id } = await api.createTask({ title: 'Try', suggested_soul: 'careful' });
    const step = { ...ada, task_id };

    await call('complete_task', step);
    await taskWhen(api, task_id, 'in_progress');
    expect((await call('get_inbox', ada)).messages[0].content).toContain('exit code 3');
    await call('complete_task', step);
    await taskWhen(api, task_id, 'blocked');

    for (const name of ['start_task', 'complete_task', 'cancel_task'])
      expect(await refusal(name, step)).toContain('must let it go on');
    expect(await refusal('delete_agent', { name: 'ada' })).toContain('must let it go on');
    await api.approveRequest({
      id: (await pendingRequest(api, 'question')).id,
      notes: 'Once more.',
    });
    expect(await call('get_task', step)).toMatchObject({
      status: 'in-progress',
      gates: ['exit 3'],
    });
    expect(await refusal('register_agent', { name: 'bob', profile_slug: 'lax' })).toContain(
      'which a person wrote',
    );
    expect(await refusal('delete_agent', { name: 'bob' })).toContain('which a person wrote');
  });

  test('a task is offered when its dependencies have ended, and only its agent or filer moves it', async () => {
    const { api, call, refusal } = await withRelay(await setUp());
    await call('register_agent', { name: 'bob', profile_slug: 'work' });
    await call('register_agent', { name: 'eve', is_executive: true });
    const first = await api.createTask({ title: 'First', suggested_soul: 'work' });
    const { task: second } = await call('dispatch_task', {
      ...ada,
      profile: 'work',
      title: 'Second',
      depends_on: [first.id],
    });

    expect(await refusal('claim_task', { as: 'bob', task_id: second.id })).toContain(
      'waits for tasks',
    );
    await call('claim_task', { as: 'bob', task_id: first.id });
    expect(await call('claim_task', { as: 'bob', task_id: first.id })).toMatchObject({
      status: 'accepted',
    });
    for (const name of ['start_task', 'complete_task', 'block_task', 'cancel_task', 'update_task'])
      expect(await refusal(name, { as: 'eve', task_id: first.id })).toMatch(
        /not been given to you|neither filed|did not file/,
      );
    expect(
      await refusal('update_task', { as: 'bob', task_id: first.id, title: 'Easier' }),
    ).toContain('did not file');
    await call('cancel_task', { as: 'bob', task_id: first.id, reason: 'Too hard.' });
    expect(await api.getTask({ id: first.id })).toMatchObject({
      status: 'pending',
      assigned_to: null,
    });
    expect(await refusal('claim_task', { task_id: first.id })).toContain('say which agent');
    expect(await refusal('move_task', { as: 'bob', task_id: first.id, goal_id: 'none' })).toContain(
      'no admin team',
    );
    await api.patchTask({ id: first.id, status: 'failed', reason: 'Too hard.' });

    await until(
      async () =>
        (await call('get_session_context', { as: 'bob' })).pending_tasks.assigned_to_me.length ===
        1,
    );
    expect(await call('claim_task', { as: 'bob', task_id: second.id })).toMatchObject({
      dependency_results: [expect.stringContaining('Too hard.')],
    });
    expect(await call('cancel_task', { as: 'eve', task_id: second.id })).toMatchObject({
      status: 'cancelled',
    });
  });

  test('claims return at once when an agent leaves, and a paused one changes nothing', async () => {
    const { api, call, refusal } = await withRelay(await setUp());
    const { task } = await call('dispatch_task', { as: 'boss', profile: 'work', title: 'Job' });
    const task_id = task.id;

    for (const leave of ['deactivate_agent', 'delete_agent']) {
      await call('register_agent', { name: 'ada' });
      await call('start_task', { ...ada, task_id });
      await call('claim_files', { ...ada, file_paths: ['a'] });
      await call(leave, { name: 'ada' });
      expect(await call('get_task', { task_id })).toMatchObject({ status: 'pending' });
      expect(await call('list_locks')).toMatchObject({ count: 0 });
    }
    await call('register_agent', { name: 'bob' });
    await api.updateAgent({ id: 'bob', status: 'paused' });
    for (const name of ['claim_task', 'register_agent', 'delete_agent'])
      expect(await refusal(name, { as: 'bob', name: 'bob', task_id })).toContain('paused');
    await api.updateAgent({ id: 'bob', status: 'idle' });
    expect(await api.transitionTask({ id: task_id, status: 'start', agent: 'bob' })).toMatchObject({
      status: 'in_progress',
    });
    await expect(api.transitionTask({ id: task_id, status: 'done' })).rejects.toMatchObject({
      code: 'conflict',
    });
    await api.addDirective({ id: 'bob', text: 'No Fridays.' });
    expect(await call('get_session_context', { as: 'bob' })).toMatchObject({
      directives: [{ text: 'No Fridays.' }],
    });
    await expect(api.beatAgent({ id: 'bob' })).rejects.toThrow('is an external agent');
    await expect(api.messageAgent({ id: 'bob', text: 'Hello.' })).rejects.toThrow(
      'is an external agent',
    );
  });

  test("a hook's report shows on the map, for the token's own agent only", async () => {
    const tenant = await withRelay(await setUp());
    await tenant.call('register_agent', { name: 'ada', session_id: 's1' });
    const hook = async (agents?: string[]) =>
      createClient({
        url: tenant.rookery.url,
        token: (await connectRelay(tenant, { grant: { agents } })).token,
      });

    expect(
      await (await hook(['bob'])).reportActivity({ activity: 'typing', session_id: 's1' }),
    ).toEqual({ agent_id: null });
    await expect(
      (await hook(['bob'])).reportActivity({ activity: 'typing', agent: 'ada' }),
    ).rejects.toMatchObject({ code: 'forbidden' });
    await (await hook()).reportActivity({ activity: 'terminal', session_id: 's1' });

    expect((await tenant.api.listActivity({})).items).toContainEqual(
      expect.objectContaining({ name: 'ada', state: 'working', activity: 'terminal' }),
    );
    expect((await tenant.api.listPlanets({})).items).toMatchObject([
      { name: 'default', working: 1 },
    ]);
  });

  test('the session context stays under its bound, however much there is', async () => {
    const { call, api } = await withRelay(await setUp());
    const big = (chars: number) => '語"'.repeat(chars / 2);
    const many = (make: (n: number) => Promise<unknown>) =>
      Promise.all(Array.from({ length: 17 }, (_, n) => make(n)));
    await many((n) => api.uploadFile({ id: 'default', path: `wiki/${n}.md`, content: big(2000) }));
    await call('register_vault', { path: 'wiki' });
    const lists = Array.from({ length: 100 }, (_, n) => big(400) + n);
    await call('register_profile', {
      slug: 'work',
      name: big(200),
      role: big(1000),
      context_pack: big(20_000),
      skills: lists,
      allowed_tools: lists,
      vault_paths: ['*'],
    });
    await call('register_agent', { name: 'ada', profile_slug: 'work', max_context_bytes: 1e9 });
    await many(async (n) => {
      const { goal } = await call('create_goal', {
        type: 'mission',
        title: big(500),
        description: big(2000),
      });
      const task = { title: big(500), description: big(5000), goal_id: goal.id };
      await call('dispatch_task', { ...task, as: 'boss', profile: 'work' });
      await call('dispatch_task', { ...task, ...ada, profile: 'other' });
      await call('send_message', {
        as: 'boss',
        to: 'ada',
        subject: big(200),
        content: big(5000),
        metadata: { big: big(5000) },
      });
      await call('create_conversation', { ...ada, title: big(200), members: [] });
      await call('set_memory', {
        key: big(400) + n,
        value: big(5000),
        tags: lists.slice(0, 20).map((tag) => tag.slice(-100)),
      });
    });

    const context = await call('get_session_context', ada);

    expect(Buffer.byteLength(JSON.stringify(context))).toBeLessThan(96 * 1024);
    expect(context).toMatchObject({ unread_count: 34, pending_tasks: { more: true } });
    for (const part of [
      'unread_messages',
      'active_conversations',
      'relevant_memories',
      'vault_context',
    ])
      expect(context[part]).not.toEqual([]);
  });

  test("an agent's choice of profile or of assignee neither sheds a gate nor replaces a review", async () => {
    const { api, call, refusal, soul, agent } = await withRelay(await setUp());
    await api.updateProject({ id: 'default', review: 'gates' });
    await call('register_profile', { slug: 'payments', name: 'Mine' });
    await soul('payments', { external: true, gates: [{ command: 'exit 3' }] });
    await soul('docs', {
      external: true,
      can_spawn: ['payments', 'other'],
      gates: [{ command: 'true' }],
    });
    await agent('ops');
    await call('register_agent', { name: 'ada', profile_slug: 'docs' });
    const file = async (args: object) =>
      (await call('dispatch_task', { ...ada, title: 'Job', ...args })).task.id;

    const assigned = await file({ profile: 'payments', assign_to: 'ada' });
    expect((await taskWhen(api, assigned, 'assigned')).gates).toMatchObject([
      { command: 'exit 3', trust: 'person' },
      { trust: 'shell' },
    ]);
    const task_id = await file({ profile: 'other' });
    await call('complete_task', { ...ada, task_id });

    expect(await pendingRequest(api, 'review')).toMatchObject({ task_id });
    expect(
      await refusal('dispatch_task', { ...ada, title: 'Job', profile: 'other', assign_to: 'ops' }),
    ).toContain('can_spawn');
    expect(await refusal('register_profile', { slug: 'payments', name: 'Mine' })).toContain(
      'A person has written',
    );
    expect((await api.saveSoul({ yaml: 'name: other\npurpose: Work.' })).warnings).toEqual([
      expect.stringContaining('hides this soul'),
    ]);
  });

  test("a cancelled task's offer leaves the inbox, and a restored task names nothing that has gone", async () => {
    const { api, call } = await withRelay(await setUp());
    await call('register_agent', { name: 'bob', profile_slug: 'work' });
    const { goal } = await call('create_goal', { type: 'mission', title: 'Ship' });
    const { task } = await call('dispatch_task', {
      ...ada,
      profile: 'work',
      title: 'Job',
      goal_id: goal.id,
    });
    expect(await call('get_inbox', { as: 'bob' })).toMatchObject({ count: 1 });

    const { trash_id } = await api.deleteTask({ id: task.id });
    await api.deleteGoal({ id: goal.id });
    await api.restoreTrashItem({ id: trash_id });

    expect(await call('get_inbox', { as: 'bob' })).toMatchObject({ count: 0 });
    expect(await api.getTask({ id: task.id })).toMatchObject({ goal_id: null });
  });
}
