import type { StreamEvent } from '@rookery/client';

export type MailKind = 'message' | 'question' | 'answer' | 'work';

/** A message or a handoff, as far as the map shows it. */
export interface Mail {
  id: number;
  project_id: string | null;
  from: string;
  /** As it was addressed: a name, a group, or `user`. */
  to: string;
  recipients: string[];
  kind: MailKind;
}

/** The name that stands for people in mail. */
export const PEOPLE = 'user';

const KINDS = new Map<string, MailKind>([
  ['question', 'question'],
  ['user_question', 'question'],
  ['response', 'answer'],
  ['task', 'work'],
]);

export function mailOf(event: StreamEvent | undefined): Mail | undefined {
  if (event?.type !== 'message_sent' && event?.type !== 'handoff') return undefined;
  const { project_id, from, to } = event.data;
  const mail = { id: event.id, project_id, from, to };
  return event.type === 'handoff'
    ? { ...mail, recipients: [event.data.to_agent_id], kind: 'work' }
    : { ...mail, recipients: event.data.recipients, kind: KINDS.get(event.data.type) ?? 'message' };
}

/** Its ends are names, so it follows a picture that changes under it. */
export interface Flight {
  from: string;
  to: string;
  kind: MailKind;
  start: number;
}

export const MAX_FLIGHTS = 48;

/** The messages in the air. Past the limit new ones are left out, so that those in the air arrive. */
export class Flights {
  private flights: Flight[] = [];

  /** Says whether it took off. A second one on the same way would hide behind the first. */
  add(flight: Flight): boolean {
    const isTwin = ({ from, to, start }: Flight): boolean =>
      from === flight.from && to === flight.to && flight.start - start < 200;
    if (this.flights.length >= MAX_FLIGHTS || this.flights.some(isTwin)) return false;
    this.flights.push(flight);
    return true;
  }

  /** Oldest first. Those that began earlier are forgotten. */
  since(time: number): Flight[] {
    return (this.flights = this.flights.filter(({ start }) => start > time));
  }
}
