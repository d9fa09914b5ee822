import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { backtest } from './backtest.mjs';
import { parsePrices } from './prices.mjs';
import { brokenRules, parseStrategy } from './risk.mjs';

const read = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');
const rounded = (value) => (value === null ? null : Number(value.toFixed(2)));
const signalsOf = ({ signals }) => signals.map((one) => ({ ...one, rsi: rounded(one.rsi) }));

function readJson(name) {
  try {
    return JSON.parse(read(name));
  } catch (error) {
    throw new Error(`${name} cannot be read: ${error.message}`, { cause: error });
  }
}

const COMMANDS = {
  backtest({ trades, return_pct, drawdown_pct }) {
    return {
      trades: trades.length,
      winners: trades.filter(({ profit }) => profit > 0).length,
      stopped_out: trades.filter(({ reason }) => reason === 'stop').length,
      return_pct: rounded(return_pct),
      drawdown_pct: rounded(drawdown_pct),
    };
  },
  trades: ({ trades }) => trades,
  signals: signalsOf,
  'check-risk'(result, strategy) {
    const broken = brokenRules(readJson('risk-rules.json'), strategy, result);
    if (broken.length > 0) throw new Error(broken.join('\n'));
    return COMMANDS.backtest(result);
  },
  'check-signals'(result) {
    const signals = signalsOf(result);
    const written = readJson('signals.json');
    if (!Array.isArray(written) || written.length !== signals.length)
      throw new Error('signals.json must be a list with one entry for each symbol.');
    const missed = signals.find((signal) => !written.some((one) => isDeepStrictEqual(one, signal)));
    if (missed)
      throw new Error(`signals.json lacks what the prices give: ${JSON.stringify(missed)}`);
    return signals;
  },
};

const command = process.argv[2];
if (!Object.hasOwn(COMMANDS, command)) {
  console.error(`Usage: node shop.mjs ${Object.keys(COMMANDS).join('|')}`);
  process.exit(2);
}
try {
  const strategy = parseStrategy(readJson('strategy.json'));
  const result = backtest(parsePrices(read('synthetic-prices.csv')), strategy);
  console.log(JSON.stringify(COMMANDS[command](result, strategy), null, 2));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
