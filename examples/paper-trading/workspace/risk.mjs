const whole = (least) => ({
  needs: `a whole number from ${least} up`,
  accepts: (value) => Number.isInteger(value) && value >= least,
});
const percent = {
  needs: 'a number above 0 and up to 100',
  accepts: (value) => typeof value === 'number' && value > 0 && value <= 100,
};

const SETTINGS = {
  rsi_period: whole(2),
  oversold: percent,
  sell_above: percent,
  max_holding_days: whole(1),
  position_pct: percent,
  stop_loss_pct: percent,
};

/** Throws unless every setting is there, since a missing number would break no limit. */
export function parseStrategy(strategy) {
  for (const [name, { needs, accepts }] of Object.entries(SETTINGS))
    if (!accepts(strategy?.[name])) throw new Error(`strategy.json: ${name} must be ${needs}.`);
  const unknown = Object.keys(strategy).find((name) => !Object.hasOwn(SETTINGS, name));
  if (unknown) throw new Error(`strategy.json: ${unknown} is no setting. Remove it.`);
  if (strategy.sell_above <= strategy.oversold)
    throw new Error('strategy.json: sell_above must be higher than oversold.');
  return strategy;
}

/** A sentence for each rule that the strategy or its backtest breaks. */
export function brokenRules(rules, strategy, result) {
  const measured = {
    max_position_pct: strategy.position_pct,
    max_risk_per_trade_pct: (strategy.position_pct * strategy.stop_loss_pct) / 100,
    max_drawdown_pct: result.drawdown_pct,
    // Without it, a strategy that never trades would keep every rule.
    min_trades: result.trades.length,
  };
  const keeps = (rule, value) =>
    rule.startsWith('min_') ? value >= rules[rule] : value <= rules[rule];
  return Object.entries(measured)
    .filter(([rule, value]) => !keeps(rule, value))
    .map(
      ([rule, value]) => `${rule} is ${rules[rule]}, and the strategy has ${+value.toFixed(4)}.`,
    );
}
