import { RookeryError } from '@rookery/contracts';
import type { Session } from '../session.ts';
import { toned } from '../terminal/output.ts';
import { LEVEL_TONES, printOutcome, printPlugin, stateOf } from '../views/plugin.ts';
import { printChange, printList, type Format } from '../views/records.ts';
import { count, gist } from '../views/words.ts';

export async function list(
  session: Session,
  { json, enabled }: Format & { enabled?: boolean },
): Promise<void> {
  const { items } = await session.api.listPlugins({});
  const shown = items.filter(({ state }) => !enabled || state === 'enabled');
  printList(session, { json }, shown, 'No plugin is enabled.', {
    ID: (plugin) => plugin.id,
    VERSION: (plugin) => plugin.version,
    STATE: stateOf,
    FROM: (plugin) => plugin.source?.type ?? plugin.origin,
    NOTE({ diagnostics, description }) {
      const first = diagnostics.find(({ level }) => level !== 'note');
      return first ? toned(LEVEL_TONES[first.level], first.message) : gist(description);
    },
  });
}

export async function inspect(
  { api, out }: Session,
  id: string,
  { json, runtime }: Format & { runtime?: boolean },
): Promise<void> {
  const plugin = await (runtime ? api.inspectPlugin({ id }) : api.getPlugin({ id }));
  if (json) out.json(plugin);
  else printPlugin(out, plugin);
}

export async function enable(session: Session, id: string, format: Format): Promise<void> {
  const plugin = await session.api.configurePlugin({ id, enabled: true });
  printOutcome(session, plugin, format, `Switched ${plugin.id} on.`);
  if (plugin.state !== 'enabled') throw new RookeryError('conflict', `${plugin.id} does not run.`);
}

export async function disable(session: Session, id: string, format: Format): Promise<void> {
  const plugin = await session.api.configurePlugin({ id, enabled: false });
  printChange(session, format, plugin, `Disabled ${plugin.id}, from the next turn.`);
}

export async function uninstall(session: Session, id: string, format: Format): Promise<void> {
  const plugin = await session.api.uninstallPlugin({ id });
  printChange(session, format, plugin, `Uninstalled ${plugin.id}. The files that it wrote stay.`);
}

export async function doctor(
  { api, out }: Session,
  { json, fix }: Format & { fix?: boolean },
): Promise<void> {
  const checkup = await (fix ? api.repairPlugins({}) : api.checkPlugins({}));
  const { problems, fixed } = checkup;
  if (json) out.json(checkup);
  else {
    for (const line of fixed) out.line(toned('green', 'fixed'), `  ${line}`);
    for (const { level, plugin, message } of problems)
      out.line(toned(LEVEL_TONES[level], level), `  ${plugin}: ${message}`);
    if (problems.length === 0) out.line('No plugin has a problem.');
  }
  const errors = problems.filter(({ level }) => level === 'error').length;
  if (errors > 0) throw new RookeryError('conflict', `${count(errors, 'error')} found.`);
}
