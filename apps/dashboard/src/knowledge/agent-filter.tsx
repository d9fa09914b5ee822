import type { ReactNode } from 'react';
import { useProjectFilter } from '../data/me.ts';
import { useApi } from '../data/queries.ts';
import { useParam } from '../data/search.ts';
import { Filter, type Option } from '../ui/fields.tsx';

/** Keeps an agent's id in the address. One that the list lacks is chosen from its own page. */
export function AgentFilter(): ReactNode {
  const [agent, setAgent] = useParam('agent');
  const project = useProjectFilter();
  const listed = useApi('listAgents', { project, live: true, limit: 100 }).data?.items;
  const isMissing = !!agent && listed?.every(({ id }) => id !== agent) === true;
  const other = useApi('getAgent', { id: agent ?? '' }, { enabled: isMissing }).data;
  const agents = [...(listed ?? []), ...(isMissing && other ? [other] : [])];
  const options = agents
    .toSorted((a, b) => a.name.localeCompare(b.name))
    .map(({ id, name, project: home }): Option => {
      const isShared = agents.some((one) => one.name === name && one.id !== id);
      return [id, isShared ? `${name} (${home})` : name];
    });
  return (
    <Filter
      label="Agent"
      value={agent}
      onChange={setAgent}
      options={[['', 'Any agent'], ...options]}
    />
  );
}
