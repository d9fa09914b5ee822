import { BLOCK_LIMITS, BlockLabel, MemoryBlock, RookeryError } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { findAgent } from '../agents/agents.ts';
import { AgentInput } from '../agents/operations.ts';
import { agent, person } from '../operations/access.ts';
import { lockName } from '../operations/lock-name.ts';
import { defineOperation, defineQuery, type Command } from '../operations/operation.ts';
import { readable } from '../operations/scope.ts';

type Holder = Pick<Rows.MemoryBlock, 'project_id' | 'agent_id' | 'owner_id'>;

const Change = z.object({
  label: BlockLabel,
  value: z.string(),
  mode: z.enum(['replace', 'append']).default('replace'),
});

async function changeBlock(
  ctx: Command,
  { project_id, agent_id, owner_id }: Holder,
  { label, value: given, mode }: z.infer<typeof Change>,
): Promise<Rows.MemoryBlock> {
  // An agent's turns may append at the same moment.
  await lockName(ctx, `blocks ${agent_id}`);
  const where = { tenant_id: ctx.tenantId, project_id, agent_id, owner_id, label };
  const old = await ctx.db.memoryBlock.findFirst({ where });
  const value = (mode === 'append' && old?.value ? `${old.value}\n${given}` : given).trim();
  const [length, limit] = [[...value].length, BLOCK_LIMITS[label]];
  if (length > limit) {
    throw new RookeryError(
      'too_large',
      `The block ${label} holds ${limit} characters, and this makes ${length}. Replace it with a shorter text, and keep the details as memories.`,
    );
  }
  const data = { value, updated_by: ctx.principal.name };
  ctx.emit('list_changed', where, { list: 'memories' });
  return old
    ? ctx.db.memoryBlock.update({ where: { id: old.id }, data })
    : ctx.db.memoryBlock.create({ data: { ...where, ...data } });
}

function blockRecord(
  label: BlockLabel,
  isPrivate: boolean,
  row?: Rows.MemoryBlock,
): z.input<typeof MemoryBlock> {
  const { value = '', updated_by = null, updated_at = null } = row ?? {};
  return { label, private: isPrivate, limit: BLOCK_LIMITS[label], value, updated_by, updated_at };
}

export const updateMemoryBlock = defineOperation({
  name: 'update_memory_block',
  summary:
    'Change one of the short texts that you always have before you. In a private chat this ' +
    'changes a part of the block that only chats with that person show.',
  access: agent('memory_blocks'),
  input: Change,
  output: z.object({ label: z.string(), characters: z.int(), limit: z.int() }),
  async run(change, ctx) {
    const { id: agent_id, project_id, thread } = ctx.principal;
    const holder = { agent_id, project_id, owner_id: thread.owner_id };
    const { label, value } = await changeBlock(ctx, holder, change);
    return { label, characters: [...value].length, limit: BLOCK_LIMITS[change.label] };
  },
});

export const listMemoryBlocks = defineQuery({
  name: 'list_memory_blocks',
  summary: "List an agent's four memory blocks, and what your own chats have added to them.",
  access: person('viewer'),
  route: 'GET /agents/:id/blocks',
  input: AgentInput,
  output: z.object({ items: z.array(MemoryBlock), next_cursor: z.null() }),
  async run({ id, project }, ctx) {
    const agent_id = (await findAgent(ctx, id, project)).id;
    const rows = await ctx.db.memoryBlock.findMany({ where: { ...readable(ctx), agent_id } });
    const items = BlockLabel.options.flatMap((label) => {
      const shared = rows.find((row) => row.label === label && !row.owner_id);
      const own = rows.find((row) => row.label === label && row.owner_id && row.value);
      return [blockRecord(label, false, shared), ...(own ? [blockRecord(label, true, own)] : [])];
    });
    return { items, next_cursor: null };
  },
});

export const setMemoryBlock = defineOperation({
  name: 'set_memory_block',
  summary: "Change one of an agent's memory blocks.",
  access: person('operator'),
  route: 'PUT /agents/:id/blocks/:label',
  input: AgentInput.extend(Change.shape).extend({ private: z.boolean().default(false) }),
  output: MemoryBlock,
  audit: ({ label }) => ({ label }),
  async run({ id, project, private: isPrivate, ...change }, ctx) {
    const { id: agent_id, project_id } = await findAgent(ctx, id, project);
    const holder = { agent_id, project_id, owner_id: isPrivate ? ctx.principal.id : null };
    return blockRecord(change.label, isPrivate, await changeBlock(ctx, holder, change));
  },
});
