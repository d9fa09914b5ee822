import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { backtest } from './workspace/backtest.mjs';
import { parsePrices } from './workspace/prices.mjs';
import { brokenRules, parseStrategy } from './workspace/risk.mjs';
import { rsi } from './workspace/rsi.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const CSV = readFileSync(here('workspace/synthetic-prices.csv'), 'utf8');
const PRICES = parsePrices(CSV);
const STRATEGY = {
  rsi_period: 2,
  oversold: 30,
  sell_above: 70,
  max_holding_days: 5,
  position_pct: 50,
  stop_loss_pct: 10,
};

function near(actual, expected) {
  assert.ok(Math.abs(actual - expected) < 1e-6, `${actual} is not ${expected}`);
}

/** The RSI is 0 on day 3 and 50 on day 4, a bounce. Each later bar is [open, high, low, close]. */
function afterBounce(later, { strategy, fee_pct = 0 } = {}) {
  const bars = [...[12, 11, 10, 11].map((price) => Array(4).fill(price)), ...later];
  const prices = new Map([
    ['X', bars.map(([open, high, low, close]) => ({ open, high, low, close }))],
  ]);
  return backtest(prices, { ...STRATEGY, ...strategy }, { cash: 1000, fee_pct });
}

test('the RSI starts from plain means and then smooths as Wilder does', () => {
  // The changes are +3, -3, +6, -3, +3. Gain and loss average 3 and 1, 2 and 5/3, 7/3 and 10/9.
  const values = rsi([10, 13, 10, 16, 13, 16], 3);

  assert.deepEqual(values.slice(0, 3), [null, null, null]);
  near(values[3], 75);
  near(values[4], 600 / 11);
  near(values[5], 2100 / 31);
});

test('the RSI is 100 without a loss, 0 without a gain and 50 without either', () => {
  assert.equal(rsi([1, 2, 3], 2)[2], 100);
  assert.equal(rsi([3, 2, 1], 2)[2], 0);
  assert.equal(rsi([2, 2, 2], 2)[2], 50);
});

test('the RSI of the synthetic prices agrees with exact arithmetic', () => {
  // From Python's fractions, with each average as one weighted sum and not as a recurrence.
  const expected = {
    'FAKE-TECH': { 15: 58.394698, 16: 58.07233, 100: 40.396516, 750: 50.155287 },
    'FAKE-GOLD': { 15: 65.181058, 16: 58.432578, 100: 37.684749, 750: 51.47973 },
  };
  for (const [symbol, days] of Object.entries(expected)) {
    const closes = PRICES.get(symbol).map((bar) => bar.close);
    for (const [day, value] of Object.entries(days)) near(rsi(closes, 14)[day - 1], value);
  }
});

test('a signal fills at the next open, and both sides pay the fee', () => {
  const bars = [
    [10, 14, 10, 14],
    [13, 15, 13, 15],
  ];
  const { trades, equity, drawdown_pct } = afterBounce(bars, { fee_pct: 1 });

  // 500 buys 49 shares at 10.10 each, and they sell for 12.87 each.
  const [{ profit, ...trade }] = trades;
  assert.deepEqual(trade, {
    ...{ symbol: 'X', shares: 49, reason: 'signal' },
    ...{ entry_day: 5, entry_price: 10, exit_day: 6, exit_price: 13 },
  });
  near(profit, 135.73);
  [1000, 1000, 1000, 1000, 1191.1, 1135.73].forEach((value, day) => near(equity[day], value));
  near(drawdown_pct, (100 * 55.37) / 1191.1);
});

test("the last close's signal is reported and not filled", () => {
  const { signals, equity } = afterBounce([]);

  assert.deepEqual(signals, [{ symbol: 'X', day: 4, rsi: 50, action: 'buy' }]);
  assert.equal(equity.at(-1), 1000);
});

test('a stop fills at its price, or at the open after a gap', () => {
  const exits = (...bars) => afterBounce(bars).trades.map((one) => [one.exit_day, one.exit_price]);

  assert.deepEqual(exits([10, 10, 8, 10]), [[5, 9]]);
  assert.deepEqual(exits([10, 10, 10, 10], [7, 8, 6, 8]), [[6, 7]]);
});

test('a position is sold after max_holding_days', () => {
  const flat = Array(4).fill([11, 11, 11, 11]);

  assert.equal(afterBounce(flat, { strategy: { max_holding_days: 2 } }).trades[0].exit_day, 7);
});

test('no later price changes an earlier day', () => {
  const whole = backtest(PRICES, STRATEGY);
  assert.ok(whole.trades.length > 100);

  for (let day = 1; day < whole.equity.length; day++) {
    const known = new Map([...PRICES].map(([symbol, bars]) => [symbol, bars.slice(0, day)]));
    const { equity, trades, signals } = backtest(known, STRATEGY);
    assert.deepEqual(equity, whole.equity.slice(0, day));
    assert.equal(trades.length, whole.trades.filter(({ exit_day }) => exit_day <= day).length);
    // Each of tomorrow's purchases was announced before tomorrow's bar existed.
    for (const { symbol } of whole.trades.filter(({ entry_day }) => entry_day === day + 1))
      assert.equal(signals.find((signal) => signal.symbol === symbol).action, 'buy');
  }
});

test('each risk rule holds at its limit and breaks past it', () => {
  const result = { drawdown_pct: 8, trades: [{}, {}] };
  const rules = {
    max_position_pct: 50,
    max_risk_per_trade_pct: 5,
    max_drawdown_pct: 8,
    min_trades: 2,
  };
  assert.deepEqual(brokenRules(rules, STRATEGY, result), []);

  for (const [rule, limit] of Object.entries(rules)) {
    const tighter = limit + (rule === 'min_trades' ? 1 : -1);
    assert.deepEqual(brokenRules({ ...rules, [rule]: tighter }, STRATEGY, result), [
      `${rule} is ${tighter}, and the strategy has ${limit}.`,
    ]);
  }
});

test('a strategy without a stop, and prices that cannot be, are refused', () => {
  for (const stop_loss_pct of [undefined, 0, -5, '5'])
    assert.throws(() => parseStrategy({ ...STRATEGY, stop_loss_pct }), /stop_loss_pct must be/);
  const header = 'day,symbol,open,high,low,close\n';
  assert.throws(() => parsePrices(`${header}1,X,10,11,9,12`), /between/);
  assert.throws(() => parsePrices(`${header}2,X,10,11,9,10`), /out of order/);
});

test('the generator gives the prices in the workspace, and others for another seed', () => {
  const generate = (seed) =>
    execFileSync(process.execPath, [here('generate-prices.mjs'), seed], { encoding: 'utf8' });

  assert.equal(generate('1'), CSV);
  assert.notDeepEqual(parsePrices(generate('2')), PRICES);
});
