import { all, ApiError, type Vault } from '@rookery/client';
import { messageOf } from '@rookery/contracts';
import { createModels } from '@rookery/llm';
import type { Config } from '@rookery/platform';
import { connect } from '../connection.ts';
import { count } from '../views/words.ts';
import { failure, ok, PATIENCE_MS, type Finding } from './finding.ts';
import { DEADLINE_MS, tooLate } from './model.ts';

export async function checkEmbeddings({
  env,
  ROOKERY_EMBEDDING_MODEL: model,
}: Config): Promise<Finding[]> {
  if (!model) return [];
  const signal = AbortSignal.timeout(DEADLINE_MS);
  try {
    const { vectors } = await createModels(env).embed(model, ['This is a check.'], signal);
    return [ok(`${model} embeds text, in ${count(vectors[0]?.length ?? 0, 'dimension')}.`)];
  } catch (error) {
    if (signal.aborted) return [tooLate(model)];
    const fix = 'Search goes by words alone until ROOKERY_EMBEDDING_MODEL names one that answers.';
    return [failure(`${messageOf(error)}\n${fix}`)];
  }
}

export async function checkVaults(config: Config): Promise<Finding[]> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  let vaults: Vault[];
  try {
    const api = connect(config);
    vaults = await all((cursor) => api.listVaults({ order: 'oldest', cursor }, { signal }));
  } catch (error) {
    // The server's check reports a server that cannot be asked.
    if (error instanceof ApiError && error.code === 'internal') throw error;
    return [];
  }
  const own = vaults.filter(({ source }) => source !== 'builtin');
  const broken = vaults.filter(({ problem }) => problem);
  if (broken.length === 0)
    return own.length ? [ok(`${count(own.length, 'vault')} can be read.`)] : [];
  return broken.map(({ id, name, problem }) =>
    failure(
      `${name} is not being indexed: ${problem}\nMend that, or run "rookery vault remove ${id}".`,
    ),
  );
}
