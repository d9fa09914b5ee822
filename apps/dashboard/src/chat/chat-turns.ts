import type { Thread, Turn } from '@rookery/client';
import { useInfiniteQuery } from '@tanstack/react-query';
import { api } from '../data/api.ts';
import { useApi, type Pages } from '../data/queries.ts';
import { TURNS_A_PAGE } from '../turns/transcript.tsx';

interface Part {
  thread_id: string;
  cursor?: string;
}

/** The newest first, and none from before the point that a thread with older turns has reached. */
function merged(pages: { items: Turn[]; next_cursor: string | null }[][]): Turn[] {
  const reached = (pages.at(-1) ?? []).flatMap(
    ({ items, next_cursor }) => (next_cursor && items.at(-1)?.created_at) || [],
  );
  return pages
    .flat()
    .flatMap(({ items }) => items)
    .filter(({ created_at }) => reached.every((time) => created_at >= time))
    .sort((a, b) => Date.parse(b.created_at) - Date.parse(a.created_at));
}

/** A chat's turns, with those of every agent that it has been handed to. */
export function useChatTurns(chat: Thread | undefined): Pages<Turn> {
  const handoffs = useApi('listHandoffs', { id: chat?.id ?? '' }, { enabled: !!chat });
  const takers = handoffs.data?.items.map(({ id }) => id) ?? [];
  const ids = chat ? [chat.id, ...takers] : [];
  return useInfiniteQuery({
    queryKey: ['listTurns', { thread_id: ids.join() }, 'chat', chat?.id],
    queryFn: ({ pageParam, signal }) =>
      Promise.all(
        pageParam.map(async (part) => ({
          thread_id: part.thread_id,
          ...(await api.listTurns({ ...part, limit: TURNS_A_PAGE }, { signal })),
        })),
      ),
    initialPageParam: ids.map((thread_id): Part => ({ thread_id })),
    getNextPageParam(page) {
      const left = page.flatMap(({ thread_id, next_cursor: cursor }) =>
        cursor ? { thread_id, cursor } : [],
      );
      return left.length > 0 ? left : undefined;
    },
    select: ({ pages }) => merged(pages),
    // What is on screen stays while a new taker's turns load.
    placeholderData: (previous, query) => (query?.queryKey[3] === chat?.id ? previous : undefined),
    enabled: chat !== undefined,
  });
}
