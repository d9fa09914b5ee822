import { button, choose, dialog, field, gone, goTo, sees, submitDialog } from './clicks.ts';
import { SUBMITS, WORKER } from './inbox.ts';
import type { Open } from './working.test.ts';

export function goalTests(open: Open): void {
  test('a goal is set, follows its task, and is changed, paused, completed and deleted', async () => {
    const { api, agent, page } = await open(SUBMITS);
    await agent('worker', WORKER);
    const row = (title: string) => page.getByRole('listitem').filter({ hasText: title });
    await goTo(page, 'Goals');
    await button(page, 'New goal').click();
    await submitDialog(page, 'Create the goal', { Title: 'Open the tea room' });
    await choose(page, 'Actions for Open the tea room', 'Add a goal under it');
    await submitDialog(page, 'Create the goal', { Title: 'Menu', 'Owner, if you like': 'worker' });

    await row('Menu').getByRole('link').click();
    await button(page, 'New task').click();
    await submitDialog(page, 'Create the task', { Title: 'Brew', Agent: 'worker' });
    await sees(page.getByRole('table', { name: 'Its own tasks' }), 'In review');
    await goTo(page, 'Goals');
    await sees(row('Open the tea room'), '0 of 1 done');
    const { id } = (await api.listTasks()).items[0]!;
    await api.approveTask({ id });
    await sees(row('Open the tea room'), '1 of 1 done');

    await choose(page, 'Actions for Menu', 'Edit');
    await submitDialog(page, 'Save', { Title: 'Winter menu' });
    await choose(page, 'Actions for Winter menu', 'Pause');
    await sees(row('Winter menu'), 'Paused');
    await choose(page, 'Actions for Winter menu', 'Resume');
    await gone(row('Paused'));
    await choose(page, 'Actions for Winter menu', 'Complete');
    await sees(row('Winter menu'), 'Completed');
    const [goal, mission] = (await api.listGoals()).items;
    expect(goal).toMatchObject({ parent_goal_id: mission!.id, owner_agent: 'worker' });

    await row('Winter menu').getByRole('link').click();
    await page.getByRole('heading', { name: 'Winter menu' }).waitFor();
    await choose(page, 'Actions for Winter menu', 'Delete');
    await submitDialog(page, 'Delete the goal');
    await page.getByRole('heading', { name: 'Goals', level: 1 }).waitFor();
    expect(await api.getTask({ id })).toMatchObject({ goal_id: mission!.id });
  });

  test('a board narrows the tasks, and is archived and deleted without losing one', async () => {
    const { api, page } = await open();
    const team = await api.createTeam({ name: 'Kitchen' });
    const goal = await api.createGoal({ type: 'mission', title: 'Open' });
    const other = await api.createTask({ title: 'Elsewhere', status: 'planned' });
    await api.patchTask({ id: other.id, status: 'cancelled' });
    const card = (title: string) => page.getByRole('listitem').filter({ hasText: title });
    await goTo(page, 'Tasks');
    await card('Elsewhere').waitFor();

    await choose(page, 'Boards and archive', 'New board');
    await submitDialog(page, 'Create the board', { Name: 'Sprint 1' });
    await gone(card('Elsewhere'));
    await button(page, 'New task').click();
    await submitDialog(page, 'Create the task', { Title: 'Sweep', Goal: 'Open', Team: 'Kitchen' });
    await sees(card('Sweep'), 'Unclaimed');
    const board = (await api.listBoards()).items[0]!;
    const sweep = (await api.listTasks({ board_id: board.id })).items[0]!;
    expect(sweep).toMatchObject({ goal_id: goal.id, team_id: team.id });

    await api.patchTask({ id: sweep.id, status: 'cancelled' });
    await choose(page, 'Boards and archive', 'Archive ended tasks');
    await submitDialog(page, 'Archive');
    await sees(page, '1 task archived.');
    await gone(card('Sweep'));
    await field(page, 'Show').selectOption('Archived');
    await card('Sweep').getByRole('link').click();
    for (const name of ['Open', 'Kitchen']) await sees(page.getByRole('definition'), name);
    await choose(page, 'More actions', 'Change the goal or board');
    await submitDialog(page, 'Save', { Goal: 'None' });
    expect(await api.getTask({ id: sweep.id })).toMatchObject({
      goal_id: null,
      board_id: board.id,
    });

    await page.getByRole('link', { name: 'Sprint 1' }).click();
    await choose(page, 'Boards and archive', 'Archive this board');
    await submitDialog(page, 'Archive the board');
    await card('Elsewhere').waitFor();
    await field(page, 'Board to show').selectOption('Sprint 1 (archived)');
    await choose(page, 'Boards and archive', 'Delete this board');
    await submitDialog(page, 'Delete the board');
    await gone(field(page, 'Board to show'));
    expect(await api.getTask({ id: sweep.id })).toMatchObject({ board_id: null });
  });

  test('editing a task keeps its reviewer, its goal and its archived board', async () => {
    const { api, agent, page, visit } = await open();
    await agent('qa');
    const review = { type: 'agent', agent: 'qa', criteria: 'Hot.', max_retries: 7 } as const;
    const place = {
      goal_id: (await api.createGoal({ type: 'mission', title: 'Open' })).id,
      board_id: (await api.createBoard({ name: 'Old' })).id,
    };
    const { id } = await api.createTask({
      ...{ title: 'Brew', status: 'planned', ...place },
      gates: [{ type: 'command', command: 'true' }, review],
    });
    await api.archiveBoard({ id: place.board_id });
    await visit(`/tasks/${id}`);
    await sees(page, 'Review by qa: Hot.');

    await button(page, 'Edit').click();
    await button(dialog(page), 'Remove gate 1').click();
    await button(dialog(page), 'Add a reviewer').click();
    await button(dialog(page), 'Add a command').click();
    await submitDialog(page, 'Save', { 'Reviewer of gate 2': 'writer', 'Gate 3': 'test -d .' });
    await sees(page, 'Review by writer');
    expect(await api.getTask({ id })).toMatchObject({
      ...place,
      gates: [review, { type: 'agent', agent: 'writer' }, { command: 'test -d .' }],
    });

    await button(page, 'Edit').click();
    await submitDialog(page, 'Save', { 'Criteria of gate 1': 'Strong.' });
    expect((await api.getTask({ id })).gates[0]).toMatchObject({ ...review, criteria: 'Strong.' });
  });
}
