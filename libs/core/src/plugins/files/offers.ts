import { posix } from 'node:path';
import { messageOf } from '@rookery/contracts';
import type { Config } from '@rookery/platform';
import { z } from 'zod';
import { skillsIn, type ArchivedFile, type SkillPackage } from '../../definitions/index.ts';
import { SKILL_FILE } from '../../definitions/skill-layout.ts';
import { packageSkill } from '../../definitions/skill.ts';
import { inside, isFields, jsonIn, textsOf, type Fields } from './tree.ts';

const Variables = z.record(z.string(), z.coerce.string()).default({});
const McpServer = z.union([
  z.object({ command: z.string(), args: z.array(z.coerce.string()).default([]), env: Variables }),
  z.object({ url: z.string(), type: z.string().optional(), headers: Variables }),
]);
export type OfferedServer = z.infer<typeof McpServer>;

/** What a plugin brings beside its code. */
export interface Offers {
  skills: SkillPackage[];
  /** A bundle's commands. Each is also a skill. */
  prompts: { name: string; description: string; template: string }[];
  mcp_servers: Record<string, OfferedServer>;
  unsupported: string[];
  notes: string[];
}

const BUNDLE_EXTRAS: [RegExp, string][] = [
  [/^(\.cursor\/)?agents\//, 'its agents'],
  [/^(hooks\/|(\.cursor\/)?hooks\.json$)/, 'its shell hooks'],
  [/^(\.cursor\/)?rules\//, 'its rules'],
  [/^output-styles\//, 'its output styles'],
  [/^\.lsp\.json$/, 'its language servers'],
  [/^settings\.json$/, 'its settings.json'],
  [/^\.app\.json$/, 'its apps'],
];

const isMarkdown = (path: string): boolean =>
  /\.md$/i.test(path) && !/(^|\/)readme\.md$/i.test(path);

export function offersOf(
  files: ArchivedFile[],
  { fields, isBundle, id }: { fields: Fields; isBundle: boolean; id: string },
  config: Config,
): Offers {
  const notes: string[] = [];
  const under = (named: unknown, usual: string[], what: string): [string, ArchivedFile[]][] => {
    const roots = textsOf(named).map((path) => inside(path, what));
    return [...new Set([...roots, ...(isBundle ? usual : [])])].map((root) => {
      const held = files.filter(({ path }) => !root || `${path}/`.startsWith(`${root}/`));
      if (held.length === 0 && roots.includes(root))
        notes.push(`${what} "${root}" does not exist.`);
      return [root, held];
    });
  };
  const single = (file: ArchivedFile): SkillPackage[] => {
    const folderName = posix.basename(file.path).replace(/\.md$/i, '');
    try {
      const source = {
        folder: file.path,
        folderName,
        files: [{ ...file, path: 'SKILL.md' }],
        leftOut: [],
      };
      return [packageSkill(source, config)];
    } catch (error) {
      notes.push(messageOf(error).replace('/SKILL.md', ''));
      return [];
    }
  };

  const skills = under(fields.skills, ['skills'], 'The folder of skills').flatMap(
    ([root, held]) => {
      const own = held.map((file) => ({
        ...file,
        path: posix.relative(root, file.path) || file.path,
      }));
      const isOneSkill = own.some(({ path }) => SKILL_FILE.test(path));
      // A skill may also be a single file in that folder.
      const loose = own.filter(
        ({ path }) => !isOneSkill && isMarkdown(path) && !path.includes('/'),
      );
      const rest = own.filter((file) => !loose.includes(file));
      const found = rest.length > 0 ? skillsIn(rest, { file: root || id, config }) : undefined;
      notes.push(...(found?.problems.map(({ message }) => message) ?? []));
      return [...(found?.skills ?? []), ...loose.flatMap(single)];
    },
  );
  const commands = under(
    isBundle && fields.commands,
    ['commands', '.cursor/commands'],
    'The command',
  ).flatMap(([, held]) => held.filter(({ path }) => isMarkdown(path)).flatMap(single));

  const all = new Map<string, SkillPackage>();
  for (const skill of [...skills, ...commands]) {
    const first = all.get(skill.name) ?? skill;
    if (first.hash !== skill.hash)
      notes.push(`Two skills are named "${skill.name}", and the second is left out.`);
    all.set(skill.name, first);
  }
  const extras = BUNDLE_EXTRAS.filter(
    ([rule]) => isBundle && files.some(({ path }) => rule.test(path)),
  );
  const { mcp_servers, unsupported } = serversOf(files, fields.mcpServers, isBundle);
  return {
    ...{ skills: [...all.values()], mcp_servers, notes },
    prompts: commands.map(({ name, description, body }) => ({ name, description, template: body })),
    unsupported: [...extras.map(([, what]) => what), ...unsupported],
  };
}

function serversOf(
  files: ArchivedFile[],
  named: unknown,
  isBundle: boolean,
): Pick<Offers, 'mcp_servers' | 'unsupported'> {
  const paths = [...(isBundle ? ['.mcp.json', 'mcp.json'] : []), ...textsOf(named)];
  const lists = [
    ...paths.map((path) => jsonIn(files, inside(path, 'The list of MCP servers'))),
    named,
  ]
    .filter(isFields)
    .map((list) => (isFields(list.mcpServers) ? list.mcpServers : list));
  const [mcp_servers, unsupported]: [Offers['mcp_servers'], string[]] = [{}, []];
  for (const [name, given] of lists.flatMap((list) => Object.entries(list))) {
    const server = McpServer.safeParse(given).data;
    if (!server) {
      unsupported.push(`the MCP server ${name}, which has neither a command nor a url`);
      continue;
    }
    if (isFields(given) && given.oauth) unsupported.push(`OAuth for the MCP server ${name}`);
    // It does not start in the plugin's folder, which it may not write to.
    const rooted = (text: string): string =>
      files.some(({ path }) => path === posix.normalize(text)) && /[./]/.test(text)
        ? `\${PLUGIN_ROOT}/${posix.normalize(text)}`
        : text;
    mcp_servers[name] =
      'command' in server
        ? { ...server, command: rooted(server.command), args: server.args.map(rooted) }
        : server;
  }
  return { mcp_servers, unsupported };
}
