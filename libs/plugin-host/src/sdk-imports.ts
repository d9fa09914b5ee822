/** Ours, and OpenClaw's under its present and earlier names. */
export function isSdkImport(specifier: string): boolean {
  return /^(@rookery|openclaw|@openclaw|clawdbot|moltbot)\/plugin-sdk(\/|$)/.test(specifier);
}
