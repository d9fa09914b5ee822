import { costOf } from '@rookery/llm/prices';
import { amountOf } from '../budgets/budgets.ts';
import { callOutsideTurn, type SidePayer } from '../budgets/outside-turn.ts';
import { likelyTokens } from '../compaction/size.ts';
import type { Reader } from '../operations/transaction.ts';
import { tenantAccess } from '../providers/tenant-models.ts';

const NO_USAGE = { output_tokens: 0, cache_read_tokens: 0, cache_write_tokens: 0 };

/** A vector of length 1 for each text, paid for within the budgets like any call of a model. */
export async function embed(
  ctx: Reader,
  model: string,
  texts: string[],
  { payer, timeoutMs }: { payer?: SidePayer; timeoutMs: number },
): Promise<number[][]> {
  const { models } = await tenantAccess(ctx);
  const bytes = texts.reduce((sum, text) => sum + Buffer.byteLength(text) + 2, 0);
  const need = amountOf(costOf(model, { ...NO_USAGE, input_tokens: bytes }), bytes);
  const call = { ...payer, purpose: 'embedding', model, need } as const;
  const { vectors } = await callOutsideTurn(ctx, call, async () => {
    const { vectors, tokens } = await models.embed(model, texts, AbortSignal.timeout(timeoutMs));
    return { vectors, usage: { ...NO_USAGE, input_tokens: tokens || likelyTokens(bytes) } };
  });
  return vectors.map((vector) => {
    const length = Math.sqrt(vector.reduce((sum, value) => sum + value * value, 0)) || 1;
    // Postgres refuses a number that a `real` would round to zero.
    return vector.map((value) => Number((value / length).toFixed(7)));
  });
}
