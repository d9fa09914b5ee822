import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Client } from '@rookery/client';
import { packArchive } from '@rookery/core/definitions';
import { obey, useTools } from '../api/obey.ts';
import type { Json, ScriptedCall, ScriptedRequest } from '../kit/scripted-model/index.ts';
import type { Tenant } from '../kit/tenant.ts';
import { until } from '../kit/until.ts';

export { obey };

export type SetUp = () => Promise<Tenant>;

/** One call in the person's chat, and its result. */
export async function inChat(
  api: Client,
  agent: string,
  name: string,
  args: object,
): Promise<Json> {
  return (await useTools(api, agent, { name, args }))[0];
}

/** Calls in the agent's main thread, which is nobody's private one, and their results. */
export async function inPublic(
  api: Client,
  agent: string,
  ...calls: ScriptedCall[]
): Promise<Json[]> {
  const { turn_id } = await api.beatAgent({ id: agent, reason: JSON.stringify(calls) });
  const turn = await until(async () => {
    const turn = await api.getTurn({ id: turn_id });
    return turn.ended_at ? turn : undefined;
  });
  expect(turn).toMatchObject({ status: 'completed', error: null });
  return JSON.parse(turn.response!);
}

/** What the model is sent for a person's message. */
export async function requestFor(
  { api, model }: Pick<Tenant, 'api' | 'model'>,
  id: string,
  text: string,
  thread?: string,
): Promise<ScriptedRequest> {
  await api.messageAgent({ id, text, thread });
  return model.requests.findLast(({ lastMessage }) => lastMessage.endsWith(text))!;
}

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): string {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function archiveOf(files: Record<string, string | Uint8Array>): Promise<Uint8Array> {
  return packArchive(
    Object.entries(files).map(([path, content]) => ({
      path,
      bytes: Buffer.from(content),
      executable: path.endsWith('.sh'),
    })),
  );
}

/** A pushed vault with these notes. */
export async function pushVault(
  api: Client,
  files: Record<string, string | Uint8Array>,
  name = 'notes',
) {
  const { id } = await api.createVault({ name });
  return { id, ...(await api.pushNotes({ id, content: await archiveOf(files) })) };
}
