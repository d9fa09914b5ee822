import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { oneLine, RookeryError } from '@rookery/contracts';
import type { Config } from '@rookery/platform';

const GIT_MS = 120_000;
const PASSED_ON =
  /^(PATH|HOME|SSH_AUTH_SOCK|GIT_(SSL|SSH|CONFIG)\w*|SSL_CERT_\w+|(https?|no)_proxy)$/i;

/** Checks a ref out into `folder`, and returns its commit. No hook and no submodule is run or fetched. */
export async function clone(
  { url, ref }: { url: string; ref?: string },
  folder: string,
  config: Config,
): Promise<string> {
  const env = {
    GIT_SSH_COMMAND: 'ssh -o BatchMode=yes',
    ...Object.fromEntries(Object.entries(config.env).filter(([name]) => PASSED_ON.test(name))),
    GIT_TERMINAL_PROMPT: '0',
    GIT_ALLOW_PROTOCOL: 'https:http:ssh:git:file',
  };
  const git = async (...args: string[]): Promise<string> =>
    (
      await promisify(execFile)('git', ['-c', 'core.hooksPath=/dev/null', ...args], {
        env,
        timeout: GIT_MS,
      })
    ).stdout.trim();
  try {
    await git('clone', '--quiet', ...(ref ? [] : ['--depth', '1']), '--', url, folder);
    if (ref) await git('-C', folder, 'checkout', '--quiet', ref, '--');
    return await git('-C', folder, 'rev-parse', 'HEAD');
  } catch (error) {
    const { code, stderr } = error as { code?: string; stderr?: string };
    const why =
      code === 'ENOENT'
        ? 'the server has no git.'
        : oneLine(stderr || 'it took over two minutes.', 500);
    throw new RookeryError('unprocessable', `${url} could not be cloned: ${why}`);
  }
}
