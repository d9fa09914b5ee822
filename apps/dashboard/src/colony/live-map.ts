import type { StreamEvent } from '@rookery/client';
import { useEffect } from 'react';
import { lastEvent } from '../data/live.ts';
import type { Name } from '../data/queries.ts';
import { markStale } from '../data/stale.ts';
import { mailOf, type Mail } from './flights.ts';

/** However many events come, the map asks again no more often than this. */
const PAUSE_MS = 1000;

/** An external agent falls asleep with time alone, and no event tells of it. */
const POLL_MS = 30_000;

const CHANGING = new Set<StreamEvent['type']>([
  'agent_activity',
  'agent_update',
  'message_sent',
  'project_update',
  'request_update',
  'task_deleted',
  'task_update',
  'turn_update',
]);

function refresh(...names: Name[]): void {
  markStale(({ queryKey }) => names.includes(queryKey[0] as Name));
}

/** Keeps the answers that the map is drawn from current. */
export function useLiveMap(): void {
  useEffect(() => {
    let timer: number | undefined;
    function changed(): void {
      timer ??= setTimeout(() => {
        timer = undefined;
        if (!document.hidden) refresh('listPlanets', 'listActivity');
      }, PAUSE_MS);
    }
    const poll = setInterval(changed, POLL_MS);
    const unsubscribe = lastEvent.subscribe(() => {
      const event = lastEvent.value;
      const list = event?.type === 'list_changed' && event.data.list;
      if (list === 'settings') refresh('getSettings');
      if (list === 'teams' || list === 'pauses' || (event && CHANGING.has(event.type))) changed();
    });
    return () => {
      unsubscribe();
      clearInterval(poll);
      clearTimeout(timer);
    };
  }, []);
}

/** Hears the mail of one project, or of all, until the returned function is called. */
export function onMail(projectId: string | undefined, hear: (mail: Mail) => void): () => void {
  return lastEvent.subscribe(() => {
    const mail = mailOf(lastEvent.value);
    if (mail && (!projectId || mail.project_id === projectId)) hear(mail);
  });
}
