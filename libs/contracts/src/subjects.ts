import { z } from 'zod';
import { TurnDelta } from './events.ts';
import { Id } from './fields.ts';
import { defineHint } from './subject.ts';

/** A tenant has new rows in the events table. */
export const eventsCommitted = defineHint({
  name: 'events.committed',
  payload: z.object({ tenant_id: Id }),
});

/** A turn has ended or parked, or a task's gates have run: whoever waits for it should look. */
export const settled = defineHint({ name: 'events.settled', payload: z.object({ id: Id }) });

export const turnDelta = defineHint({
  name: 'turns.delta',
  payload: z.object({ tenant_id: Id, project_id: Id, owner_id: Id.nullable(), delta: TurnDelta }),
});

export const turnCancelled = defineHint({
  name: 'turns.cancelled',
  payload: z.object({ turn_id: Id }),
});

export const tokenRevoked = defineHint({
  name: 'tokens.revoked',
  payload: z.object({ token_id: Id }),
});

/** A project may have a task that is ready for an agent. */
export const tasksReady = defineHint({
  name: 'tasks.ready',
  group: 'dispatchers',
  payload: z.object({ tenant_id: Id, project_id: Id }),
});

export const gatesDue = defineHint({
  name: 'tasks.gates',
  group: 'dispatchers',
  payload: z.object({ submission_id: Id }),
});

/** A heartbeat or a schedule may now be due sooner than the schedulers expect. */
export const timetableChanged = defineHint({ name: 'timetable.changed', payload: z.object({}) });

/** A bot has a new input, a new output or new settings. */
export const channelChanged = defineHint({
  name: 'channels.changed',
  payload: z.object({ channel_id: Id }),
});

/** A vault was registered or removed, or a file of it was written. */
export const vaultsChanged = defineHint({ name: 'vaults.changed', payload: z.object({}) });

/** Plugins or their settings have changed. */
export const pluginsChanged = defineHint({ name: 'plugins.changed', payload: z.object({}) });
