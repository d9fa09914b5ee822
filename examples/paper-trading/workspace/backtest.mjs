import { rsi } from './rsi.mjs';

const ACCOUNT = { cash: 100_000, fee_pct: 0.1 };

/**
 * Trades the oversold bounce, long only. A close decides, and the next open fills, so no trade uses
 * a price that was not yet known. `signals` are the last close's decisions, which no open has filled.
 */
export function backtest(prices, strategy, account = ACCOUNT) {
  const fee = account.fee_pct / 100;
  const books = [...prices].map(([symbol, bars]) => {
    const closes = bars.map((bar) => bar.close);
    return { symbol, bars, rsi: rsi(closes, strategy.rsi_period), position: null, action: 'wait' };
  });
  const days = books[0].bars.length;
  const trades = [];
  const equity = [];
  let { cash } = account;

  function buy(book, day, price) {
    const budget = Math.min(cash, (equity.at(-1) * strategy.position_pct) / 100);
    const shares = Math.floor(budget / (price * (1 + fee)));
    if (shares < 1) return;
    cash -= shares * price * (1 + fee);
    book.position = { shares, entry_day: day, entry_price: price };
  }

  function sell(book, day, price, reason) {
    const { symbol, position } = book;
    const proceeds = position.shares * price * (1 - fee);
    const profit = proceeds - position.shares * position.entry_price * (1 + fee);
    cash += proceeds;
    trades.push({ symbol, ...position, exit_day: day, exit_price: price, reason, profit });
    book.position = null;
  }

  for (let day = 1; day <= days; day++) {
    const bar = (book) => book.bars[day - 1];
    for (const book of books) if (book.action === 'sell') sell(book, day, bar(book).open, 'signal');
    for (const book of books) if (book.action === 'buy') buy(book, day, bar(book).open);
    for (const book of books.filter(({ position }) => position)) {
      const stop = book.position.entry_price * (1 - strategy.stop_loss_pct / 100);
      // A stop promises no price: after a gap down it fills at the open.
      if (bar(book).low <= stop) sell(book, day, Math.min(stop, bar(book).open), 'stop');
    }
    const worth = (book) => (book.position?.shares ?? 0) * bar(book).close;
    equity.push(books.reduce((sum, book) => sum + worth(book), cash));
    for (const book of books) book.action = decide(book, day, strategy);
  }

  return {
    trades,
    equity,
    return_pct: (equity.at(-1) / account.cash - 1) * 100,
    drawdown_pct: deepestFall(equity) * 100,
    signals: books.map(({ symbol, rsi, action }) => ({
      symbol,
      day: days,
      rsi: rsi.at(-1),
      action,
    })),
  };
}

function decide({ rsi, position }, day, { oversold, sell_above, max_holding_days }) {
  const before = rsi[day - 2] ?? null;
  const now = rsi[day - 1];
  if (!position) return before !== null && before < oversold && now >= oversold ? 'buy' : 'wait';
  const daysHeld = day - position.entry_day + 1;
  return now > sell_above || daysHeld >= max_holding_days ? 'sell' : 'hold';
}

function deepestFall(equity) {
  let peak = 0;
  let deepest = 0;
  for (const value of equity) {
    peak = Math.max(peak, value);
    deepest = Math.max(deepest, 1 - value / peak);
  }
  return deepest;
}
