import {
  RookeryError,
  RUNNER_MESSAGE_BYTES,
  type PluginCall,
  type PluginChunk,
} from '@rookery/contracts';
import type { Host, Hosts } from '@rookery/plugin-host';
import { jsonBytes } from '../json-size.ts';
import type { Volume } from '../volume.ts';
import { Workspace } from '../workspace/workspace.ts';
import { transcribe } from './media.ts';

export async function receiveCode({ code }: Hosts, chunk: PluginChunk): Promise<object> {
  await code.append(chunk.upload_id, Buffer.from(chunk.base64, 'base64'));
  if (chunk.last) await code.finish(chunk.upload_id, chunk.digest);
  return {};
}

/** Runs a hook, a command, or whatever else of a plugin is no tool. */
export async function answerPluginCall(
  hosts: Hosts,
  volume: Volume,
  call: PluginCall,
): Promise<{ value: unknown }> {
  const { plugin, method, once, timeout_ms: timeoutMs } = call;
  const workspace = call.workspace ? await Workspace.open(volume, call.workspace) : undefined;
  const context = { ...(call.input.context as object), workspaceDir: workspace?.root };
  const input: Record<string, unknown> = workspace ? { ...call.input, context } : { ...call.input };
  const run = (host: Host): Promise<unknown> =>
    method === 'transcribe' && workspace
      ? transcribe(host, workspace, call)
      : host.call(method, input as never, { timeoutMs });

  if (method === 'services') {
    // From now, and not from when the plugin has loaded.
    input.until = Date.now() + Number(input.lease_ms);
    if (!(await hosts.claimServices(plugin))) return { value: [] };
  }
  const value = await (once ? hosts.once(plugin, once, run) : run(hosts.get(plugin)));
  if (jsonBytes({ value }) <= RUNNER_MESSAGE_BYTES) return { value };
  throw new RookeryError('too_large', `Its answer is over ${RUNNER_MESSAGE_BYTES} bytes.`);
}
