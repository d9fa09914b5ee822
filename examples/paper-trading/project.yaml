name: paper-trading
display_name: Paper trading
description: RSI signals and a backtest on synthetic prices. No order leaves the workspace.
worktrees: true
