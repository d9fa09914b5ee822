import { once } from 'node:events';
import { relayEvents, updateHeld } from '@rookery/core/channels';
import type { Bot } from '@rookery/plugin-sdk/channel';
import { repeat } from '@rookery/platform';
import type { Rows } from '@rookery/platform/database';
import type { Gateway } from '../gateway.ts';
import { Drafts } from './drafts.ts';
import { persist } from './pause.ts';

const DRAFT_MS = 1000;

/** Turns a tenant's events and deltas into a bot's outbox, from where its last holder left off. */
export async function followEvents(
  { platform, feed }: Gateway,
  current: () => Rows.Channel,
  bot: Bot,
  signal: AbortSignal,
): Promise<void> {
  const { tenant_id, events_after, name } = current();
  const drafts = new Drafts(platform, bot);
  let relayed = Number(events_after);
  let saved = relayed;

  const unfollow = await persist(signal, () =>
    feed.follow({
      holder: { kind: 'insider', tenant_id },
      after: relayed,
      onStart: (place) => (relayed = place),
      onGap: (first, last) =>
        platform.log.warn(
          { channel: name, first, last },
          'Events were pruned before a bot could show them',
        ),
      onDelta: (delta) => drafts.hear(delta),
      async onEvents(events) {
        const running = await persist(signal, () => relayEvents(platform, current(), events));
        for (const { type, data } of events) {
          if (type === 'turn_update' && data.status !== 'running' && data.status !== 'queued')
            drafts.end(String(data.id));
        }
        for (const turn of running) drafts.begin(turn);
        relayed = events.at(-1)?.seq ?? relayed;
      },
      onEnd: () => {},
    }),
  );

  const writing = repeat(
    { name: 'Writing drafts', everyMs: DRAFT_MS, log: platform.log },
    async () => {
      await drafts.write(current());
      // Relaying may be repeated, so the place need not be saved with each event.
      const events_after = relayed;
      if (events_after !== saved && (await updateHeld(platform, current(), { events_after })))
        saved = events_after;
    },
  );
  if (!signal.aborted) await once(signal, 'abort');
  unfollow();
  await writing.stop();
}
