import type { Entity } from '@rookery/client';
import { Waypoints } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProjectFilter } from '../data/me.ts';
import { useApi } from '../data/queries.ts';
import { useChoice, useParam, useSettled } from '../data/search.ts';
import { AgentFilter } from '../knowledge/agent-filter.tsx';
import { KnowledgePage } from '../knowledge/knowledge-page.tsx';
import { deferred } from '../ui/deferred.tsx';
import { Filter, SearchBox } from '../ui/fields.tsx';
import { words } from '../ui/format.ts';
import { Section, Toolbar } from '../ui/page.tsx';
import { Empty, Loaded, NoMatch, None } from '../ui/states.tsx';
import { useWideScreen } from '../ui/wide-screen.ts';
import { EntityDetails } from './entity-details.tsx';
import { ENTITY_TYPES, EntityLink, TypeBadge } from './entity-parts.tsx';

const Picture = deferred('knowledge graph', () => import('./picture.tsx'));

const MAX_ENTITIES = 100;

export default function GraphPage(): ReactNode {
  const [text, setText] = useParam('q');
  const [entity_type, setType] = useChoice('type', ENTITY_TYPES);
  const [agent] = useParam('agent');
  const [chosen] = useParam('entity');
  const search = useSettled(text?.trim() || undefined);
  const filter = { project: useProjectFilter(), agent, entity_type, search };
  const graph = useApi('listEntities', { ...filter, limit: MAX_ENTITIES }, { steady: true });
  const around = useApi('getEntity', { id: chosen ?? '' }, { enabled: !!chosen, steady: true });
  const near = chosen ? around.data : undefined;
  const isWide = useWideScreen();
  const empty =
    (agent ?? entity_type ?? search) ? (
      <NoMatch />
    ) : (
      <Empty icon={Waypoints} title="The graph is empty">
        Agents note here the systems, people and decisions that they meet, and how those are
        related.
      </Empty>
    );
  return (
    <KnowledgePage>
      <Toolbar>
        <SearchBox
          label="Search the graph"
          value={text}
          onChange={setText}
          className="w-72 max-sm:w-full"
        />
        <Filter
          label="Type"
          value={entity_type}
          onChange={setType}
          options={[['', 'Any type'], ...ENTITY_TYPES.map((type) => [type, words(type)] as const)]}
        />
        <AgentFilter />
      </Toolbar>
      <Loaded query={graph}>
        {({ items, relations, next_cursor }) =>
          items.length === 0 ? (
            empty
          ) : (
            <>
              {isWide && (
                <Picture
                  chosen={chosen}
                  entities={[...items, ...(near ? [near, ...near.neighbours] : [])]}
                  relations={[...relations, ...(near?.relations ?? [])]}
                />
              )}
              <div className="grid items-start gap-6 lg:grid-cols-2">
                <div className="min-w-0 max-lg:empty:hidden lg:sticky lg:top-4 lg:order-last lg:pt-8">
                  {chosen ? (
                    <Loaded query={around}>{(entity) => <EntityDetails entity={entity} />}</Loaded>
                  ) : (
                    isWide && <None>Choose an entity to read it, with its relations.</None>
                  )}
                </div>
                <Section
                  title="Entities"
                  aside={next_cursor && `The newest ${items.length}. Filter to find others.`}
                >
                  <EntityList entities={items} />
                </Section>
              </div>
            </>
          )
        }
      </Loaded>
    </KnowledgePage>
  );
}

function EntityList({ entities }: { entities: Entity[] }): ReactNode {
  return (
    <ul aria-label="Entities" className="card divide-y overflow-hidden">
      {entities
        .toSorted((a, b) => a.name.localeCompare(b.name))
        .map((entity) => (
          <li key={entity.id}>
            <EntityLink
              id={entity.id}
              className="flex items-center gap-2 px-3 py-2 hover:bg-sunken aria-[current=page]:bg-sunken"
            >
              <span className="min-w-0 flex-1 truncate font-medium">{entity.name}</span>
              <span className="max-w-32 truncate text-xs text-muted">{entity.agent_name}</span>
              <TypeBadge entity={entity} />
            </EntityLink>
          </li>
        ))}
    </ul>
  );
}
