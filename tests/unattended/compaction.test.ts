import { all } from '@rookery/client';
import { call } from '../kit/steps.ts';
import { startRig } from './rig.ts';

const isSummary = ({ system }) => system.startsWith('You summarize');
const tokens = ({ raw }) => raw.length / 4;
const messageTokens = ({ body }) => JSON.stringify(body.messages).length / 4;
const padding = (n) => `${n} `.repeat(300);

test('a long thread stays within its budget, keeps its recent messages, and stays readable whole', async () => {
  const { api, model, agent } = await startRig((r) =>
    isSummary(r) ? 'The gist so far.' : 'Noted.',
  );
  await agent('scribe', { context_budget: 6000 });

  let answer;
  for (let n = 0; n < 40; n++) answer = await api.messageAgent({ id: 'scribe', text: padding(n) });

  expect(Math.max(...model.requests.map(tokens))).toBeLessThan(6000);
  const summaries = model.requests.filter(isSummary);
  expect(summaries.length).toBeGreaterThan(2);
  expect(summaries.length).toBeLessThan(20);
  expect(summaries.at(-1).lastMessage).toContain('The gist so far.');
  const { messages, raw } = model.requests.at(-1);
  expect(messages[0].text).toContain('The gist so far.');
  expect([raw.includes(padding(38)), raw.includes(padding(0))]).toEqual([true, false]);
  expect(await all((cursor) => api.listJournal({ id: answer.thread_id, cursor }))).toHaveLength(80);
});

test('a long turn is compacted in its middle, and keeps its request and its count of rounds', async () => {
  let round = 0;
  const write = (key) => ({ name: 'write_memory', args: { key, value: padding(round) } });
  const { api, model, agent } = await startRig((r) =>
    isSummary(r) ? 'So far so good.' : { calls: [write(`a${++round}`), write(`b${round}`)] },
  );
  await agent('worker', { context_budget: 6000, max_tool_iterations: 15 });

  const { error } = await api.messageAgent({ id: 'worker', text: 'Fill the shelves.' });

  expect(error).toContain('limit of 15 tool rounds');
  expect(model.requests.filter(isSummary).length).toBeGreaterThan(1);
  expect(model.requests.at(-1).lastMessage).toMatch(/Fill the shelves\.$/);
  expect(Math.max(...model.requests.map(tokens))).toBeLessThan(6000);
});

test('a "too long" from the provider compacts the thread, and the turn goes on', async () => {
  const tooLong = { status: 400, message: 'prompt is too long: 9000 tokens > 3000 maximum' };
  const { api, model, agent } = await startRig((r) =>
    messageTokens(r) > 2000 ? tooLong : 'Fine.',
  );
  await agent('optimist');

  for (let n = 0; n < 20; n++) {
    expect(await api.messageAgent({ id: 'optimist', text: padding(n) })).toMatchObject({
      response: 'Fine.',
    });
  }
  expect(model.requests.some(isSummary)).toBe(true);
});

test('a message that is too long by itself fails its turn, and does not break the thread', async () => {
  const tooLong = { status: 400, message: 'prompt is too long: 9000 tokens > 3000 maximum' };
  const { api, agent } = await startRig((r) => (messageTokens(r) > 2000 ? tooLong : 'Fine.'));
  await agent('optimist');

  expect(await api.messageAgent({ id: 'optimist', text: padding(1).repeat(40) })).toMatchObject({
    status: 'failed',
  });
  expect(await api.messageAgent({ id: 'optimist', text: 'Short.' })).toMatchObject({
    response: 'Fine.',
  });
});

test('a summary that stalls or fails breaks nothing, and the thread still stays within its budget', async () => {
  let n = 0;
  const stalls = [{ text: 'The gi', hold: new Promise(() => {}) }];
  const { api, model, agent } = await startRig(
    (r) => {
      if (isSummary(r)) return stalls.pop() ?? { status: 400 };
      return r.round === 0 ? call('write_memory', { key: 'k', value: padding(n) }) : 'Noted.';
    },
    { ROOKERY_MODEL_STALL_SECONDS: '2' },
  );
  await agent('scribe', { context_budget: 6000 });

  for (; n < 20; n++) {
    expect(await api.messageAgent({ id: 'scribe', text: padding(n) })).toMatchObject({
      response: 'Noted.',
    });
  }
  expect(stalls).toEqual([]);
  expect(Math.max(...model.requests.map(tokens))).toBeLessThan(6000);
});

test("a long request that a compaction had to keep does not outlive its turn's end", async () => {
  let limit = Infinity;
  const tooLong = { status: 400, message: 'prompt is too long: 9000 tokens > 3000 maximum' };
  const { api, model, agent } = await startRig((r) => {
    if (messageTokens(r) > limit) return tooLong;
    if (isSummary(r) || model.requests.some(isSummary)) return 'Fine.';
    return call('write_memory', { key: `k${r.round}`, value: padding(r.round) });
  });
  await agent('reader', { context_budget: 20_000 });
  await api.messageAgent({ id: 'reader', text: padding(1).repeat(30) });
  expect(model.requests.at(-1).raw).toContain(padding(1).repeat(30));

  limit = 3000;

  expect(await api.messageAgent({ id: 'reader', text: 'Next.' })).toMatchObject({
    response: 'Fine.',
  });
});

test('after a compaction, a reservation does not lean on the count of text that is gone', async () => {
  const usage = { input_tokens: 100, output_tokens: 1 };
  const { api, agent, db } = await startRig(() => ({ text: 'Noted.', usage }));
  await agent('scribe', { context_budget: 6000, max_output_tokens: 1 });
  await api.messageAgent({ id: 'scribe', text: 'a'.repeat(9000) });

  await api.messageAgent({ id: 'scribe', text: 'b'.repeat(12_000) });

  const last = await db.modelCall.findFirst({ orderBy: { id: 'desc' } });
  expect(await db.modelCall.count()).toBe(3);
  expect(last.reserved_tokens).toBeGreaterThan(12_000);
});
