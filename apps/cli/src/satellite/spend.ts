import { Usage } from '@rookery/contracts';
import { z } from 'zod';

export const Spend = z.object({ usd: z.number(), usage: Usage });
export type Spend = z.infer<typeof Spend>;

const Count = z.int().min(0).catch(0);

const Reply = z.object({
  type: z.literal('assistant'),
  message: z.object({
    id: z.string(),
    usage: z
      .object({
        input_tokens: Count,
        output_tokens: Count,
        cache_read_input_tokens: Count,
        cache_creation_input_tokens: Count,
      })
      .transform((usage): Usage => ({
        input_tokens: usage.input_tokens,
        output_tokens: usage.output_tokens,
        cache_read_tokens: usage.cache_read_input_tokens,
        cache_write_tokens: usage.cache_creation_input_tokens,
      })),
  }),
});

const ModelUsage = z
  .object({
    inputTokens: Count,
    outputTokens: Count,
    cacheReadInputTokens: Count,
    cacheCreationInputTokens: Count,
  })
  .transform((usage): Usage => ({
    input_tokens: usage.inputTokens,
    output_tokens: usage.outputTokens,
    cache_read_tokens: usage.cacheReadInputTokens,
    cache_write_tokens: usage.cacheCreationInputTokens,
  }));

const Result = z.object({
  type: z.literal('result'),
  total_cost_usd: z.number().min(0),
  modelUsage: z.record(z.string(), ModelUsage).catch({}),
});

function usageBy(count: (field: keyof Usage) => number): Usage {
  return Object.fromEntries(Usage.keyof().options.map((field) => [field, count(field)])) as Usage;
}

function sum(all: Iterable<Usage>): Usage {
  const usages = [...all];
  return usageBy((field) => usages.reduce((total, usage) => total + usage[field], 0));
}

/** Works out what one run of a session has spent, from Claude Code's events. */
export class SpendMeter {
  /** What Claude Code stated at the end. The session's next run counts from it. */
  stated: Spend | undefined;
  /** A reply comes as one event for each of its blocks, each with the whole usage so far. */
  private readonly replies = new Map<string, Usage>();
  private readonly earlier: Spend | undefined;

  constructor(earlier: Spend | undefined) {
    this.earlier = earlier;
  }

  take(event: unknown): void {
    const reply = Reply.safeParse(event).data?.message;
    if (reply) this.replies.set(reply.id, reply.usage);
    const result = Result.safeParse(event).data;
    // A result after a crash has zeros.
    if (!result?.total_cost_usd) return;
    this.stated = { usd: result.total_cost_usd, usage: sum(Object.values(result.modelUsage)) };
  }

  /** The cost is unknown if the model has replied and none was stated. */
  get own(): { usd: number | undefined; usage: Usage } {
    const { stated, earlier } = this;
    const seen = sum(this.replies.values());
    const fields = Usage.keyof().options;
    if (!stated) return { usd: fields.some((field) => seen[field]) ? undefined : 0, usage: seen };

    // A resumed session states its whole total, unless Claude Code has not kept the earlier one.
    if (!earlier || stated.usd < earlier.usd) return stated;
    const usage = usageBy((field) => stated.usage[field] - earlier.usage[field]);
    if (fields.some((field) => usage[field] < seen[field])) return stated;
    return { usd: Math.round((stated.usd - earlier.usd) * 1e6) / 1e6, usage };
  }
}
