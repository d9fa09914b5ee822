import type { Tenant } from '../kit/tenant.ts';
import { settled, told, withRelay, type SetUp } from './rig.ts';

function terminalOf({ rookery, token }: Tenant) {
  return async (args: string[], input?: string) => {
    const { code, stdout, stderr } = await rookery.cli(args, {
      input,
      env: { ROOKERY_TOKEN: token },
    });
    expect({ args, code, stderr }).toMatchObject({ code: 0 });
    return stdout + stderr;
  };
}

export function terminalTests(setUp: SetUp): void {
  test('a person makes a team and a link, writes to the team, and files a task for it', async () => {
    const tenant = await withRelay(await setUp());
    const { api, call, agent } = tenant;
    const run = terminalOf(tenant);
    await agent('qa');
    await call('register_agent', { name: 'ada' });
    const goal = await api.createGoal({ type: 'mission', title: 'Ship\u001b[2J' });

    expect(await run(['teams', 'create', 'Web shop'])).toContain('web-shop');
    await run(['teams', 'add', 'web-shop', 'ada', '--role', 'lead']);
    expect(await run(['teams'])).toMatch(/web-shop +regular +ada \(lead\)/);
    expect(await run(['links', 'add', 'qa', 'ada', '--max', '2'])).toMatch(
      /Linked qa → ada.*qa cannot use it/s,
    );
    const [, id] = /(\w{8}) +qa → ada +0 of 2/.exec(await run(['links']))!;
    expect(await run(['messages', 'send', 'team:web-shop', 'Good', 'morning.'])).toContain(
      'Delivered to 1 agent.',
    );
    expect(await run(['messages'])).toMatch(
      /user to team:web-shop.*read by 0 of 1.*Good morning\./s,
    );
    await run([
      'tasks',
      'create',
      'Build',
      '--team',
      'web-shop',
      '--goal',
      goal.id.slice(0, 8),
      '--reviewer',
      'qa',
    ]);
    expect(await run(['goals'])).toMatch(/^\w{8} Ship\P{Cc}*\(0 of 1 tasks done\)\n$/u);

    const { id: task_id } = (await api.listTasks({})).items[0]!;
    await call('complete_task', { as: 'ada', task_id, result: 'Built.' });
    expect(await run(['tasks', 'show', task_id])).toContain('an outside agent did the work');
    await run(['links', 'remove', id!]);
    await run(['teams', 'remove', 'web-shop', 'ada']);
    await run(['teams', 'delete', 'web-shop']);
    expect([(await api.listLinks({})).items, (await api.listTeams({})).items]).toEqual([[], []]);
  });

  test('after a handoff the terminal, and a client that sends its whole history, hear the other agent', async () => {
    const tenant = await setUp({ billing: () => 'Billing here.' });
    const { api, agent, http } = tenant;
    for (const name of ['front', 'billing']) await agent(name, { capabilities: ['handoff'] });
    await api.createLink({ source: 'front', target: 'billing' });
    const handOver = told('handoff', { agent: 'billing' });
    await api.messageAgent({ id: 'front', text: handOver });
    await settled(api);

    expect(await terminalOf(tenant)(['chat', 'front'], 'Hello.\n')).toBe('Billing here.\n');

    const messages: object[] = [];
    for (const content of [handOver, 'One.', 'Two.']) {
      messages.push({ role: 'user', content });
      messages.push(
        (await http('POST /v1/chat/completions', { model: 'front', messages })).body.choices[0]
          .message,
      );
    }
    expect([messages[3], messages[5]]).toMatchObject([
      { content: 'Billing here.' },
      { content: 'Billing here.' },
    ]);
  });
}
