import { randomUUID } from 'node:crypto';
import { PLUGIN_ROOT, releaseScope, withVariables, type PluginRef } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import type { SkillPackage } from '../../definitions/index.ts';
import { isParameter, splitAddress } from '../../mcp/address.ts';
import { announceList, type Tx } from '../../operations/transaction.ts';
import { lockSkills, removeSkill, saveSkill } from '../../skills/skills.ts';
import { readSecrets, sealSecrets } from '../../tools/stored-secrets.ts';
import type { Known } from '../discover.ts';
import { slug } from '../files/manifest.ts';
import type { OfferedServer } from '../files/offers.ts';

/** Says why something of a plugin is left out. */
export type Report = (plugin: string, message: string) => void;

/** Brings the first tenant's skills in line with the plugins that run. Its own skills keep their names. */
export async function applySkills(tx: Tx, running: Known[], report: Report): Promise<void> {
  await lockSkills(tx);
  const rows = await tx.db.skill.findMany({
    where: { tenant_id: tx.tenantId, project_id: null },
    omit: { body: true },
  });
  const taken = new Set(rows.flatMap(({ name, plugin_id }) => (plugin_id ? [] : name)));
  for (const { id, row } of running) {
    if (!row) continue;
    const stored = await tx.db.plugin.findUnique({
      where: { place_id: { id, place: row.place } },
      select: { skills: true },
    });
    for (const skill of (stored?.skills ?? []) as unknown as SkillPackage[]) {
      if (taken.has(skill.name)) {
        report(id, `Its skill "${skill.name}" is not used, because another has that name.`);
        continue;
      }
      taken.add(skill.name);
      const files = skill.files.map((file) => ({
        ...file,
        bytes: Buffer.from(String(file.bytes), 'base64'),
      }));
      await saveSkill(
        tx,
        { ...skill, files },
        { project_id: null, file: `the plugin ${id}`, plugin_id: id, created_by: 'plugin' },
      );
    }
  }
  for (const row of rows) if (!taken.has(row.name)) await removeSkill(tx, row);
}

/** The runner fills in the plugin's folder. */
function expanded(text: string, { env }: PluginRef): string {
  return withVariables(text, env, PLUGIN_ROOT);
}

type Connection = Pick<Rows.McpServer, 'transport' | 'command' | 'args' | 'url'>;

function connectionOf(
  server: OfferedServer,
  ref: PluginRef,
): (Connection & { values: Record<string, string> }) | undefined {
  const each = (
    values: Record<string, string>,
    name = (key: string) => key,
  ): Record<string, string> =>
    Object.fromEntries(
      Object.entries(values).map(([key, value]) => [name(key), expanded(value, ref)]),
    );
  if ('command' in server) {
    // Arguments are shown, so the runner fills in their variables, from the encrypted ones.
    const { command, args } = server;
    return {
      transport: 'stdio',
      command,
      args,
      url: null,
      values: { ...ref.env, ...each(server.env) },
    };
  }
  const address = expanded(server.url, ref);
  if (!/^https?:$/.test(URL.parse(address)?.protocol ?? '')) return undefined;
  const { url, secrets } = splitAddress(address);
  const values = { ...each(server.headers, (key) => key.toLowerCase()), ...secrets };
  return {
    transport: server.type === 'sse' ? 'sse' : 'streamable-http',
    command: null,
    args: [],
    url,
    values,
  };
}

/**
 * The same for MCP servers. One whose plugin does not run is switched off, and keeps its grants.
 * Returns those whose tools should be listed.
 */
export async function applyServers(
  tx: Tx,
  known: Known[],
  report: Report,
): Promise<Rows.McpServer[]> {
  const tenant_id = tx.tenantId;
  const rows = await tx.db.mcpServer.findMany({ where: { tenant_id } });
  const [kept, changed]: [string[], Rows.McpServer[]] = [[], []];
  for (const { id: plugin_id, manifest, ref, state } of known) {
    for (const [key, server] of Object.entries(manifest?.mcp_servers ?? {})) {
      const name = slug(key);
      const tool_prefix =
        name
          .replace(/^[^a-z]+/, '')
          .replace(/[._]+/g, '_')
          .slice(0, 24)
          .replace(/[_-]$/, '') || 'server';
      const old = rows.find((row) => row.name === name || row.tool_prefix === tool_prefix);
      const isOwn = !old || (old.plugin_id === plugin_id && old.name === name);
      if (old && isOwn) kept.push(old.id);
      const made = state === 'enabled' && ref && isOwn ? connectionOf(server, ref) : undefined;
      if (!made || !ref) {
        if (state === 'enabled')
          report(
            plugin_id,
            `Its MCP server "${name}" is not used, because ${isOwn ? 'its url is no address' : 'another has that name'}.`,
          );
        if (old?.enabled && isOwn)
          await end(tx, old.id, () =>
            tx.db.mcpServer.update({ where: { id: old.id }, data: { enabled: false } }),
          );
        continue;
      }
      const { values, ...connection } = made;
      const isSame =
        old?.enabled &&
        old.plugin_digest === ref.digest &&
        old.url === connection.url &&
        JSON.stringify(readSecrets(tx.platform, old)) === JSON.stringify(values);
      if (isSame) continue;
      const id = old?.id ?? randomUUID();
      const data = {
        ...{ ...connection, plugin_digest: ref.digest, enabled: true },
        secrets: sealSecrets(tx.platform, id, values),
        secret_names: Object.keys(values)
          .filter((one) => !isParameter(one))
          .sort(),
      };
      const fixed = {
        id,
        tenant_id,
        name,
        tool_prefix,
        plugin_id,
        display_name: key,
        created_by: `the plugin ${plugin_id}`,
      };
      const row = await tx.db.mcpServer.upsert({
        where: { id },
        create: { ...fixed, ...data, timeout_sec: 60, network: true, in_workspace: false },
        update: { ...data, revision: { increment: 1 } },
      });
      if (!old) rows.push(row);
      kept.push(id);
      changed.push(row);
    }
  }
  for (const { id, plugin_id } of rows)
    if (plugin_id && !kept.includes(id))
      await end(tx, id, () => tx.db.mcpServer.delete({ where: { id } }));
  return changed;
}

async function end(tx: Tx, id: string, change: () => Promise<unknown>): Promise<void> {
  await change();
  announceList(tx, 'tools');
  tx.afterCommit(() => tx.platform.bus.publish(releaseScope, { scope: id }));
}
