import { hash } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { ErrorReply } from './script.ts';
import { demand, parsedOrText } from './wire.ts';

export const SCRIPTED_EMBEDDING_MODEL = 'openai/text-embedding-3-small';

/** Returning nothing gives the embeddings. */
export type EmbeddingScript = (
  texts: string[],
) => ErrorReply | undefined | Promise<ErrorReply | undefined>;

const DIMENSIONS = 256;

/** All that this model knows of meaning. Any other word is like itself alone. */
const SYNONYMS = [
  ['car', 'automobile', 'vehicle'],
  ['doctor', 'physician'],
  ['invoice', 'bill'],
];

export function readEmbeddingRequest(raw: string): string[] {
  const { model, input, encoding_format } = parsedOrText(raw);
  const texts: string[] = [input].flat();
  demand(typeof model === 'string', 'model: Field required');
  demand(encoding_format === 'float', 'this double sends only floats');
  demand(texts.length > 0 && texts.length <= 2048, 'input: expected 1 to 2048 texts');
  demand(
    texts.every((text) => typeof text === 'string' && text !== ''),
    'input: a text cannot be empty',
  );
  return texts;
}

/** Like some real ones, these vectors are not of length 1. */
function embeddingOf(text: string): number[] {
  const vector = Array<number>(DIMENSIONS).fill(0);
  for (const word of text.toLowerCase().match(/\p{L}{3,}/gu) ?? []) {
    const known = SYNONYMS.find((group) => group.includes(word));
    const bits = hash('sha256', known?.[0] ?? word, 'buffer');
    for (let at = 0; at < DIMENSIONS; at += 1) {
      vector[at]! += (known ? 4 : 1) * ((bits[at >> 3]! >> (at % 8)) & 1 ? 1 : -1);
    }
  }
  return vector;
}

export function sendEmbeddings(response: ServerResponse, texts: string[]): void {
  const tokens = Math.ceil(texts.join('').length / 4);
  const data = texts.map((text, index) => ({
    object: 'embedding',
    index,
    embedding: embeddingOf(text),
  }));
  const usage = { prompt_tokens: tokens, total_tokens: tokens };
  response.writeHead(200, { 'content-type': 'application/json' });
  response.end(JSON.stringify({ object: 'list', data, usage }));
}
