import {
  Id,
  InboxRequest,
  Petition,
  PetitionStatus,
  Reference,
  RookeryError,
  Text,
} from '@rookery/contracts';
import { z } from 'zod';
import { anyToken, person } from '../operations/access.ts';
import { defineOperation, defineQuery } from '../operations/operation.ts';
import { ListInput, listPage } from '../operations/paging.ts';
import { inProject } from '../projects/projects.ts';
import { decide, findRequest } from '../requests/decide.ts';
import { decidePetition } from './decide.ts';
import {
  findPetition,
  petitionRecord,
  proposalOf,
  visiblePetitions,
  withSoul,
} from './petitions.ts';

const ById = z.object({ id: Reference });

export const Modified = ById.extend({
  after: Text.max(50_000).optional().describe("In place of the petition's own."),
});

const Decided = Petition.extend({ ok: z.literal(true) });

export const listPetitions = defineQuery({
  name: 'list_petitions',
  summary: "List petitions. An agent's token sees those that it made.",
  access: anyToken,
  route: 'GET /soul/petitions',
  input: ListInput.extend({
    status: PetitionStatus.optional(),
    soul: Reference.optional(),
    project: Reference.optional(),
  }),
  output: z.object({
    items: z.array(Petition),
    next_cursor: z.string().nullable(),
    petitions: z.array(Petition).describe('The same as `items`.'),
    total: z.int(),
  }),
  async run({ status, soul, project, ...input }, ctx) {
    const where = {
      ...visiblePetitions(ctx),
      ...(await inProject(ctx, project)),
      ...{ status, soul: soul ? { name: soul.toLowerCase() } : undefined },
    };
    const page = await listPage(ctx, input, where, (args) =>
      ctx.db.petition.findMany({ ...args, include: withSoul }),
    );
    const items = page.items.map(petitionRecord);
    return { ...page, items, petitions: items, total: await ctx.db.petition.count({ where }) };
  },
});

export const getPetition = defineQuery({
  name: 'get_petition',
  summary: 'Get a petition.',
  access: anyToken,
  route: 'GET /soul/petition/:id',
  input: ById,
  output: Petition,
  run: async ({ id }, ctx) => petitionRecord(await findPetition(ctx, id)),
});

export const previewPetition = defineQuery({
  name: 'preview_petition',
  summary: 'Show the soul as approving a petition would make it, or why that cannot be done.',
  access: person('viewer'),
  route: 'POST /soul/petition/:id/preview',
  input: Modified,
  output: z.object({
    soul_id: Id,
    current_yaml: z.string(),
    proposed_yaml: z.string(),
    widens: z.array(z.string()),
    warnings: z.array(z.string()),
  }),
  async run({ id, after }, ctx) {
    const { soul, yaml, ...rest } = await proposalOf(ctx, await findPetition(ctx, id), after);
    return { ...rest, soul_id: soul.id, current_yaml: soul.latest.yaml, proposed_yaml: yaml };
  },
});

export const approvePetition = defineOperation({
  name: 'approve_petition',
  summary:
    'Give the soul a new version with the change, or with your own. Widening is for an admin.',
  access: person('operator'),
  route: 'POST /soul/petition/:id/approve',
  input: Modified.extend({ notes: z.string().optional() }),
  output: Decided,
  audit: (_, { soul, applied_version, widens }) => ({ soul, version: applied_version, widens }),
  async run({ id, after, notes }, ctx) {
    const decided = await decidePetition(ctx, id, { status: 'approved', after, note: notes });
    return { ...petitionRecord(decided), ok: true as const };
  },
});

export const rejectPetition = defineOperation({
  name: 'reject_petition',
  summary: 'Refuse a petition. Its agent is told the reason.',
  access: person('operator'),
  route: 'POST /soul/petition/:id/reject',
  input: ById.extend({ reason: z.string().optional() }).meta({ required: ['id', 'reason'] }),
  output: Decided,
  async run({ id, reason }, ctx) {
    if (!reason?.trim()) {
      throw new RookeryError('reason_required', 'reason: say why, since the agent is told.');
    }
    const decided = await decidePetition(ctx, id, { status: 'rejected', note: reason });
    return { ...petitionRecord(decided), ok: true as const };
  },
});

export const settleSoulConflict = defineOperation({
  name: 'settle_soul_conflict',
  summary:
    "Answer a soul conflict: take the soul's changed file, keep the soul as it is, or keep both changes.",
  access: person('operator'),
  route: 'POST /requests/:id/settle',
  input: ById.extend({ keep: z.enum(['file', 'current', 'both']) }),
  output: InboxRequest,
  audit: ({ keep }) => ({ keep }),
  async run({ id, keep }, ctx) {
    const { kind } = await findRequest(ctx, id);
    if (kind !== 'soul_conflict') {
      throw new RookeryError('conflict', `This request is a ${kind}. Approve or reject it.`);
    }
    if (keep === 'current')
      return decide(ctx, id, { status: 'rejected', answer: 'The soul stays as it is.' });
    const answer = keep === 'both' ? 'Both changes are kept.' : 'The file is taken.';
    return decide(ctx, id, { status: 'approved', answer, keep });
  },
});
