import type { Rows } from '@rookery/platform/database';
import type { Reader } from '../operations/transaction.ts';
import type { Kind } from '../search/lexemes.ts';
import { plainQuery } from '../search/query.ts';
import { search, type Hit } from '../search/search.ts';
import { textOfValue } from '../search/split.ts';
import { MAX_LISTED_SKILLS, onlySkillsOf } from '../skills/skills.ts';
import { ruleFor } from '../tools/policy.ts';
import type { ClaimedTurn } from '../turns/claim.ts';
import { bytesFor, item, memoryItem, withinBytes, type Item } from './items.ts';

const RECALL_SHARE = 0.04;
/** A briefing searches only what the agent may search by itself. */
const SEARCHED_BY: Partial<Record<Kind, string>> = {
  memory: 'search_memory',
  entity: 'kg_search',
  note: 'search_vault',
  skill: 'skill_search',
};
const RECALLED = 8;
/** What matches far worse than the best is noise. */
const LEAST_SHARE_OF_BEST = 0.3;

/**
 * What a search for the waking text finds among what this agent may know. The results of tasks
 * are not searched: a task sees only those of its dependencies, unless its agent asks for more.
 */
export async function recalledItems(
  ctx: Reader,
  turn: ClaimedTurn,
  text: string,
  pinned: Item[],
): Promise<Item[]> {
  const bytes = bytesFor(ctx.config.ROOKERY_RECALL_TOKENS, RECALL_SHARE, turn);
  if (bytes === 0) return [];
  const hasMany = turn.skills.length > MAX_LISTED_SKILLS;
  const kinds = Object.entries(SEARCHED_BY)
    .filter(([kind, tool]) => ruleFor(turn.soul, tool) === 'allow' && (hasMany || kind !== 'skill'))
    .map(([kind]) => kind as Kind);
  const { project_id, owner_id, agent_id, task_ids } = turn;
  const reach = {
    kinds,
    project_id,
    owner_id,
    agent: agent_id,
    where: hasMany ? onlySkillsOf(turn) : undefined,
  };
  const request = {
    text,
    parsed: plainQuery(text),
    limit: RECALLED,
    payer: { agent_id, task_ids },
  };
  const all = await search(ctx, reach, request);
  const hits = all.filter(
    ({ source_id, score, kind, text }) =>
      score >= LEAST_SHARE_OF_BEST * (all[0]?.score ?? 0) &&
      (text || kind !== 'entity') &&
      !pinned.some((one) => one.source_id === source_id),
  );
  return withinBytes(await itemsOf(ctx, hits), bytes).shown;
}

async function itemsOf(ctx: Reader, hits: Hit[]): Promise<Item[]> {
  const ids = (kind: Kind): string[] =>
    hits.filter((hit) => hit.kind === kind).map((hit) => hit.source_id);
  const some = <Row>(kind: Kind, find: (ids: string[]) => Promise<Row[]>): Promise<Row[]> =>
    ids(kind).length > 0 ? find(ids(kind)) : Promise.resolve([]);
  const [memories, notes, skills] = await Promise.all([
    some(
      'memory',
      (ids) => ctx.sql<Rows.Memory>`SELECT * FROM memories WHERE id = ANY(${ids}::uuid[])`,
    ),
    some('note', (ids) =>
      ctx.db.note.findMany({
        where: { id: { in: ids } },
        select: { id: true, path: true, vault: true },
      }),
    ),
    some('skill', (ids) =>
      ctx.db.skill.findMany({ where: { id: { in: ids } }, omit: { body: true } }),
    ),
  ]);
  return hits.flatMap(({ kind, source_id, heading, text }) => {
    if (kind === 'entity') return item('entity', { name: heading }, { in: 'your graph' }, text);
    const [memory, note, skill] = [
      memories.find(({ id }) => id === source_id),
      notes.find(({ id }) => id === source_id),
      skills.find(({ id }) => id === source_id),
    ];
    if (note)
      return item('note', { vault: note.vault.name, path: note.path }, { part: heading }, text);
    if (skill) return item('skill', { name: skill.name }, { get: 'load_skill' }, skill.description);
    if (!memory) return [];
    return memoryItem(memory, textOfValue(memory.value).trim() === text ? text : `… ${text} …`);
  });
}
