import { SpendMeter } from './spend.ts';

const tokens = (input_tokens: number) => ({
  input_tokens,
  output_tokens: 0,
  cache_read_tokens: 0,
  cache_write_tokens: 0,
});
const reply = { type: 'assistant', message: { id: 'a', usage: { input_tokens: 300 } } };
const result = (total_cost_usd: number, inputTokens: number) => ({
  type: 'result',
  total_cost_usd,
  modelUsage: { any: { inputTokens } },
});

test.each([
  ["a total that includes the session's earlier runs", [reply, reply, result(4, 400)], 3, 300],
  ['a total of this run alone', [reply, result(3, 300)], 3, 300],
  ['no total after a reply', [reply, reply], undefined, 300],
  ["a crash's zeros after a reply", [reply, result(0, 0)], undefined, 300],
  ['no reply', [result(0, 0)], 0, 0],
])("a resumed run's own spend, from %s", (_, events, usd, input) => {
  const meter = new SpendMeter({ usd: 1, usage: tokens(100) });

  for (const event of events) meter.take(event);

  expect(meter.own).toEqual({ usd, usage: tokens(input) });
});
