import type { Activity } from '@rookery/contracts';

const BY_TOOL: [RegExp, Activity][] = [
  [/^(Bash|PowerShell)$/, 'terminal'],
  [/^(Read|Glob|Grep)$/, 'reading'],
  [/^(Edit|MultiEdit|Write|NotebookEdit)$/, 'typing'],
  [/^Web(Fetch|Search)$/, 'browsing'],
  [/^AskUserQuestion$/, 'waiting'],
];

/** What Claude Code is doing when it calls a tool. */
export function activityOf(tool = ''): Activity {
  return BY_TOOL.find(([names]) => names.test(tool))?.[1] ?? 'thinking';
}
