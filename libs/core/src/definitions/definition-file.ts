import { Buffer } from 'node:buffer';
import { RookeryError } from '@rookery/contracts';
import { decodeText, normaliseText, type Config } from '@rookery/platform';
import { describeFindings, unreadable, Unreadable, type Finding } from './findings.ts';
import type { Warn } from './values.ts';
import { isUnset, parseTree, type YamlNode } from './yaml-tree.ts';

export interface ReadOptions {
  /** What messages call the source. */
  file: string;
  config: Config;
}

export interface Parsed<Definition> {
  definition: Definition;
  /** The source, decoded, with LF line ends and no byte-order mark. */
  yaml: string;
  warnings: string[];
}

/** What souls and projects share: the size limit, decoding, YAML and the form of messages. */
export function parseDefinition<Definition>(
  source: string | Uint8Array,
  options: ReadOptions,
  read: (root: YamlNode, warn: Warn) => Definition,
): Parsed<Definition> {
  const { file, config } = options;
  checkSavedSize(source.length, options);
  const yaml = typeof source === 'string' ? normaliseText(source, file) : decodeText(source, file);
  if (Buffer.byteLength(yaml) > config.ROOKERY_MAX_SOUL_BYTES) throw tooLarge(options);

  const warnings: Finding[] = [];
  const definition = reportingTo(file, () => {
    const root = parseTree(yaml, config);
    if (isUnset(root)) throw unreadable(1, 'the file is empty. Start it with a "name:" line.');
    return read(root, (line, message) => warnings.push({ line, message }));
  });
  return { definition, yaml, warnings: describeFindings(file, warnings) };
}

/** Runs `read`, and turns what it cannot read into an error that names the file. */
export function reportingTo<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    throw new RookeryError('invalid_input', describeFindings(file, error.findings).join('\n'));
  }
}

/**
 * The limit is on the decoded text, so that it does not depend on the editor. This refuses, unread,
 * what no encoding could bring under it: UTF-16 with CRLF takes at most four bytes for one.
 */
export function checkSavedSize(bytes: number, options: ReadOptions): void {
  if (bytes > 4 * options.config.ROOKERY_MAX_SOUL_BYTES + 2) throw tooLarge(options);
}

export function tooLarge({ file, config }: ReadOptions): RookeryError {
  const problem = `the file is larger than ${config.ROOKERY_MAX_SOUL_BYTES} bytes.`;
  const fix = 'Shorten it, or raise ROOKERY_MAX_SOUL_BYTES.';
  return new RookeryError('too_large', `${file}: ${problem} ${fix}`);
}
