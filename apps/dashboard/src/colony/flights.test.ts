import { Flights, MAX_FLIGHTS } from './flights.ts';

const flight = (to: string, start: number) => ({ from: 'a', to, kind: 'message', start }) as const;

test('a storm of mail fills the air only to the limit, and there is room again after it', () => {
  const flights = new Flights();
  for (let at = 1; at <= 1000; at += 1) flights.add(flight(`b${at}`, at));

  expect(flights.since(0)).toHaveLength(MAX_FLIGHTS);
  expect(flights.since(0)[0]).toMatchObject({ to: 'b1' });
  expect(flights.since(1000)).toEqual([]);
  expect(flights.add(flight('b1', 1001))).toBe(true);
});

test('one talkative pair leaves room for the others', () => {
  const flights = new Flights();
  for (let at = 1; at <= 1000; at += 1) flights.add(flight('b', at));

  expect(flights.add(flight('c', 1000))).toBe(true);
});
