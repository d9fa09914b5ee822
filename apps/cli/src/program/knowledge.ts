import type { Command } from 'commander';
import { lazy, type Runner } from './lazy.ts';

export function addKnowledge(program: Command, run: Runner): void {
  addSkills(program.command('skills').description('check skills'), run);
  addVault(program.command('vault').description('check folders of notes'), run);
}

function addSkills(skills: Command, run: Runner): void {
  const fromFiles = lazy(run, () => import('../commands/skill-files.ts'));

  skills
    .command('check')
    .description('check skills, without a server')
    .argument('<path...>', 'folders, SKILL.md files or archives')
    .option('--json', 'print the parsed skills, as a JSON array')
    .action(fromFiles('check'));
}

function addVault(vault: Command, run: Runner): void {
  const fromFiles = lazy(run, () => import('../commands/note-files.ts'));

  vault
    .command('check')
    .description('check notes, without a server')
    .argument('<path...>', 'folders or notes')
    .option('--json', 'print the parsed notes, as a JSON array')
    .action(fromFiles('check'));
}
