import {
  clip,
  Id,
  oneLine,
  Reference,
  RookeryError,
  type SoulDefinition,
} from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { findAgent } from '../agents/agents.ts';
import { agent, agentToken, either, person } from '../operations/access.ts';
import { defineOperation, type Command } from '../operations/operation.ts';
import { findProject } from '../projects/projects.ts';
import { openRequest } from '../requests/requests.ts';
import { lookUpSoul, type CurrentSoul } from '../souls/souls.ts';
import type { Amendment } from './amend.ts';
import { fieldAt, textOfField } from './fields.ts';
import { isMissing, propose, readSoul, type Proposal } from './petitions.ts';

const MAX_PENDING = 5;
/** One-shot agents are a new petitioner each. */
const MAX_PENDING_A_SOUL = 50;
const LOOK_BACK_VERSIONS = 20;

const OWN_FILE = /^(soul|identity)\.md$/i;

function field(max: number, description: string): z.ZodOptional<z.ZodString> {
  return z.string().max(max).describe(description).optional();
}

// They are optional here, so that the answer can name all that are missing or empty.
const SIX = {
  file: field(200, '"SOUL.md" for your own soul, or a soul\'s name.'),
  location: field(
    200,
    'A field, such as purpose, personality, constraints, goals or capabilities.',
  ),
  before: field(50_000, 'Its present text to replace, exactly. "(none)" if the field is empty.'),
  after: field(50_000, 'The new text. A list has an item a line.'),
  reason: field(5000, 'The experience that led to this.'),
  self_after: field(5000, 'How you will act differently.'),
};
type Six = Record<keyof typeof SIX, string>;
const required = Object.keys(SIX) as (keyof Six)[];

const Submitted = z.object({
  ok: z.literal(true),
  petition_id: Id,
  status: z.literal('pending'),
  widens: z.array(z.string()),
});

function complete(given: Partial<Six>): Six {
  const missing_fields = required.filter((name) => !given[name]?.trim());
  if (missing_fields.length === 0) return given as Six;
  throw new RookeryError(
    'incomplete_petition',
    `A petition needs all six fields, and lacks ${missing_fields.join(', ')}.`,
    { missing_fields },
  );
}

export const petitionSoul = defineOperation({
  name: 'petition_soul',
  summary:
    'Ask a person to change your own soul, which you cannot do yourself. You are told the outcome. ' +
    'Everyone in the project can read a petition.',
  access: agent('petition_soul'),
  input: z.object(SIX).meta({ required }),
  output: Submitted,
  async run(given, ctx) {
    const six = complete(given);
    const agent = await findAgent(ctx, ctx.principal.id);
    const soul = await readSoul(ctx, agent.soul_id);
    const named = six.file
      .trim()
      .toLowerCase()
      .replace(/\.ya?ml$/, '');
    if (!OWN_FILE.test(named) && named !== soul.name) {
      throw new RookeryError(
        'invalid_file',
        'file: you can petition only for your own soul. Write "SOUL.md".',
      );
    }
    return submit(ctx, six, { soul, agent, project_id: agent.project_id });
  },
});

export const createPetition = defineOperation({
  name: 'create_petition',
  summary: 'Propose a change to a soul, for a person to decide.',
  access: either(person('operator'), agentToken),
  route: 'POST /soul/petition',
  status: 201,
  input: z
    .object({
      ...SIX,
      project: Reference.optional(),
      agent: Reference.optional().describe('Whose soul "SOUL.md" is, and who is told the outcome.'),
    })
    .meta({ required }),
  output: Submitted,
  async run({ project, agent: named, ...given }, ctx) {
    const six = complete(given);
    const file = six.file.trim();
    const agent = await petitioner(ctx, named, project, OWN_FILE.test(file));
    const project_id = agent?.project_id ?? (await findProject(ctx, project)).id;
    const soul =
      agent && OWN_FILE.test(file)
        ? await readSoul(ctx, agent.soul_id)
        : await lookUpSoul(ctx, project_id, file.replace(/\.ya?ml$/i, ''));
    if (!soul || (agent && agent.soul_id !== soul.id)) {
      const whose = agent
        ? `the soul of ${agent.name}`
        : "a soul's name, and the caller has no soul of its own";
      throw new RookeryError('invalid_file', `file: "${clip(file, 100)}" is not ${whose}.`);
    }
    return submit(ctx, six, { soul, agent, project_id });
  },
});

