name: software-team
display_name: Software team
description: A lead, a coder and a reviewer look after a small library that reads and writes durations.
worktrees: true
agent_plan_approval: false
