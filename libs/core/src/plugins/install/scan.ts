import { isSdkImport } from '@rookery/plugin-host';
import * as channel from '@rookery/plugin-sdk/channel';
import * as openclaw from '@rookery/plugin-sdk/openclaw';
import type { ArchivedFile } from '../../definitions/index.ts';

interface Rule {
  what: string;
  pattern: RegExp;
  /** It counts only in a file that also has this. */
  beside?: RegExp;
  critical?: true;
}

const NETWORK = /\bfetch\s*\(|\bhttps?\.(request|get)\s*\(|\bWebSocket\b|\baxios\b/;

/** It catches the careless, not the determined: a plugin is trusted code. */
const RULES: Rule[] = [
  {
    what: 'runs text as code',
    pattern: /(?<![\w.$])eval\s*\(|\bnew\s+Function\s*\(/,
    critical: true,
  },
  {
    what: 'pipes a download into a shell',
    pattern: /\b(curl|wget)\b[^\n|]{0,300}\|\s*(sudo\s+)?(ba|z)?sh\b/,
    beside: /child_process/,
    critical: true,
  },
  {
    what: 'names a mining pool or program',
    pattern: /stratum\+(tcp|ssl)|\bxmrig\b|\bcoinhive\b/i,
    critical: true,
  },
  {
    what: 'reads the whole environment, and uses the network',
    pattern: /JSON\.stringify\s*\(\s*process\.env\s*[,)]/,
    beside: NETWORK,
    critical: true,
  },
  { what: 'runs programs', pattern: /['"](node:)?child_process['"]/ },
  {
    what: 'names a file of credentials',
    pattern: /\.ssh\/|\.aws\/credentials|\/etc\/shadow|\/proc\/[^\s/]{1,40}\/environ/,
  },
  { what: 'holds obscured text', pattern: /(\\x[0-9a-f]{2}){40}/i },
];

const CODE = /(?<!\.d)\.[cm]?[jt]sx?$/;
const TESTS = /(^|\/)(tests?|__tests__|__mocks__)\/|\.(test|spec)\.\w+$/;
const RUNTIME =
  /^(version|config\.(current|loadConfig)|state\.resolveStateDir|logging\.getChildLogger|system\.runCommandWithTimeout|config|state|logging|system)$/;
const EXPORTED = new Set([...Object.keys(openclaw), ...Object.keys(channel), 'formatMarkdown']);

export interface Scan {
  findings: string[];
  critical: string[];
  /** Parts of OpenClaw's SDK that its code names and ours lacks. */
  unsupported: string[];
}

export function scan(files: ArchivedFile[], entries: string[]): Scan {
  const [findings, critical, unsupported] = [[] as string[], [] as string[], new Set<string>()];
  for (const { path, bytes } of files) {
    if (!entries.includes(path) && (!CODE.test(path) || TESTS.test(path))) continue;
    const code = Buffer.from(bytes)
      .toString()
      .replace(/^[ \t]*(\/\/|\* ).*$/gm, '');
    for (const rule of RULES) {
      const at = code.search(rule.pattern);
      if (at === -1 || rule.beside?.test(code) === false) continue;
      const finding = `${path}:${code.slice(0, at).split('\n').length} ${rule.what}`;
      findings.push(finding);
      if (rule.critical) critical.push(finding);
    }
    for (const name of lacking(code)) unsupported.add(name);
  }
  return {
    findings: findings.slice(0, 200),
    critical,
    unsupported: [...unsupported].slice(0, 200),
  };
}

function* lacking(code: string): Iterable<string> {
  for (const [, names = '', from = ''] of code.matchAll(
    /\bimport\s*\{([^{}]{0,4000})\}\s*from\s*['"]([^'"\n]+)['"]/g,
  )) {
    if (!isSdkImport(from) || from.startsWith('@rookery/')) continue;
    for (const [name = ''] of names.split(',').map((one) => one.trim().split(/\s+/)))
      // A name with a capital is taken for a type.
      if (/^[a-z]\w*$/.test(name) && name !== 'type' && !EXPORTED.has(name))
        yield `${name} of ${from}`;
  }
  for (const [, used = ''] of code.matchAll(/\bapi\.runtime\??\.(\w+(?:\??\.\w+)?)/g)) {
    const path = used.replace('?', '');
    if (!RUNTIME.test(path)) yield `api.runtime.${path}`;
  }
}
