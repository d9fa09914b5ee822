import { invalid } from './tree.ts';

export type Spec =
  | { type: 'npm'; name: string }
  | { type: 'url'; url: string }
  | { type: 'git'; url: string; ref?: string; path?: string }
  | { type: 'folder'; path: string };

const NPM = /^(@[a-z0-9~][\w.~-]*\/)?[a-z0-9~][\w.~-]*(@[\w.^~<>=*|+ -]+)?$/i;

/** Where a plugin comes from, by the form of what a person gave. */
export function parseSpec(given: string): Spec {
  const spec = given.trim();
  if (spec.startsWith('clawhub:'))
    throw invalid(
      "ClawHub is not supported. Install the plugin's npm package, or its git repository.",
    );
  if (/^(\.{0,2}[\\/]|\.{1,2}$|~)/.test(spec)) return { type: 'folder', path: spec };
  if (/^\w[\w+]*:(\w+:)?\/\/[^/]*:[^/]*@|https?:\/\/[^/]*@/.test(spec))
    throw invalid(
      "The address holds a user name or password, which would be shown. Give it to the server's git or npm instead.",
    );
  if (/^https?:\/\/.*\.(tgz|tar\.gz|tar)(\?.*)?$/i.test(spec)) return { type: 'url', url: spec };
  if (/^(git[:+@]|github:|https?:\/\/|ssh:\/\/)/.test(spec)) return gitSpec(spec);
  const name = spec.replace(/^npm:/, '');
  if (NPM.test(name) && !/\.(tgz|tar|gz|zip)$/i.test(name)) return { type: 'npm', name };
  throw invalid(
    `"${given}" is no npm package, git address, folder or archive. A path starts with ./ or /.`,
  );
}

function gitSpec(spec: string): Spec {
  const [whole = '', path] = spec.split('::path:');
  const bare = whole.replace(/^git\+|^git:(?!\/\/)/, '').replace(/^github:/, 'github.com/');
  // A ref follows "#", or an "@" that comes after the host.
  const [, address = bare, ref] =
    /^([^#]*)#(.*)$/.exec(bare) ??
    /^((?:\w+:\/\/)?[^/]*\/[^@]*)@([^@:]+)$/.exec(bare.replace(/^(ssh:\/\/[^@/]*)@/, '$1\0')) ??
    [];
  const place = address.replace('\0', '@');
  const isWhole = /^((https?|ssh|git|file):\/\/|\/|\w[\w.-]*@\w)/.test(place);
  if ((!isWhole && !/^\w[\w.-]*\/\S+$/.test(place)) || ref?.startsWith('-'))
    throw invalid(`"${spec}" is no git address. Write one such as git:github.com/acme/plugin@v1.`);
  const url = isWhole ? place : `https://${/^[\w-]+\//.test(place) ? 'github.com/' : ''}${place}`;
  return { type: 'git', url, ref: ref || undefined, path };
}
