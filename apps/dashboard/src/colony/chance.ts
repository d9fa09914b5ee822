/** Numbers from 0 up to 1. The same seed gives the same ones, in every browser. */
export function chance(seed: string): () => number {
  let state = 2166136261;
  for (let at = 0; at < seed.length; at += 1) {
    state = Math.imul(state ^ seed.charCodeAt(at), 16777619);
  }
  return () => scramble((state = (state + 0x9e3779b9) | 0));
}

/** A number from 0 up to 1 that looks unrelated to the integer's neighbours. */
export function scramble(integer: number): number {
  let bits = Math.imul(integer ^ (integer >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
}

export function pick<One>(choices: readonly [One, ...One[]], share: number): One {
  return choices[Math.floor(share * choices.length)] ?? choices[0];
}
