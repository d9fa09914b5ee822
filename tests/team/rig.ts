import type { Client, Task } from '@rookery/client';
import { obey } from '../api/obey.ts';
import { connectRelay, type Relay } from '../kit/relay.ts';
import type { Script, ScriptedRequest } from '../kit/scripted-model/index.ts';
import { soulOf } from '../kit/steps.ts';
import type { Tenant } from '../kit/tenant.ts';
import { until } from '../kit/until.ts';

/** These scripts for these souls. Every other agent makes the calls that it is told to. */
export function scripted(scripts: Record<string, Script> = {}): Script {
  return (request) => (scripts[soulOf(request) ?? ''] ?? obey)(request);
}

export type SetUp = (scripts?: Record<string, Script>) => Promise<Tenant>;

export async function withRelay(tenant: Tenant): Promise<Tenant & Omit<Relay, 'token'>> {
  return { ...(await connectRelay(tenant)), ...tenant };
}

/** A waking text that makes an obeying agent call a tool. */
export function told(name: string, args: object): string {
  return JSON.stringify([{ name, args }]);
}

export function taskWhen(api: Client, id: string, status: Task['status']) {
  return until(async () => {
    const task = await api.getTask({ id });
    return task.status === status ? task : undefined;
  });
}

/** The first request of a soul whose newest message holds the text. */
export function heard(
  { model }: Pick<Tenant, 'model'>,
  soul: string,
  text: string,
): Promise<ScriptedRequest> {
  return until(() =>
    model.requests.find(
      (request) => soulOf(request) === soul && request.lastMessage.includes(text),
    ),
  );
}

export async function pendingRequest(api: Client, kind: string) {
  return until(async () =>
    (await api.listRequests({ status: 'pending' })).items.find((request) => request.kind === kind),
  );
}

export function settled(api: Client): Promise<unknown> {
  return until(async () => (await api.listTurns({})).items.every(({ ended_at }) => ended_at));
}
