import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { scratchEnvironment } from '../tests/kit/servers/environment.ts';
import { obtainProgram, PROGRAMS } from '../tests/kit/servers/programs.ts';
import { tempFolder } from '../tests/kit/servers/temp-folder.ts';

const CHECKS = {
  format: 'prettier --check --log-level warn .',
  lint: 'eslint --max-warnings 0 .',
  types: 'tsc',
  'types of the dashboard': 'tsc -p apps/dashboard',
  imports: 'depcruise apps libs plugins services',
  'run-time imports': 'depcruise -c .dependency-cruiser.runtime.cjs apps libs plugins services',
  'unused code': 'knip --no-progress',
  migrations: 'node --disable-warning=ExperimentalWarning scripts/migrations.ts check',
  'generated files': 'node scripts/generate.ts --check',
};

const JEST = [
  'node',
  '--experimental-vm-modules',
  '--disable-warning=ExperimentalWarning',
  'node_modules/jest/bin/jest.js',
];

/** It runs twelve services under load, which would starve the tests beside it, and they it. */
const STORM = 'tests/faults/storm/storm.test.ts';
const PASSES = [['--testPathIgnorePatterns', '/node_modules/', STORM], [STORM]];

interface JestReport {
  numPassedTests: number;
  numFailedTests: number;
  numRuntimeErrorTestSuites: number;
}

const scratch = tempFolder('home');
const env = scratchEnvironment(scratch.path);
const interrupted = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => interrupted.abort());

async function succeeds([command = '', ...args]: string[]): Promise<boolean> {
  const child = spawn(command, args, { env, stdio: 'inherit', signal: interrupted.signal });
  const [code] = (await once(child, 'exit')) as [number | null];
  return code === 0;
}

/** Returns the names of those that failed. One failure hides no other. */
async function runChecks(): Promise<string[]> {
  const failed: string[] = [];
  for (const [name, command] of Object.entries(CHECKS)) {
    console.log(`Checking ${name}: ${command}`);
    if (!(await succeeds(command.split(' ')))) failed.push(name);
  }
  return failed;
}

async function runJest(args: string[]): Promise<{ passed: number; failed: number }> {
  const file = join(scratch.path, 'report.json');
  rmSync(file, { force: true });
  const succeeded = await succeeds([...JEST, '--json', `--outputFile=${file}`, ...args]);
  const report = existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as JestReport) : null;
  const failed = report ? report.numFailedTests + report.numRuntimeErrorTestSuites : 0;
  // Jest can also fail outside any test, such as in its global setup.
  return { passed: report?.numPassedTests ?? 0, failed: succeeded ? 0 : Math.max(failed, 1) };
}

try {
  for (const program of PROGRAMS) {
    if (!obtainProgram(program)) console.error(`${program} is not installed, and tests need it.`);
  }
  const jestArgs = process.argv.slice(2);
  const failedChecks = jestArgs.length === 0 ? await runChecks() : [];
  let [passed, failed] = [0, 0];
  for (const args of jestArgs.length === 0 ? PASSES : [jestArgs]) {
    const counts = await runJest(args);
    [passed, failed] = [passed + counts.passed, failed + counts.failed];
  }
  if (failedChecks.length > 0) console.log(`Failed checks: ${failedChecks.join(', ')}.`);
  console.log(`${passed} passed, ${failed + failedChecks.length} failed`);
  process.exitCode = failed + failedChecks.length === 0 ? 0 : 1;
} catch (error) {
  if (!interrupted.signal.aborted) throw error;
  process.exitCode = 130;
} finally {
  await scratch.remove();
}
