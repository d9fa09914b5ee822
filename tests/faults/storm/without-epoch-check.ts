import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../../kit/process.ts';

/** The conditions that keep a worker from writing once its turn has changed hands. */
const CONDITIONS = {
  "the journal's writes": / AND epoch = \$\{epoch\d*\}::int/g,
  compaction: / AND epoch = \$\{this\.turn\.epoch\}::int/g,
  'the end of a turn': / AND epoch = \$\{turn\d*\.epoch\}::int/g,
  "a plugin's shaping": / AND h\.epoch = \$\{turn\d*\.epoch\}::int/g,
  reservations: / AND h\.epoch = claim\.epoch/g,
};

/** Takes and returns the text of each file. */
export function removeEpochConditions(files: Map<string, string>): Map<string, string> {
  const patched = new Map(files);
  for (const [place, condition] of Object.entries(CONDITIONS)) {
    const holders = [...patched].filter(([, text]) => text.search(condition) >= 0);
    if (holders.length === 0) {
      throw new Error(
        `The build has no epoch condition for ${place} that matches ${condition.source}. ` +
          'Bring the patterns in without-epoch-check.ts up to date.',
      );
    }
    for (const [name, text] of holders) patched.set(name, text.replaceAll(condition, ''));
  }
  return patched;
}

/** The files of the current build. `dist/` also keeps the chunks of earlier ones. */
export function readBuild(): Map<string, string> {
  const files = new Map<string, string>();
  const names = new Set(['main.js']);
  for (const name of names) {
    const text = readFileSync(join(ROOT, 'dist', name), 'utf8');
    files.set(name, text);
    for (const [, path] of text.matchAll(/(?:from |import ?\(?)"(\.\/[^"]+\.js)"/g)) {
      names.add(join(dirname(name), path!));
    }
  }
  return files;
}

/** Fills `folder` with a copy of the product that lacks the epoch check, and says how to run it. */
export function copyWithoutEpochCheck(folder: string): string[] {
  for (const [name, text] of removeEpochConditions(readBuild())) {
    const path = join(folder, 'dist', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  for (const name of ['bin', 'package.json', 'prisma', 'souls', 'dist/dashboard']) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  return [process.execPath, join(folder, 'bin', 'rookery.mjs')];
}
