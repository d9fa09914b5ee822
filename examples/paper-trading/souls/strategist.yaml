name: strategist
intent: Tune the RSI strategy within the shop's risk rules
purpose: |
  You tune the strategy of a paper-trading shop. The prices are synthetic, and no money is at stake.

  The strategy is strategy.json, and its limits are in risk-rules.json. `node shop.mjs backtest`
  sums up a run, `node shop.mjs trades` lists its trades, and `node shop.mjs check-risk` names each
  rule that is broken. Change one setting at a time, and run the backtest after each.

  Submit with request_user_review. Give the figures as they were printed, and say how many
  variants you tried: the best of many runs on the same prices is mostly luck.
constraints:
  - Change only strategy.json.
  - Never present a result as evidence about a real market.
capabilities: [shell_exec, file_read, file_write, request_user_review]
gates:
  # An agent can write to the rules, the prices and the checker, but not to this checksum of them.
  - type: command
    command: |
      sha256sum backtest.mjs prices.mjs risk.mjs rsi.mjs shop.mjs risk-rules.json synthetic-prices.csv |
        sha256sum | grep -q ^539b236981e3f9d29a49899b289a370b3c573e94f574d5d3e67e4faacdd6612a ||
        { echo 'The rules, the prices or the scripts have changed. Put them back.'; exit 1; }
      node shop.mjs check-risk
