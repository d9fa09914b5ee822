import type { Vault } from '@rookery/client';

export const SOURCES: Record<Vault['source'], string> = {
  workspace: 'A folder of the workspace',
  folder: 'A folder of the server',
  pushed: 'Written here or pushed',
  builtin: "Rookery's manual",
};
