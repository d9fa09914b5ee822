import { randomUUID } from 'node:crypto';
import { query } from '../api/snapshot.ts';
import { watch } from '../api/watch.ts';
import { connectRelay } from '../kit/relay.ts';
import { sharedRookery } from '../kit/tenant.ts';
import { until } from '../kit/until.ts';

const setUp = sharedRookery();

async function prepare() {
  const tenant = await setUp();
  const dev = await tenant.person({ role: 'agent', agents: ['dev'] });
  const { agent_id } = await dev.startSatellite({ profile: 'backend' });
  const { call } = await connectRelay(tenant, { query: { agent: 'boss' } });
  return {
    ...{ ...tenant, dev, agent_id, call },
    mail: (as = 'boss') => call('send_message', { as, to: 'dev', subject: 'Hi', content: 'Hi.' }),
    kinds: async () => (await dev.waitForWork({ wait_seconds: 0 })).items.map(({ kind }) => kind),
  };
}

const newRun = () => ({ key: randomUUID(), machine: 'zeus', prompt: 'Work.' });
const line = (at: number) => ({ at, kind: 'text', text: `Line ${at}` }) as const;

describe('waiting for work', () => {
  test('ends with the first work that was not seen, and is no sign of life', async () => {
    const tenant = await prepare();
    const { dev, api, mail, agent_id } = tenant;
    await query(tenant, `UPDATE agents SET last_seen_at = '2020-01-01Z' WHERE id = '${agent_id}'`);
    await mail();
    const seen = (await dev.waitForWork()).items.map(({ key }) => key);
    expect(await dev.waitForWork({ seen, wait_seconds: 1 })).toMatchObject({ items: [] });

    const waiting = dev.waitForWork({ seen, wait_seconds: 50 });
    await mail();

    const { items } = await waiting;
    expect(items).toEqual([{ kind: 'mail', key: expect.not.stringContaining(seen[0]!) }]);
    await dev.startSatellite({ profile: 'backend' });
    expect((await api.getAgent({ id: 'dev' })).last_seen_at).toMatch(/^2020/);
  });

  test("counts a task once, and neither another profile's, nor one that is submitted", async () => {
    const { call, kinds } = await prepare();
    await call('dispatch_task', { profile: 'frontend', title: 'Theirs' });
    const { task } = await call('dispatch_task', { profile: 'backend', title: 'Ours' });
    expect(await kinds()).toEqual(['offer']);

    await call('claim_task', { as: 'dev', task_id: task.id });
    expect(await kinds()).toEqual(['task']);
    await call('complete_task', { as: 'dev', task_id: task.id });
    expect(await kinds()).toEqual([]);
  });

  test('finds none while the project is paused or the agent deactivated, and fails once it is deleted', async () => {
    const { dev, call, mail, rookery, token } = await prepare();
    const cli = (verb: string) =>
      rookery.cli([verb, '--project', 'default'], { env: { ROOKERY_TOKEN: token } });
    const look = () => dev.waitForWork({ wait_seconds: 0 });
    await mail();

    await cli('pause');
    expect(await look()).toMatchObject({ hold: 'paused', items: [] });
    await cli('resume');
    await call('deactivate_agent', { name: 'dev' });
    await dev.startSatellite({ profile: 'backend' });
    expect(await look()).toMatchObject({ hold: 'deactivated', items: [] });
    await call('delete_agent', { name: 'dev' });
    await expect(look()).rejects.toMatchObject({ code: 'not_found' });
  });
});

describe('a reported run', () => {
  test('keeps each line once and only the last 300, and does not change after its end', async () => {
    const { dev, api, agent_id } = await prepare();
    const stream = await watch(api);
    const run = newRun();
    const first = { ...run, lines: Array.from({ length: 300 }, (_, at) => line(at)) };

    const [{ id }, again] = await Promise.all([dev.reportRun(first), dev.reportRun(first)]);
    await dev.reportRun({
      ...run,
      lines: [line(299), line(300)],
      status: 'completed',
      cost_usd: 90,
    });
    await dev.reportRun({ ...run, lines: [line(301)], cost_usd: 1 });

    const stored = await api.getCodingRun({ id });
    expect(again.id).toBe(id);
    expect(stored).toMatchObject({ status: 'completed', cost_usd: 90, machine: 'zeus', agent_id });
    expect(stored.lines).toEqual([...first.lines.slice(1), line(300)]);
    const statuses = () =>
      stream.events.flatMap(({ type, data }) => (type === 'claude_code_output' ? data.status : []));
    await until(() => statuses().includes('completed'));
    expect(statuses()).toEqual(['running', 'completed']);
    expect(await api.getUsageSummary()).toMatchObject({ model_calls: 0 });
  });

  test("is only ever the token's own agent's, and is bounded", async () => {
    const tenant = await prepare();
    const { dev, api, person } = tenant;
    const other = await person({ role: 'agent', agents: ['other'] });
    await other.startSatellite();
    const run = newRun();
    const { id } = await dev.reportRun(run);

    expect((await other.reportRun({ ...run, status: 'failed' })).id).not.toBe(id);
    await expect(other.reportRun({ ...run, agent: 'dev' })).rejects.toMatchObject({ status: 403 });
    await expect(other.waitForWork({ agent: 'dev' })).rejects.toMatchObject({ status: 403 });
    await expect(api.reportRun({ ...run, agent: 'dev' })).rejects.toMatchObject({ status: 403 });
    await expect(
      dev.reportRun({ ...run, lines: [{ ...line(0), text: 'x'.repeat(2001) }] }),
    ).rejects.toMatchObject({ code: 'invalid_input' });
    expect(await api.getCodingRun({ id })).toMatchObject({ status: 'running' });

    await query(
      tenant,
      `INSERT INTO coding_runs (id, tenant_id, project_id, agent_id, thread_id, call_id, plan, model, prompt)
       SELECT gen_random_uuid(), tenant_id, project_id, agent_id, thread_id, call_id || n, plan, model, prompt
       FROM coding_runs, generate_series(1, 499) n WHERE id = '${id}'`,
    );
    await dev.reportRun(newRun());
    await expect(api.getCodingRun({ id })).rejects.toMatchObject({ code: 'not_found' });
  });

  test('fails when its satellite falls silent, and goes on if that comes back', async () => {
    const tenant = await prepare();
    const { dev, api } = tenant;
    const run = newRun();
    const [{ id }, alive] = [await dev.reportRun(run), await dev.reportRun(newRun())];
    const longAgo = `now() - interval '3 minutes'`;

    await query(tenant, `UPDATE coding_runs SET reported_at = ${longAgo} WHERE id = '${id}'`);

    await until(async () => (await api.getCodingRun({ id })).status === 'failed');
    expect((await api.getCodingRun({ id })).result).toContain('stopped reporting');
    expect(await api.getCodingRun({ id: alive.id })).toMatchObject({ status: 'running' });
    await dev.reportRun(run);
    expect(await api.getCodingRun({ id })).toMatchObject({
      status: 'running',
      result: null,
      ended_at: null,
    });
  });
});
