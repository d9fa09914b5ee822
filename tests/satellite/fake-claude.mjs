// Stands in for Claude Code. It tells the test how it was called, and does what the test answers.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';

const { argv, env, pid } = process;
const called = { args: argv.slice(2), env, pid, prompt: await text(process.stdin) };
const orders = await fetch(env.FAKE_CLAUDE_URL, { method: 'POST', body: JSON.stringify(called) });

for await (const line of createInterface({ input: Readable.fromWeb(orders.body) })) {
  const { event, stderr, exit, stubborn } = JSON.parse(line);
  if (event) console.log(JSON.stringify(event));
  if (stderr) console.error(stderr);
  if (exit !== undefined) process.stdout.write('', () => process.exit(exit));
  if (stubborn !== undefined) {
    if (stubborn) process.on('SIGINT', () => {});
    // In a session of its own, as Claude Code runs its commands.
    const child = spawn('sleep', ['600'], { detached: true, stdio: 'ignore' });
    const content = [{ type: 'text', text: `child ${child.pid}` }];
    console.log(JSON.stringify({ type: 'assistant', message: { content } }));
  }
}
