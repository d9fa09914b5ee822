import { defaultModel, ModelError, modelProblem, qualifyModel } from '@rookery/llm';
import type { Environment } from '@rookery/platform';
import type { Setting } from './claim.ts';

type Chooser = Pick<Setting, 'agent' | 'soul'> & { shaping?: { model?: string } | null };

/**
 * The agent's own model, else its soul's, else the default. A soul is often written elsewhere, so
 * its model gives way when that provider has no key here. A model set on the agent never does.
 */
function firstChoice(env: Environment, { agent, soul }: Chooser): string | undefined {
  const preferred = soul.default_model
    ? qualifyModel(env, soul.default_model, soul.default_provider ?? undefined)
    : undefined;
  if (agent.model) return agent.model;
  return preferred && !modelProblem(env, preferred) ? preferred : (defaultModel(env) ?? preferred);
}

/** The models to try, in order: a plugin's choice, the first choice, then the soul's fallbacks that have a key. */
export function chooseModels(env: Environment, setting: Chooser): string[] {
  const first = firstChoice(env, setting);
  const fallbacks = setting.soul.fallback_models.map((model) => qualifyModel(env, model));
  const override = setting.shaping?.model;
  const usable = [...(override ? [override] : []), ...(first ? [first] : []), ...fallbacks].filter(
    (model) => !modelProblem(env, model),
  );
  if (usable.length > 0) return [...new Set(usable)];
  throw new ModelError(modelProblem(env, first) ?? 'No model is set.', { retryable: false });
}
