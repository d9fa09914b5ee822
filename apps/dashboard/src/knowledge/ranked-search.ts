import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api } from '../data/api.ts';
import { useProjectFilter, useProjects } from '../data/me.ts';
import type { Input, Item, Loading } from '../data/queries.ts';
import { useSettled } from '../data/search.ts';

type SearchName = 'searchMemories' | 'searchNotes' | 'searchSkills';
type Hit = { id: string; score: number };

export const MAX_SEARCHED_PROJECTS = 10;
const LIMIT = 30;
const TYPING_MS = 350;

export interface Ranked<One> extends Loading<One[]> {
  /** There are more projects than were searched. */
  isPartial: boolean;
}

/** Scores compare only within a search, so the best of each come first, then the second best. */
function interleaved(lists: Hit[][]): Hit[] {
  const hits = lists
    .flatMap((list) => list.map((hit, rank) => ({ hit, rank })))
    .sort((a, b) => a.rank - b.rank || b.hit.score - a.hit.score);
  return [...new Map(hits.map(({ hit }) => [hit.id, hit])).values()];
}

/**
 * The server searches one project at a time, so without a chosen one each is asked. A search may cost
 * a model call: it waits for a pause in the typing, and is not repeated for its age.
 */
export function useRankedSearch<N extends SearchName>(
  name: N,
  text: string | undefined,
  filter: Omit<Input<N>, 'q'> & { project?: string; vault?: string },
): Ranked<Item<N>> {
  const q = useSettled(text?.trim() ?? '', TYPING_MS);
  const inSidebar = useProjectFilter();
  const known = useProjects();
  const chosen = filter.project ?? inSidebar;
  const projects =
    chosen || filter.vault
      ? [chosen]
      : known.data?.filter(({ active }) => active).map(({ id }) => id);
  const search = api[name] as (input: object, options: object) => Promise<{ items: Hit[] }>;

  const { data, error, refetch } = useQuery({
    queryKey: [name, { ...filter, q, projects }],
    async queryFn({ signal }) {
      const answers = (projects ?? [])
        .slice(0, MAX_SEARCHED_PROJECTS)
        .map(
          async (project) =>
            (await search({ ...filter, q, project, limit: LIMIT }, { signal })).items,
        );
      return interleaved(await Promise.all(answers));
    },
    enabled: q !== '' && projects !== undefined,
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 0,
  });
  return {
    data: data as Item<N>[] | undefined,
    ...(projects ? { error, refetch } : { error: known.error, refetch: known.refetch }),
    isPartial: (projects?.length ?? 0) > MAX_SEARCHED_PROJECTS,
  };
}
