import type { Plugin } from '@rookery/client';
import type { ReactNode } from 'react';
import { unmasked } from '../ui/format.ts';
import { Facts, Section } from '../ui/page.tsx';
import { None, Notice } from '../ui/states.tsx';
import { Time } from '../ui/time.tsx';
import { FORMATS, sourceOf } from './plugin-words.ts';

type Props = { plugin: Plugin };
type Item = string | { name: string; description: string };

const TONES = { error: 'bad', warning: 'warn', note: 'info' } as const;

export function Diagnostics({ plugin: { state, reason, diagnostics } }: Props): ReactNode {
  const isOff = state === 'disabled' && reason;
  if (!isOff && diagnostics.length === 0) return null;
  return (
    <div className="space-y-2">
      {isOff && <Notice tone="info">{reason}</Notice>}
      {diagnostics.map(({ level, message }, index) => (
        <Notice key={index} tone={TONES[level]}>
          {unmasked(message)}
        </Notice>
      ))}
    </div>
  );
}

export function Summary({ plugin }: Props): ReactNode {
  const { id, description, version, format, source, digest, installed_at } = plugin;
  return (
    <div className="card space-y-3 p-3.5 wrap-anywhere">
      {description && <p className="text-base">{unmasked(description)}</p>}
      <Facts
        facts={{
          Id: id,
          Version: version && unmasked(version),
          Format: format && FORMATS[format],
          Source: sourceOf(plugin),
          Marketplace: source?.marketplace,
          'Resolved to': source?.resolved && unmasked(source.resolved),
          'SHA-256': digest && <code className="text-xs">{digest}</code>,
          Installed: installed_at && <Time at={installed_at} />,
        }}
      />
    </div>
  );
}

function listsOf({
  registrations: has,
  prompts,
  skills,
  mcp_servers,
}: Plugin): Record<string, Item[] | undefined> {
  return {
    Tools: has ? [...has.tools, ...(has.factory_tools ?? [])] : [],
    Hooks: has?.hooks.map(({ name, matcher }) => ({
      name,
      description: matcher ? `For ${matcher.join(', ')}` : '',
    })),
    Commands: [...(has?.commands ?? []), ...prompts].map((one) => ({
      ...one,
      name: `/${one.name}`,
    })),
    'CLI commands': has?.cli.map((one) => ({ ...one, name: `rookery ${one.name}` })),
    Services: has?.services,
    Routes: has?.routes.map(({ path, match, auth }) => ({
      name: match === 'prefix' ? `${path}…` : path,
      description:
        auth === 'gateway' ? 'Rookery checks the caller' : 'The plugin checks the caller',
    })),
    Methods: has?.methods,
    Channels: has?.channels.map(({ id, label }) => ({ name: id, description: label })),
    Providers: has?.providers,
    'Web search': has?.search,
    'Web fetch': has?.fetch,
    Speech: has?.speech,
    Transcription: has?.transcription,
    Images: has?.image,
    Slots: has?.slots,
    Skills: skills,
    'MCP servers': mcp_servers,
  };
}

function Items({ items }: { items: Item[] }): ReactNode {
  return (
    <ul className="space-y-1 wrap-anywhere">
      {items.map((item, index) => {
        const { name, description } =
          typeof item === 'string' ? { name: item, description: '' } : item;
        return (
          <li key={index}>
            <code className="text-xs font-medium">{unmasked(name)}</code>
            {description && <p className="line-clamp-3 text-muted">{unmasked(description)}</p>}
          </li>
        );
      })}
    </ul>
  );
}

export function Registered({ plugin }: Props): ReactNode {
  const lists = Object.entries(listsOf(plugin)).flatMap(([name, items]) =>
    items?.length ? [[name, <Items key={name} items={items} />] as const] : [],
  );
  return (
    <Section title="What it adds" aside={!plugin.registrations && 'Its code has not been loaded'}>
      {lists.length === 0 ? (
        <None>{plugin.registrations ? 'It registers nothing.' : 'Nothing is known yet.'}</None>
      ) : (
        <div className="card p-3.5">
          <Facts facts={Object.fromEntries(lists)} />
        </div>
      )}
    </Section>
  );
}

function Remarks({
  title,
  about,
  lines,
}: {
  title: string;
  about: string;
  lines: string[];
}): ReactNode {
  if (lines.length === 0) return null;
  return (
    <Section title={title} aside={about}>
      <ul aria-label={title} className="card divide-y wrap-anywhere">
        {lines.map((line, index) => (
          <li key={index} className="px-3.5 py-2">
            {unmasked(line)}
          </li>
        ))}
      </ul>
    </Section>
  );
}

export function Findings({ plugin }: Props): ReactNode {
  return (
    <Remarks title="Findings" about="From the scan of its own files" lines={plugin.findings} />
  );
}

export function Unsupported({ plugin }: Props): ReactNode {
  return (
    <Remarks
      title="Unsupported"
      about="It asks for these, and Rookery lacks them"
      lines={plugin.unsupported}
    />
  );
}
