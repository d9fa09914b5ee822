// Prints made-up daily prices as CSV: node generate-prices.mjs [SEED]

const DAYS = 750;
const SYMBOLS = [
  { symbol: 'FAKE-TECH', close: 40, volatility: 0.03 },
  { symbol: 'FAKE-GOLD', close: 30, volatility: 0.02 },
];

const seed = Number(process.argv[2] ?? 1);
if (!Number.isInteger(seed) || seed < 0 || seed >= 2 ** 32) {
  console.error(`"${process.argv[2]}" is no seed. Give a whole number from 0 to 4294967295.`);
  process.exit(2);
}

let state = seed;

/** A linear congruential generator, modulo 2^32. */
function uniform() {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return state / 2 ** 32;
}

/** Close to a standard normal, without Math.log, whose last digit may differ between machines. */
function normal() {
  let sum = -6;
  for (let draw = 0; draw < 12; draw++) sum += uniform();
  return sum;
}

console.log(`# SYNTHETIC prices, not market data: a random walk from the seed ${seed}.`);
console.log('day,symbol,open,high,low,close');
for (let day = 1; day <= DAYS; day++) {
  for (const walk of SYMBOLS) {
    const move = (share) => share * walk.volatility * normal();
    const open = walk.close * (1 + move(0.3));
    walk.close = open * (1 + move(0.95));
    const high = Math.max(open, walk.close) * (1 + Math.abs(move(0.4)));
    const low = Math.min(open, walk.close) * (1 - Math.abs(move(0.4)));
    const prices = [open, high, low, walk.close].map((price) => price.toFixed(2));
    console.log([day, walk.symbol, ...prices].join(','));
  }
}
