export const BOUNDS = {
  plugin: 'image',
  timeoutMs: 240_000,
  /** Four large images in base64. */
  maxBytes: 64 * 2 ** 20,
};
