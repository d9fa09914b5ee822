import { HOOKS, type HookEvent, type HookName, type HookResult } from './hooks.ts';

type Fields = Record<string, unknown>;

export interface Link {
  plugin: string;
  priority: number;
  matcher?: string[] | null;
  /** Rejects if the handler throws or takes too long. */
  run(event: Fields): Promise<unknown>;
}

/** `by` is the plugin that blocked, cancelled or asked for approval, and `failed` its handler's fault. */
export type Verdict<Name extends HookName> = ([HookResult<Name>] extends [never]
  ? object
  : HookResult<Name>) & { by?: string; failed?: boolean };

const isText = (value: unknown): value is string => typeof value === 'string';
const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const JOINED = ['prependContext', 'appendContext', 'prependSystemContext', 'appendSystemContext'];
const FIRST_WINS = ['systemPrompt', 'modelOverride', 'providerOverride'];

/**
 * Runs a hook's handlers by priority, each on the event as the ones before left it. Only `true`
 * blocks or cancels, and nothing runs after it, so no `false` can undo it.
 */
export async function runHooks<Name extends HookName>(
  name: Name,
  links: Link[],
  given: HookEvent<Name>,
): Promise<Verdict<Name>> {
  const { guard } = HOOKS[name];
  const event: Fields = { ...given };
  const verdict: Fields = {};
  for (const link of links.toSorted((a, b) => b.priority - a.priority)) {
    const { toolName } = event;
    if (link.matcher && isText(toolName) && !link.matcher.includes(toolName)) continue;
    let result: unknown;
    try {
      result = await link.run({ ...event });
    } catch (error) {
      if (!guard) continue;
      verdict.failed = true;
      result = { [guard]: true, [`${guard}Reason`]: (error as Error).message };
    }
    if (!isFields(result)) continue;
    if (guard && result[guard] === true) {
      const reason = result[`${guard}Reason`];
      Object.assign(verdict, { [guard]: true, by: link.plugin });
      if (isText(reason)) verdict[`${guard}Reason`] = reason;
      break;
    }
    merge(result, { event, verdict, plugin: link.plugin });
  }
  return verdict;
}

/** A handler may be plain JavaScript, so a field of the wrong type is left out. */
function merge(
  result: Fields,
  { event, verdict, plugin }: { event: Fields; verdict: Fields; plugin: string },
): void {
  for (const key of JOINED) {
    if (isText(result[key]) && result[key])
      verdict[key] = [verdict[key], result[key]].filter(isText).join('\n\n');
  }
  for (const key of FIRST_WINS)
    if (isText(result[key]) && result[key]) verdict[key] ??= result[key];

  const { params, content, message, toolsAllow, findings, requireApproval } = result;
  if (isFields(params) && isFields(event.params))
    verdict.params = event.params = { ...event.params, ...params };
  if (isText(content) && isText(event.content)) verdict.content = event.content = content;
  if (isFields(message) && Array.isArray(message.content) && isFields(event.message))
    verdict.message = event.message = message;
  if (Array.isArray(toolsAllow)) {
    const before = verdict.toolsAllow as string[] | undefined;
    verdict.toolsAllow = toolsAllow.filter(isText).filter((tool) => before?.includes(tool) ?? true);
  }
  if (Array.isArray(findings)) {
    const earlier = (verdict.findings ?? []) as Fields[];
    verdict.findings = [
      ...earlier,
      ...findings.filter(isFields).filter((one) => isText(one.message)),
    ];
  }
  if (isFields(requireApproval) && !verdict.requireApproval)
    Object.assign(verdict, { requireApproval, by: plugin });
}
