export { askRunner, runnerStatus } from './ask-runner.ts';
export { callRunner, cancelRunnerCall, unknownOutcome } from './calls.ts';
export { diffWorkspaceFile } from './file-diff.ts';
export * from './workspace-files.ts';
