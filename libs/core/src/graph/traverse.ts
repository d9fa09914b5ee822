import type { Prisma, Rows } from '@rookery/platform/database';
import { z } from 'zod';
import type { Query } from '../operations/operation.ts';
import { readable } from '../operations/scope.ts';

const MAX_ENTITIES = 100;
const MAX_RELATIONS = 500;

export const RelationType = z
  .string()
  .trim()
  .min(1)
  .max(100)
  .overwrite((type) => type.toLowerCase().replace(/[\s-]+/g, '_'));

export const Walk = z.object({
  depth: z.int().min(1).max(3).default(1),
  relation_types: z.array(RelationType).max(50).optional(),
  min_strength: z.number().min(0).max(100).default(0),
  direction: z.enum(['outgoing', 'incoming', 'both']).default('both'),
});

export interface Neighbourhood {
  entities: (Rows.Entity & { depth: number })[];
  relations: Rows.Relation[];
  truncated: boolean;
}

/** Breadth first, and the strongest relations first where there are too many. */
export async function traverse(
  ctx: Query,
  starts: Rows.Entity[],
  { depth, relation_types, min_strength, direction }: z.infer<typeof Walk>,
): Promise<Neighbourhood> {
  const entities = new Map(starts.map((entity) => [entity.id, { ...entity, depth: 0 }]));
  const relations = new Map<string, Rows.Relation>();
  let truncated = false;

  for (let level = 1; level <= depth; level += 1) {
    const ids = [...entities.values()].filter((e) => e.depth === level - 1).map(({ id }) => id);
    const ends: Prisma.RelationWhereInput[] = [
      ...(direction === 'incoming' ? [] : [{ from_id: { in: ids } }]),
      ...(direction === 'outgoing' ? [] : [{ to_id: { in: ids } }]),
    ];
    const found = await ctx.db.relation.findMany({
      where: {
        ...{ OR: ends, from: readable(ctx), to: readable(ctx) },
        strength: { gte: Math.ceil(min_strength) },
        relation_type: relation_types?.length ? { in: relation_types } : undefined,
      },
      include: { from: true, to: true },
      orderBy: [{ strength: 'desc' }, { from_id: 'asc' }, { to_id: 'asc' }],
      take: MAX_RELATIONS,
    });
    truncated ||= found.length === MAX_RELATIONS;
    for (const { from, to, ...relation } of found) {
      const fresh = [from, to].find(({ id }) => !entities.has(id));
      if (fresh && entities.size >= MAX_ENTITIES) {
        truncated = true;
        continue;
      }
      if (fresh) entities.set(fresh.id, { ...fresh, depth: level });
      relations.set([from.id, to.id, relation.relation_type].join(), relation);
    }
  }
  return { entities: [...entities.values()], relations: [...relations.values()], truncated };
}