/** A token speaks only for the agents that it was given. With one, "SOUL.md" is that one's. */
async function petitioner(
  ctx: Command,
  named: string | undefined,
  project: string | undefined,
  isOwn: boolean,
): Promise<Rows.Agent | undefined> {
  const { principal } = ctx;
  if (principal.kind !== 'agent_token')
    return named === undefined ? undefined : findAgent(ctx, named, project);
  const { agents } = principal;
  const name = named ?? (isOwn && agents.length === 1 ? agents[0] : undefined);
  if (name === undefined) return undefined;
  const agent = await findAgent(ctx, name, project);
  if (agents.length === 0 ? agent.kind === 'external' : agents.includes(agent.name)) return agent;
  throw new RookeryError('forbidden', `This token may not act as ${agent.name}.`);
}

interface Subject {
  soul: CurrentSoul;
  agent: Rows.Agent | undefined;
  project_id: string;
}

/** The same petition again is the one that waits. */
async function submit(
  ctx: Command,
  { file, location, ...six }: Six,
  { soul, agent, project_id }: Subject,
): Promise<z.infer<typeof Submitted>> {
  const { principal } = ctx;
  const change = { ...six, field: fieldAt(location) };
  const { widens } = await checked(ctx, soul, change);

  await ctx.lockProject(project_id);
  const pending = await ctx.db.petition.findMany({
    where: { soul_id: soul.id, project_id, status: 'pending' },
  });
  const own = pending.filter(({ submitter_id }) => submitter_id === principal.id);
  const { field, before, after } = change;
  const same = own.find((p) => p.location === field && p.before === before && p.after === after);
  if (same) return { ok: true, petition_id: same.id, status: 'pending', widens: same.widens };
  if (own.length >= MAX_PENDING || pending.length >= MAX_PENDING_A_SOUL) {
    throw new RookeryError(
      'conflict',
      `${pending.length} petitions for this soul wait for a person. Wait for those.`,
    );
  }

  const id = crypto.randomUUID();
  const { reason, self_after } = six;
  const said = { location: field, before, after, reason, self_after, widens };
  const request = await openRequest(ctx, {
    ...{ kind: 'petition', project_id, agent_id: agent?.id },
    title: `${widens.length > 0 ? 'WIDENS CAPABILITIES: ' : ''}${oneLine(agent?.name ?? principal.name, 100)} petitions to change ${field} of the soul ${soul.name}`,
    details: { petition_id: id, soul: soul.name, ...said },
  });
  await ctx.db.petition.create({
    data: {
      ...{ id, tenant_id: ctx.tenantId, project_id, request_id: request.id, file, ...said },
      ...{ soul_id: soul.id, soul_version: soul.version, agent_id: agent?.id },
      ...{ submitted_by: principal.name, submitter_id: principal.id },
      thread_id: principal.kind === 'agent' ? principal.thread.id : null,
    },
  });
  ctx.emit('list_changed', { project_id }, { list: 'petitions' });
  return { ok: true, petition_id: id, status: 'pending', widens };
}

/** Says whether a text that is missing once was there, and to one who may read it, what is. */
async function checked(ctx: Command, soul: CurrentSoul, change: Amendment): Promise<Proposal> {
  try {
    return await propose(ctx, soul, change);
  } catch (error) {
    if (!isMissing(error) || ctx.principal.kind === 'agent_token') throw error;
    const { field, before } = change;
    const earlier = await ctx.db.soulVersion.findMany({
      where: { soul_id: soul.id, version: { lt: soul.version } },
      orderBy: { version: 'desc' },
      take: LOOK_BACK_VERSIONS,
    });
    const had = earlier.find(({ definition }) =>
      textOfField(definition as SoulDefinition, field).includes(before.trim()),
    );
    const problem = had
      ? `before: this text is outdated. It was last in version ${had.version} of the soul.`
      : error.message;
    const now = clip(textOfField(soul.definition, field), 3000);
    throw new RookeryError(error.code, `${problem} The field reads:\n${now}`, {
      cause: had ? 'outdated' : 'missing',
    });
  }
}
