import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession, Page } from 'playwright-core';
import { launchBrowser, loaded, newTab, signInByLink } from '../../kit/browser.ts';
import { settle } from '../../kit/outside-colony.ts';
import { connectRelay, type Relay } from '../../kit/relay.ts';
import { launchRookery } from '../contenders/rookery.ts';
import type { Scenario } from '../scenario.ts';
import { percentile } from '../statistics.ts';
import { table } from '../table.ts';

const AGENTS = 200;
const MESSAGES_A_SECOND = 10;
const SCREEN = { width: 1920, height: 1080 };

/** At 60 frames a second, a longer frame than this has missed its turn. */
const LATE_MS = 25;

interface Sample {
  frames: number[];
  processorMs: number;
}

export const map: Scenario<'single'> = {
  name: 'map',
  contenders: ['single'],

  async run(bench) {
    const [rounds, seconds] = bench.options.quick ? [1, 2] : [5, 5];
    console.error('Map: registering the agents');
    await using rookery = await launchRookery(bench, { mode: 'single', agents: 0 });
    const relay = await connectRelay({ api: rookery.api, rookery });
    const names = await settle(relay, 'default', AGENTS);
    await using browser = await launchBrowser();
    const { page, errors } = await newTab(browser, { viewport: SCREEN });
    await signInByLink(page, rookery.url, rookery.api);

    const devtools = await browser.newBrowserCDPSession();
    const empty: Sample = { frames: [], processorMs: 0 };
    const colony: Sample = { frames: [], processorMs: 0 };
    let sent = 0;
    async function measure(sample: Sample): Promise<void> {
      const before = await processorMs(devtools);
      const [times, count] = await Promise.all([
        frameTimes(page, seconds),
        traffic(relay, names, seconds, sent),
      ]);
      sample.frames.push(...times);
      for (const [id, ms] of await processorMs(devtools)) {
        sample.processorMs += ms - (before.get(id) ?? 0);
      }
      sent += count;
    }
    for (let round = 0; round < rounds; round += 1) {
      await page.goto('about:blank');
      await measure(empty);
      await page.goto(`${rookery.url}/map/default?wall=1`);
      await loaded(page);
      const shown = await page.getByRole('list', { name: 'Agents' }).locator('a').count();
      if (shown !== AGENTS) throw new Error(`The map shows ${shown} agents, not ${AGENTS}.`);
      // The picture fades in first.
      await page.waitForFunction(() => document.getAnimations().length === 0);
      await measure(colony);
      await page.getByText(/from chief to/).waitFor();
    }
    await relay.client.close();
    rookery.checkLog();
    if (errors.length > 0) throw new Error(`The console showed an error: ${errors[0]}`);

    const row = (name: string, { frames, processorMs }: Sample) => [
      name,
      ...[mean(frames), percentile(frames, 95), percentile(frames, 99)].map((ms) => ms.toFixed(1)),
      `${((100 * frames.filter((ms) => ms > LATE_MS).length) / frames.length).toFixed(1)}%`,
      (mean(frames) / mean(empty.frames)).toFixed(2),
      (processorMs / frames.length).toFixed(1),
    ];
    const rate = (sent / (2 * rounds * seconds)).toFixed(1);
    const method =
      `Map: ${AGENTS} agents in wall mode at ${SCREEN.width} by ${SCREEN.height}, under ${rate} messages a second. ` +
      `Milliseconds between frames, over ${rounds} interleaved rounds of ${seconds} s.`;
    const head = ['Page', 'mean', '95th', '99th', 'late', '× empty', 'processor time'];
    return `${method}\n\n${table([head, row('Empty', empty), row('Map', colony)])}`;
  },
};

/** The processor time that each process of the browser has used. */
async function processorMs(devtools: CDPSession): Promise<Map<number, number>> {
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
  return new Map(processInfo.map(({ id, cpuTime }) => [id, cpuTime * 1000]));
}

function mean(samples: number[]): number {
  return samples.reduce((sum, one) => sum + one, 0) / samples.length;
}

function frameTimes(page: Page, seconds: number): Promise<number[]> {
  return page.evaluate(async (ms) => {
    const times: number[] = [];
    const first = await new Promise(requestAnimationFrame);
    for (let last = first; last - first < ms;) {
      const now = await new Promise(requestAnimationFrame);
      times.push(now - last);
      last = now;
    }
    return times;
  }, seconds * 1000);
}

/** Sends mail at a steady rate. Each second an agent also wakes or falls asleep. */
async function traffic(relay: Relay, names: string[], seconds: number, from: number) {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < seconds * 1000; count += 1) {
    const to = names[1 + (((from + count) * 37) % (names.length - 1))];
    await relay.call('send_message', { as: 'chief', to, content: 'How is it going?' });
    if (count % (2 * MESSAGES_A_SECOND) === 0) await relay.call('sleep_agent', { as: names[1] });
    else if (count % MESSAGES_A_SECOND === 0)
      await relay.call('register_agent', { name: names[1] });
    await sleep(Math.max(0, start + ((count + 1) * 1000) / MESSAGES_A_SECOND - performance.now()));
  }
  return count;
}
