import type { Operations } from '@rookery/client';
import { SERVER_NAME } from '../outside/client-config.ts';
import { ROUTINE } from '../outside/routine.ts';
import { count } from '../views/words.ts';
import type { SatelliteOptions } from './options.ts';

export type Work = Operations['waitForWork']['output'];

const UNATTENDED =
  'No person is watching, so ask no questions here. You are woken again when there is new work.';

export function describeWork({ items }: Work): string {
  const kinds = [
    ['mail', 'unread message', ''],
    ['task', 'task', ' in hand'],
    ['offer', 'task', ' on offer'],
  ] as const;
  const parts = kinds.flatMap(([kind, noun, where]) => {
    const { length } = items.filter((item) => item.kind === kind);
    return length > 0 ? count(length, noun) + where : [];
  });
  return parts.join(', ');
}

/** It holds no text of other agents, which would pass here for the user's own words. */
export function promptFor(agent: string, work: Work): string {
  return `There is work for you: ${describeWork(work)}. Call register_agent as "${agent}", and follow the routine.`;
}

export function claudeArguments(
  { permissionMode, allow = [], model }: SatelliteOptions,
  run: { mcpConfig: string; maxUsd: number; resume: string | undefined },
): string[] {
  // With "=", no value can be taken for an option.
  return [
    ...['--print', '--output-format=stream-json', '--verbose'],
    `--mcp-config=${run.mcpConfig}`,
    `--permission-mode=${permissionMode}`,
    ...[`mcp__${SERVER_NAME}`, ...allow].map((rule) => `--allowedTools=${rule}`),
    `--append-system-prompt=${ROUTINE}\n\n${UNATTENDED}`,
    ...(run.maxUsd < Infinity ? [`--max-budget-usd=${run.maxUsd.toFixed(6)}`] : []),
    ...(model ? [`--model=${model}`] : []),
    ...(run.resume ? [`--resume=${run.resume}`] : []),
  ];
}
