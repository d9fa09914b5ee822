import { once } from 'node:events';
import type { Script } from '../kit/scripted-model/index.ts';
import { call as tool, steps } from '../kit/steps.ts';
import { send, turnWhen } from '../kit/turns.ts';
import { until } from '../kit/until.ts';
import { inChat } from '../knowledge/rig.ts';
import { chain } from './delegation.ts';
import { heard, pendingRequest, settled, taskWhen, told, type SetUp } from './rig.ts';

export function agentGateTests(setUp: SetUp): void {
  const scribe: Script = (request) =>
    steps(
      tool('complete_task', {
        result: request.lastMessage.includes('Add a title') ? 'With a title.' : 'A draft.',
      }),
    )(request);
  const strict: Script = ({ lastMessage }) =>
    lastMessage.includes('With a title.') ? '**APPROVED**' : 'REJECTED: Add a title.';

  async function gated(qa: Script, gates: object[]) {
    const tenant = await setUp({ scribe, qa });
    await tenant.api.updateProject({ id: 'default', review: 'gates' });
    await tenant.agent('scribe', { capabilities: ['complete_task'] });
    await tenant.soul('qa', {
      capabilities: ['create_task', 'delegate'],
      gates: [{ agent: 'qa' }],
    });
    const { id } = await tenant.api.createTask({ title: 'Write', assign_to: 'scribe', gates });
    return { ...tenant, id };
  }

  test('a rejection returns the work with its feedback, and earlier gates run once an attempt', async () => {
    const tenant = await gated(strict, [
      { type: 'command', command: 'echo ran >> gate.log' },
      { type: 'agent', agent: 'qa', criteria: 'It has a title.' },
      { type: 'command', command: 'echo after >> gate.log' },
    ]);
    const { api, id } = tenant;

    const { submission } = await taskWhen(api, id, 'completed');

    expect(submission).toMatchObject({
      attempt: 2,
      gate_results: [
        {},
        { agent: 'qa', status: 'passed', output: '**APPROVED**' },
        { status: 'passed' },
      ],
    });
    expect(
      Buffer.from(await api.downloadFile({ id: 'default', path: 'gate.log' })).toString(),
    ).toBe('ran\nran\nafter\n');
    expect((await heard(tenant, 'qa', 'It passes if: It has a title.')).messages).toHaveLength(1);
    await heard(tenant, 'scribe', 'The reviewer qa says:\nREJECTED: Add a title.');
    await settled(api);
    expect((await api.listAgents({ soul: 'qa' })).items).toMatchObject([
      { status: 'terminated' },
      { status: 'terminated' },
    ]);
    expect((await api.explainTask({ id })).spending.model_calls).toBe(tenant.model.requests.length);
  });

  test('the rounds are bounded, and then a person is asked', async () => {
    const { api, id } = await gated(
      () => 'REJECTED: No.',
      [{ type: 'agent', agent: 'qa', max_retries: 1 }],
    );

    await taskWhen(api, id, 'blocked');

    expect((await api.listTurns({ cause: 'review' })).items).toHaveLength(2);
  });

  test.each([
    ['an unclear verdict', () => 'It is not APPROVED yet.', 'qa', 'no clear verdict'],
    ['a review that fails', () => ({ status: 400, message: 'Bad.' }), 'qa', 'ended early'],
    ['a reviewer that did the work', () => 'APPROVED', 'scribe', 'its own work'],
  ])('%s leaves it to a person', async (_, qa, agent, why) => {
    const { api, id } = await gated(qa, [{ type: 'agent', agent }]);

    await pendingRequest(api, 'review');

    expect((await api.getTask({ id })).submission!.gate_results).toMatchObject([
      { status: 'not_run', output: expect.stringContaining(why) },
    ]);
  });

  test('a reviewer starts no work, so no review needs a review', async () => {
    const qa = steps(
      tool('create_task', { title: 'Check', suggested_soul: 'qa' }),
      ({ results }) => `APPROVED ${results[0].error.message}`,
    );
    const { api, id } = await gated(qa, [{ type: 'agent', agent: 'qa' }]);

    expect((await taskWhen(api, id, 'completed')).submission!.gate_results[0]!.output).toContain(
      'A review starts no work',
    );
    expect((await api.listTasks({})).items).toHaveLength(1);
  });

  test('cancelling a task stops its review', async () => {
    const tenant = await gated(
      ({ signal }) => once(signal, 'abort').then(() => ''),
      [{ type: 'agent', agent: 'qa' }],
    );
    const { signal } = await heard(tenant, 'qa', 'A draft.');
    expect((await tenant.api.explainTask({ id: tenant.id })).doing).toMatch(/qa-\w+ reviews it/);

    await tenant.api.patchTask({ id: tenant.id, status: 'cancelled' });

    await until(() => signal.aborted);
    expect((await tenant.api.listRequests({ status: 'pending' })).items).toEqual([]);
  });

  test("an agent's own choice of reviewer completes nothing under review: gates", async () => {
    const { api, agent } = await setUp({ scribe, pal: () => 'APPROVED' });
    await api.updateProject({ id: 'default', review: 'gates' });
    await Promise.all([
      agent('scribe', { capabilities: ['complete_task'] }),
      agent('pal'),
      agent('boss', { capabilities: ['create_task'] }),
    ]);
    const file = (reviewer: string) =>
      inChat(api, 'boss', 'create_task', {
        title: 'Write',
        assign_to: 'scribe',
        gates: [{ type: 'agent', agent: reviewer }],
      });

    expect((await file('coder')).error.message).toContain('no hosted agent "coder"');
    const { task_id } = await file('pal');

    expect(await pendingRequest(api, 'review')).toMatchObject({ task_id });
  });

  test.each([
    [3, { status: 'completed', result: 'With a title.', rounds: 2 }],
    [
      1,
      {
        status: 'failed',
        result: 'A draft.',
        rounds: 1,
        error: expect.stringContaining('Add a title.'),
        message: expect.stringContaining('not accepted'),
      },
    ],
  ])('an evaluate loop of %i rounds gives its last attempt', async (max_rounds, outcome) => {
    const tenant = await setUp({
      poet: ({ lastMessage }) =>
        lastMessage.includes('Add a title') ? 'With a title.' : 'A draft.',
      qa: strict,
    });
    const { api } = tenant;
    await chain(tenant, ['boss', 'poet']);
    await tenant.agent('qa');
    const args = {
      generator: 'poet',
      evaluator: 'qa',
      task: 'A poem.',
      pass_criteria: 'Has a title.',
      max_rounds,
    };
    expect((await inChat(api, 'boss', 'evaluate_loop', args)).error.message).toContain(
      'No link lets you give work to qa',
    );
    await api.createLink({ source: 'boss', target: 'qa' });

    const { response } = await turnWhen(
      api,
      await send(api, 'boss', told('evaluate_loop', args)),
      'completed',
    );

    expect(JSON.parse(response!)).toMatchObject([outcome]);
    expect((await api.listRequests({})).items).toEqual([]);
  });

  test("a worker cannot stand in for a person's reviewer, and a reviewer edits no file", async () => {
    const qa = steps(
      tool('file_write', { path: 'a', content: 'x' }),
      ({ results }) => `Unsure. ${results[0].error.message}`,
    );
    const worker = steps(
      tool('spawn_agent', { name: 'qa', soul_name: 'pal' }),
      tool('complete_task', { result: 'Done.' }),
    );
    const { api, soul, agent } = await setUp({ qa, worker, pal: () => 'APPROVED' });
    await api.updateProject({ id: 'default', review: 'gates' });
    await soul('qa', { capabilities: ['file_write'] });
    await soul('pal');
    await agent('worker', { capabilities: ['complete_task', 'spawn_agent'], can_spawn: ['pal'] });

    const { id } = await api.createTask({
      title: 'Job',
      assign_to: 'worker',
      gates: [{ type: 'agent', agent: 'qa' }],
    });

    await pendingRequest(api, 'review');
    expect((await api.getTask({ id })).submission!.gate_results[0]!.output).toContain(
      'A review changes no file',
    );
  });
}
