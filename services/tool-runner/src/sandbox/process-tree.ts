import { readdir, readFile } from 'node:fs/promises';
import { ignoring } from '../system-errors.ts';

export function killGroup(leader: number): void {
  kill(-leader);
}

/**
 * Ends an unsandboxed command: its process group and, on Linux, the rest of its session and all
 * their descendants. Only a daemon that has left both its session and its parent gets away.
 * `askFirst` lets the leader end by itself, and those that it orphans meanwhile are still ended.
 */
export async function killTree(leader: number, askFirst?: () => Promise<unknown>): Promise<void> {
  let doomed = await treeOf(leader, new Set());
  if (askFirst) {
    await askFirst();
    doomed = await treeOf(leader, doomed);
  }
  killGroup(leader);
  for (const pid of doomed) {
    // Its group, if it leads one, holds the children that it has started since the scan.
    killGroup(pid);
    kill(pid);
  }
}

async function treeOf(leader: number, known: Set<number>): Promise<Set<number>> {
  const all = await processes();
  const roots = all.filter(({ pid, session }) => session === leader || known.has(pid));
  const tree = new Set(roots.map(({ pid }) => pid));
  // A set's iterator also visits what is added on the way.
  for (const pid of tree) {
    for (const other of all) if (other.parent === pid) tree.add(other.pid);
  }
  return tree;
}

async function processes(): Promise<{ pid: number; parent: number; session: number }[]> {
  const names = await readdir('/proc').catch(() => []);
  const found = [];
  for (const name of names.filter((name) => /^\d+$/.test(name))) {
    const stat = await readFile(`/proc/${name}/stat`, 'latin1').catch(() => '');
    // The fields follow the program's name, which may itself hold spaces and brackets.
    const [, parent, , session] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    found.push({ pid: Number(name), parent: Number(parent), session: Number(session) });
  }
  return found;
}

function kill(target: number): void {
  try {
    process.kill(target, 'SIGKILL');
  } catch (error) {
    ignoring('ESRCH', 'EPERM')(error);
  }
}
