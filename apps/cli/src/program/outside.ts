import type { Command, Option } from 'commander';
import { amount, choice, json, lazy, project, repeated, upTo, type Runner } from './lazy.ts';

const TOOLS = 'the tools that it is shown: full, worker, or groups and tools with commas between';
const MODES = ['dontAsk', 'acceptEdits', 'auto', 'bypassPermissions'];

export function addConnect(mcp: Command, run: Runner): void {
  mcp
    .command('connect')
    .description("print an MCP client's configuration for this server, with a new agent token")
    .addOption(
      choice('--client <name>', 'its kind', ['claude-code', 'cursor']).default('claude-code'),
    )
    .addOption(project('limit the token to this project'))
    .option('--agent <name>', 'limit the token to this name')
    .option('--tools <sets>', TOOLS)
    .option('--save', 'write it to a private file in ROOKERY_HOME, and print its path instead')
    .option('--skill', 'install a skill that teaches the routine')
    .option('--hook', "install a Claude Code hook that reports the agent's activity; it saves too")
    .option('--dir <folder>', 'the folder whose .claude/ gets the skill and the hook', '.')
    .addOption(json())
    .action(lazy(run, () => import('../outside/connect.ts'))('connect'));

  // It opens no session: the settings take longer to load than all the rest.
  mcp
    .command('hook')
    .description("report the Claude Code event on stdin as an agent's activity")
    .argument('<file>', 'the configuration that "mcp connect" saved')
    .action(async (file: string) => (await import('../outside/hook.ts')).hook(file));
}

export function addSatellite(program: Command, run: Runner): void {
  const count = (flags: string, description: string, usual: number): Option =>
    upTo(86_400, flags, description).default(usual);
  program
    .command('satellite')
    .description('run Claude Code on this machine whenever an outside agent has work')
    .argument('[claude-args...]', 'after --, more arguments for Claude Code')
    .option('--agent <name>', "by default the token's only one")
    .addOption(project("by default the token's"))
    .option('--profile <name>', 'the profile whose tasks it takes')
    .option('--dir <folder>', 'where Claude Code works', '.')
    .option('--claude <program>', 'a path, or a name on PATH', 'claude')
    .option('--model <name>', "by default Claude Code's")
    .option('--tools <sets>', TOOLS, 'worker')
    .addOption(repeated('--allow <rule>', 'a tool that it may use, as Edit or "Bash(npm test)"'))
    .addOption(choice('--permission-mode <mode>', "Claude Code's", MODES).default('dontAsk'))
    .option('--run-usd <amount>', 'the most that a run spends; 0 for no limit', amount, 2)
    .option('--daily-usd <amount>', 'the most in a UTC day; 0 for no limit', amount, 20)
    .addOption(count('--timeout <seconds>', 'the longest run', 1800))
    .addOption(count('--attempts <count>', 'failed runs in a row before work is set aside', 5))
    .addOption(count('--backoff <seconds>', 'the wait after a failed run, which doubles', 5))
    .option('--machine <name>', "shown with its runs; by default this machine's name")
    .action(lazy(run, () => import('../satellite/satellite.ts'))('satellite'));
}
