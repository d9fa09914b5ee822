import type { Conversation } from '@rookery/client';
import { useAll, type Loading } from '../data/queries.ts';

/** A conversation, open or archived, or null if there is none. The API has only their lists. */
export function useConversation(id: string | null, project?: string): Loading<Conversation | null> {
  const open = useAll('listConversations', { project }, { enabled: id !== null });
  const found = open.data?.find((one) => one.id === id);
  const enabled = id !== null && open.data !== undefined && !found;
  const archived = useAll('listConversations', { project, archived: true }, { enabled });
  if (!enabled) return { ...open, data: found };
  return {
    ...archived,
    data: archived.data && (archived.data.find((one) => one.id === id) ?? null),
  };
}
