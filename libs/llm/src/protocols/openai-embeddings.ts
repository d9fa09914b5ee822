import type { Embeddings } from '../call.ts';
import { tokenCount } from '../reply.ts';
import { Client } from './openai.ts';
import type { Target } from './protocol.ts';

/** Throws what the SDK throws. */
export async function embed(
  target: Target,
  model: string,
  input: string[],
  signal: AbortSignal,
): Promise<Embeddings> {
  // Unasked, the SDK wants base64, which not every compatible server sends.
  const { data, usage } = await new Client(target).embeddings.create(
    { model, input, encoding_format: 'float' },
    { signal },
  );
  // Gemini leaves out an index of 0, and the usage.
  const vectors = data.toSorted((a, b) => (a.index || 0) - (b.index || 0)).map((e) => e.embedding);
  const isSound = (vector: number[]): boolean =>
    Array.isArray(vector) && vector.length > 0 && vector.every(Number.isFinite);
  if (vectors.length !== input.length || !vectors.every(isSound)) {
    throw new Error('its answer does not hold one vector for each text');
  }
  return { vectors, tokens: tokenCount(usage?.prompt_tokens) };
}
