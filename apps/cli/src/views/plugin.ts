import type { Plugin } from '@rookery/client';
import type { Session } from '../session.ts';
import { toned, type Output, type Tone, type Toned } from '../terminal/output.ts';

const STATE_TONES: Record<Plugin['state'], Tone> = {
  ...{ enabled: 'green', disabled: 'dim', loading: 'yellow' },
  ...{ missing: 'red', invalid: 'red', error: 'red' },
};
export const LEVEL_TONES = { error: 'red', warning: 'yellow', note: 'dim' } as const;

export function stateOf({ state }: Plugin): Toned {
  return toned(STATE_TONES[state], state);
}

const list = (names: string[] = []): string => names.join(', ');
const names = (things: { name: string }[] = []): string[] => things.map(({ name }) => name);

function toolsOf({ registrations: has }: Plugin): string {
  return list([...names(has?.tools), ...(has?.factory_tools ?? [])]);
}

export function printPlugin(out: Output, plugin: Plugin): void {
  const { id, name, version, source, registrations: has } = plugin;
  out.line(toned('bold', id), version ? ` ${version}  ` : '  ', stateOf(plugin));
  out.fields([
    ['Name', name !== id ? name : null],
    ['Description', plugin.description],
    ['Reason', plugin.state === 'disabled' ? plugin.reason : null],
    ['Format', plugin.format],
    [
      'From',
      source
        ? `${source.type} ${source.spec}${source.marketplace ? ` of ${source.marketplace}` : ''}`
        : plugin.origin,
    ],
    ['Pinned', source?.resolved],
    ['Integrity', source?.integrity],
    ['Tenants', plugin.all_tenants ? 'all' : 'the first'],
    ['Conversations', plugin.hooks.allow_conversation_access ? 'may be read' : null],
    ['Tools', toolsOf(plugin)],
    ['Hooks', list([...new Set(names(has?.hooks))])],
    ['Commands', list([...names(has?.commands), ...names(plugin.prompts)].map((one) => `/${one}`))],
    ['CLI', list(names(has?.cli))],
    ['Services', list(has?.services)],
    ['Routes', list(has?.routes.map(({ path }) => `/hooks/plugins/${id}${path}`))],
    ['Methods', list(has?.methods)],
    ['Channels', list(has?.channels.map((kind) => kind.id))],
    ['Model providers', list(has?.providers)],
    ['Search', list(has?.search)],
    ['Fetch', list(has?.fetch)],
    ['Speech', list(has?.speech)],
    ['Transcription', list(has?.transcription)],
    ['Images', list(has?.image)],
    ['Slots', list(has?.slots)],
    ['Skills', list(plugin.skills)],
    ['MCP servers', list(plugin.mcp_servers)],
  ]);
  printConcerns(out, plugin);
}

function printConcerns(out: Output, { findings, unsupported, diagnostics }: Plugin): void {
  const sections = {
    'Flagged in its code': findings,
    'It asks for what Rookery lacks': unsupported,
  };
  for (const [title, lines] of Object.entries(sections)) {
    if (lines.length > 0) out.heading(title);
    for (const line of lines) out.line(`  ${line}`);
  }
  if (diagnostics.length > 0) out.heading('Diagnostics');
  for (const { level, message } of diagnostics)
    out.line('  ', toned(LEVEL_TONES[level], level), `  ${message}`);
}

/** What a change has led to, and what a person must do next. */
export function printOutcome(
  { out, prefix }: Session,
  plugin: Plugin,
  { json }: { json?: boolean },
  did: string,
): void {
  if (json) return out.json(plugin);
  const { state, reason, enabled, mcp_servers } = plugin;
  const blocked = state === 'disabled' && enabled ? ` ${reason}` : '';
  out.line(`${did} It is `, stateOf(plugin), `.${blocked}`);
  if (state === 'enabled' && toolsOf(plugin))
    out.line(`An agent has a tool once its soul lists it as a capability: ${toolsOf(plugin)}`);
  if (state === 'enabled' && mcp_servers.length > 0)
    out.line(`Grant its MCP servers with "${prefix}mcp grant": ${list(mcp_servers)}`);
  if (state !== 'disabled') printConcerns(out, plugin);
}
