import type { Submission } from '@rookery/client';
import { toned, type Output, type Toned } from '../terminal/output.ts';
import { count, plain, status } from './words.ts';

/** What the agent says, and then what the runner and the gates saw. */
export function printSubmission(out: Output, submission: Submission): void {
  const { attempt, summary, evidence, result, feedback, decided_by } = submission;
  out.heading(`The agent claims (attempt ${attempt})`);
  out.quote(summary);
  for (const [label, text] of Object.entries({ Evidence: evidence, Result: plain(result) })) {
    if (!text || text === summary) continue;
    out.line(toned('dim', `  ${label}`));
    out.quote(text);
  }

  printObserved(out, submission.observed);
  printGateResults(out, submission);

  if (submission.commit) {
    out.heading(`Commit ${submission.commit.slice(0, 12)}`);
    out.line(`  ${fateOf(submission)}`);
  }

  if (feedback) {
    out.heading(decided_by ? `Feedback from ${decided_by}` : 'Feedback');
    out.quote(feedback);
  }
}

/** What came of the merge that an approval has started. */
export function printMerge(out: Output, submission: Submission): void {
  const { status, feedback } = submission;
  if (status === 'in_review') out.quote(feedback ?? '');
  else out.line(toned(status === 'approved' ? undefined : 'yellow', fateOf(submission)));
}

function fateOf({ status }: Submission): string {
  if (status === 'gating' || status === 'in_review') return 'Approval merges it into the project.';
  if (status === 'merging') return 'It is being merged into the project.';
  if (status === 'approved') return 'It is merged into the project.';
  if (status === 'conflict') return 'It conflicts with the project, and went back to its agent.';
  return 'It was not merged.';
}

function printObserved(out: Output, observed: Submission['observed']): void {
  const { commands, changed_files, unknown_outcomes, omitted } = observed;
  out.heading('Rookery observed');
  if (observed.external) {
    return out.line(
      toned('yellow', '  Nothing: an outside agent did the work on its own machine.'),
    );
  }
  if (observed.submitted_elsewhere) {
    out.line(toned('yellow', '  It was submitted from another thread, whose work is not listed.'));
  }
  if (observed.suspected_injections.length > 0) {
    const tools = observed.suspected_injections.join(', ');
    out.line(toned('yellow', `  Text from ${tools} looked like a prompt injection.`));
  }
  if (commands.length === 0) out.line('  No command was run.');
  for (const { command, exit_code } of commands) {
    out.command(command);
    out.line('    ', exit(exit_code));
  }

  if (changed_files.length === 0) out.line('  No file was changed.');
  else out.line(`  ${count(changed_files.length, 'file')} changed:`);
  for (const file of changed_files) out.line(`    ${file}`);

  if (unknown_outcomes.length > 0) {
    out.line(toned('yellow', '  Outcome unknown, because they were cut short:'));
    for (const call of unknown_outcomes) out.command(call, 4);
  }
  if (omitted > 0) out.line(`  Not listed: ${omitted} older commands and further files.`);
}

function printGateResults(out: Output, submission: Submission): void {
  out.heading('Gates');
  if (submission.status === 'gating') out.line('  They have not finished.');
  else if (submission.gate_results.length === 0) out.line('  None ran.');
  for (const gate of submission.gate_results) {
    out.command(gate.command);
    const ending = gate.status === 'not_run' || gate.agent ? [] : [', ', exit(gate.exit_code)];
    out.line('    ', status(gate.status), ...ending);
    if (gate.output) out.quote(gate.output, 4);
  }
}

function exit(code: number | null): Toned {
  if (code === null) return toned('red', 'stopped before its end');
  return toned(code === 0 ? 'green' : 'red', `exit ${code}`);
}
