import type { StreamEvent } from '@rookery/client';
import { useEffect } from 'react';
import { api, noticeEndedLogin } from './api.ts';
import { addDelta, forgetDeltas, watched } from './deltas.ts';
import { markChangedBy, markStale } from './stale.ts';
import { Store, useStore } from './store.ts';

export const connection = new Store<'connecting' | 'live' | 'lost'>('connecting');

/** For a view that shows the events themselves. A subscriber is called for each. */
export const lastEvent = new Store<StreamEvent | undefined>(undefined);

const visible = new Store(!document.hidden);
document.addEventListener('visibilitychange', () => visible.set(!document.hidden));

/** The id of the last event seen. Each new connection catches up from it. */
let place: number | undefined;

/**
 * Keeps the page current. A hidden tab gives its connection up, because a browser has only six for
 * a host over HTTP/1.1.
 */
export function useLiveUpdates(): void {
  const isVisible = useStore(visible);
  const agentId = useStore(watched);
  useEffect(() => {
    if (!isVisible) return undefined;
    const stop = new AbortController();
    void follow(agentId, stop.signal);
    return () => stop.abort();
  }, [isVisible, agentId]);
}

async function follow(deltasOf: string | undefined, signal: AbortSignal): Promise<void> {
  function onConnection(connected: boolean): void {
    if (signal.aborted) return;
    connection.set(connected ? 'live' : 'lost');
    // Deltas are not sent again, and a text with a hole would mislead.
    forgetDeltas();
    if (connected) markStale(({ state }) => state.status === 'error');
  }

  while (!signal.aborted) {
    try {
      for await (const event of api.events({
        after: place,
        deltas: !!deltasOf,
        deltasOf,
        signal,
        onConnection,
      })) {
        if (event.type === 'turn_delta') addDelta(event.data);
        else place = event.id;
        markChangedBy(event);
        lastEvent.set(event);
      }
    } catch (error) {
      noticeEndedLogin(error);
      onConnection(false);
      await new Promise((resolve) => setTimeout(resolve, 2000));
    }
  }
}
