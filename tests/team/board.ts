import { call as tool, steps } from '../kit/steps.ts';
import { until } from '../kit/until.ts';
import { inChat } from '../knowledge/rig.ts';
import type { Script } from '../kit/scripted-model/index.ts';
import { heard, pendingRequest, settled, taskWhen, withRelay, type SetUp } from './rig.ts';

export function boardTests(setUp: SetUp): void {
  test("a task's briefing shows its goals, whose progress follows the tasks", async () => {
    const tenant = await setUp({ scribe: steps(tool('complete_task', { result: 'Done.' })) });
    const { api, soul, agent } = tenant;
    await soul('scribe', { capabilities: ['complete_task'] });
    await agent('boss', { capabilities: ['goals'] });
    const mission = await api.createGoal({
      type: 'mission',
      title: 'Ship v2',
      description: 'By March.',
    });
    const goal = await inChat(api, 'boss', 'create_goal', {
      type: 'project_goal',
      title: 'Docs',
      parent_goal_id: mission.id,
    });
    const epic = await api.createTask({ title: 'Manual', type: 'epic', goal_id: goal.id });
    const task = await api.createTask({
      title: 'Write',
      parent_task_id: epic.id,
      suggested_soul: 'scribe',
    });
    await api.approveTask({ id: epic.id });

    expect((await heard(tenant, 'scribe', 'Write')).lastMessage).toContain(
      'It serves these goals:\n- mission: Ship v2 (0 of 1 tasks done) By March.\n- project goal: Docs (0 of 1 tasks done)',
    );
    await api.approveRequest({ id: (await pendingRequest(api, 'review')).id });
    expect(await api.archiveTasks({})).toEqual({ archived: 2 });

    expect((await api.getGoalCascade({})).items).toMatchObject([
      { progress: 1, children: [{ done_tasks: 1 }] },
    ]);
    expect((await api.listTasks({})).items).toEqual([]);
    expect((await api.listTasks({ archived: true, goal_id: goal.id })).items).toHaveLength(2);
    await expect(api.deleteGoal({ id: mission.id })).rejects.toThrow('has goals under it');
    await api.deleteGoal({ id: goal.id });
    expect(await api.getTask({ id: task.id })).toMatchObject({ goal_id: mission.id });
  });

  test("hosted members race for a team's task, one works on it, and what it blocked is offered next", async () => {
    const member: Script = (request) => {
      if (request.lastMessage.includes('The task is yours'))
        return steps(tool('team_tasks', { action: 'complete', result: 'Built.' }))(request);
      return steps(tool('team_tasks', { action: 'list' }), ({ results }) =>
        tool('team_tasks', { action: 'claim', task_id: results[0].tasks[0]?.task_id }),
      )(request);
    };
    const { api, agent, model } = await setUp({ ann: member, ben: member });
    await api.updateProject({ id: 'default', review: 'none' });
    await api.createTeam({ name: 'web' });
    for (const name of ['lead', 'ann', 'ben', 'obi']) {
      await agent(name, { capabilities: ['team_tasks'] });
      await api.setTeamMember({
        id: 'web',
        agent: name,
        role: name === 'obi' ? 'observer' : 'member',
      });
    }
    await api.pauseWork({ project: 'default' });
    const first = await api.createTask({ title: 'Build', team: 'web' });
    await until(async () => (await api.getTask({ id: first.id })).status_reason);
    await expect(api.deleteTeam({ id: 'web' })).rejects.toThrow('wait for the team');
    await api.resumeWork({ project: 'default' });
    await taskWhen(api, first.id, 'completed');

    const second = await inChat(api, 'lead', 'team_tasks', {
      action: 'create',
      subject: 'Polish',
      blocked_by: [first.id],
    });

    await taskWhen(api, second.task_id, 'completed');
    await settled(api);
    expect((await api.listTurns({ cause: 'assignment' })).items).toHaveLength(2);
    expect(model.requests.filter(({ system }) => system.includes('You are obi'))).toEqual([]);
    expect(
      await inChat(api, 'lead', 'team_tasks', { action: 'search', query: 'built' }),
    ).toMatchObject({ tasks: [{ subject: 'Build' }, { subject: 'Polish' }] });
    expect(
      (await inChat(api, 'obi', 'team_tasks', { action: 'create', subject: 'Mine' })).error.code,
    ).toBe('forbidden');
    expect((await inChat(api, 'lead', 'team_tasks', { action: 'claim' })).error.message).toBe(
      'task_id: is required for this action.',
    );
  });

  test("an outside member claims a team's task, and a stranger does not", async () => {
    const { api, call, refusal } = await withRelay(await setUp());
    await call('create_team', { name: 'web' });
    await call('add_team_member', { team: 'web', agent: 'ada' });
    const { id: task_id } = await api.createTask({ title: 'Build', team: 'web' });

    await until(
      async () =>
        (await call('get_session_context', { as: 'ada' })).pending_tasks.assigned_to_me.length ===
        1,
    );

    expect(await refusal('claim_task', { as: 'eve', task_id })).toContain('members of its team');
    expect(await call('claim_task', { as: 'ada', task_id })).toMatchObject({ status: 'accepted' });
  });

  test('a task that waited for a claim is dispatched once a person makes its profile a hosted soul', async () => {
    const { api, call } = await withRelay(await setUp());
    const { task } = await call('dispatch_task', { as: 'ada', profile: 'work', title: 'Job' });

    await api.saveSoul({ yaml: 'name: work\npurpose: Work.', project: 'default' });

    await until(async () => (await api.getTask({ id: task.id })).assigned_to);
    expect((await api.listProfiles({})).items).toEqual([]);
  });

  test('a hosted agent that joins a team hears of the task that waits there', async () => {
    const tenant = await setUp();
    const { api, agent } = tenant;
    await api.createTeam({ name: 'web' });
    const { id } = await api.createTask({ title: 'Build', team: 'web' });
    await until(async () =>
      (await api.explainTask({ id })).unblock.toLowerCase().includes('add an agent to the team'),
    );
    await agent('ann', { capabilities: ['team_tasks'] });

    await api.setTeamMember({ id: 'web', agent: 'ann' });

    expect((await heard(tenant, 'ann', id)).lastMessage).toContain(
      'Work waits on the board of team:web',
    );
  });
}
