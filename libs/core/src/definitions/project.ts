import { parseDefinition, type ReadOptions } from './definition-file.ts';
import { unreadable } from './findings.ts';
import { readMapping } from './mapping.ts';
import {
  flag,
  name,
  oneOf,
  prose,
  toPrimitive,
  warnOfCutText,
  wrong,
  type Field,
  type Reader,
} from './values.ts';
import { entriesOf, type MapNode, type YamlNode } from './yaml-tree.ts';

export interface ProjectDefinition {
  name: string;
  display_name: string;
  description: string;
  config: Record<string, unknown>;
  /** Absent when the file does not set it, like the two below. */
  review?: 'human' | 'gates' | 'none';
  agent_plan_approval?: boolean;
  worktrees?: boolean;
}

const freeMapping: Reader<Record<string, unknown>> = (node, field) => {
  if (node.kind !== 'map') throw wrong(node, field, 'Write "key: value" lines below it.');
  return toObject(node, field);
};

const READERS = {
  name,
  display_name: prose,
  description: prose,
  config: freeMapping,
  review: oneOf(['human', 'gates', 'none']),
  agent_plan_approval: flag,
  worktrees: flag,
};

/** Reads a project.yaml. It throws as `parseSoul` does. */
export function parseProject(
  source: string | Uint8Array,
  options: ReadOptions,
): { definition: ProjectDefinition; yaml: string; warnings: string[] } {
  return parseDefinition(source, options, (root, warn) => {
    const { values } = readMapping(root, { key: 'the project', warn }, READERS, ['name']);
    const { name, display_name = name, description = '', config = {}, ...settings } = values;
    return { name, display_name: display_name.trim(), description, config, ...settings };
  });
}

function toJson(node: YamlNode, field: Field): unknown {
  if (node.kind === 'map') return toObject(node, field);
  if (node.kind === 'list') return node.items.map((item) => toJson(item, field));
  warnOfCutText(node, field);
  return toPrimitive(node);
}

function toObject(node: MapNode, field: Field): Record<string, unknown> {
  const entries = entriesOf(node, (key) => key);
  const reserved = entries.get('__proto__');
  if (reserved) throw unreadable(reserved.line, '"__proto__" cannot be a key. Rename it.');
  return Object.fromEntries([...entries].map(([key, { value }]) => [key, toJson(value, field)]));
}
