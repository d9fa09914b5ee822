const HEADER = 'day,symbol,open,high,low,close';

/** Returns a Map from each symbol to its bars. Every symbol must have every day, from 1 on. */
export function parsePrices(csv) {
  const [header, ...rows] = csv.split(/\r?\n/).filter((line) => line && !line.startsWith('#'));
  if (header !== HEADER || rows.length === 0)
    throw new Error(`The prices need the header ${HEADER} and at least one row.`);

  const prices = new Map();
  for (const row of rows) {
    const [day, symbol, ...rest] = row.split(',');
    const [open, high, low, close] = rest.map(Number);
    const bars = prices.get(symbol) ?? [];
    if (Number(day) !== bars.length + 1)
      throw new Error(`The row "${row}" is out of order. Day ${bars.length + 1} comes next.`);
    const inRange = (price) => low <= price && price <= high;
    if (!(low > 0 && Number.isFinite(high) && inRange(open) && inRange(close)))
      throw new Error(
        `The row "${row}" needs an open and a close between a positive low and high.`,
      );
    bars.push({ open, high, low, close });
    prices.set(symbol, bars);
  }
  if (new Set([...prices.values()].map((bars) => bars.length)).size > 1)
    throw new Error('The symbols end on different days. Give each of them every day.');
  return prices;
}
