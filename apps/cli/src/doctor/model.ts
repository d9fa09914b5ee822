import { randomInt } from 'node:crypto';
import { textOf, toolCallsOf, type TranscriptMessage } from '@rookery/contracts';
import { createModels, defaultModel, modelProblem, type ToolSpec } from '@rookery/llm';
import type { Config } from '@rookery/platform';
import { failure, ok, warning, type Finding } from './finding.ts';

/** A local server may have to load the model first. */
export const DEADLINE_MS = 90_000;
const ONE_QUICK_RETRY = { attempts: 2, firstDelayMs: 250, maxDelayMs: 2000 };

const SYSTEM = 'This is a check of tool calling. Be brief.';
const QUESTION = 'Call get_check_number once, and then tell me the number that it returns.';
const TOOL: ToolSpec = {
  name: 'get_check_number',
  description: 'Returns the number of this check.',
  parameters: { type: 'object', properties: {} },
};

/** Does what every turn does: the model calls a tool, gets its result and answers. */
export async function checkModel({ env }: Config): Promise<Finding> {
  const model = defaultModel(env);
  const problem = modelProblem(env, model);
  if (!model || problem) return failure(String(problem));

  const models = createModels(env, ONE_QUICK_RETRY);
  const signal = AbortSignal.timeout(DEADLINE_MS);
  const messages: TranscriptMessage[] = [{ role: 'user', text: QUESTION }];
  const ask = async () =>
    (await models.call({ model, system: SYSTEM, tools: [TOOL], messages }, { signal })).message;
  const fix = 'Agents work through tools: set ROOKERY_MODEL to a model that supports them.';

  try {
    const first = await ask();
    const calls = toolCallsOf(first);
    if (calls.length === 0) return warning(`${model} answers, but called no tool. ${fix}`);

    const content = JSON.stringify({ number: randomInt(1000, 10_000) });
    messages.push(first);
    for (const { id, name } of calls) {
      messages.push({ role: 'tool', call_id: id, name, content, is_error: false });
    }
    return textOf(await ask()).trim()
      ? ok(`${model} called a tool, took its result and answered.`)
      : warning(`${model} called a tool, but gave no answer to its result. ${fix}`);
  } catch (error) {
    if (!signal.aborted) throw error;
    return tooLate(model);
  }
}

export function tooLate(model: string): Finding {
  const late = `${model} gave no answer in ${DEADLINE_MS / 1000} s.`;
  return failure(`${late} Check the network and the provider's base URL.`);
}
