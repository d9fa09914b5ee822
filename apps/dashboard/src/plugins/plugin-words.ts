import type { Plugin } from '@rookery/client';
import { unmasked } from '../ui/format.ts';

const SOURCES: Record<NonNullable<Plugin['source']>['type'], string> = {
  npm: 'npm',
  git: 'Git',
  url: 'Download',
  folder: 'Folder',
  archive: 'Archive',
  link: 'Live folder',
  path: 'Load path',
  marketplace: 'Marketplace',
};

export const FORMATS: Record<NonNullable<Plugin['format']>, string> = {
  rookery: 'Rookery',
  openclaw: 'OpenClaw',
  claude: 'Claude bundle',
  codex: 'Codex bundle',
  cursor: 'Cursor bundle',
};

export function sourceOf({ origin, source }: Plugin): string {
  if (source) return `${SOURCES[source.type]}: ${unmasked(source.spec)}`;
  return origin === 'bundled' ? 'Bundled' : 'Not installed';
}

export function firstProblem({ diagnostics }: Plugin): Plugin['diagnostics'][number] | undefined {
  return diagnostics.find(({ level }) => level !== 'note');
}

/** The server has nowhere to fetch such a plugin from again. */
export function wasUploaded({ source }: Plugin): boolean {
  return Boolean(source?.integrity) && (source?.type === 'archive' || source?.type === 'folder');
}
