import { z } from 'zod';
import { Id, stored, Timestamp } from '../fields.ts';
import { SoulDefinition } from '../soul-definition.ts';

const versionFields = {
  version: z.int(),
  source: z.enum(['builtin', 'file', 'api', 'petition', 'rollback', 'profile']),
  yaml: z.string(),
  warnings: z.array(z.string()),
  created_by: z.string(),
  created_at: Timestamp,
};

export const SoulVersion = z
  .object({ ...versionFields, definition: stored(SoulDefinition) })
  .meta({ id: 'SoulVersion' });

/** A soul at its current version. */
export const Soul = z
  .object({
    id: Id,
    project_id: Id.nullable().describe('Null for a soul that every project sees.'),
    file: z.string().nullable().describe('Its file on the server, unless that is built in.'),
    file_hash: z.string().nullable().describe('SHA-256 of the text that was last read from there.'),
    ...SoulDefinition.shape,
    ...versionFields,
  })
  .meta({ id: 'Soul' });
