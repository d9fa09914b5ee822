import { Brain, Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProjectFilter, useRights } from '../data/me.ts';
import { usePages } from '../data/queries.ts';
import { useChoice, useParam } from '../data/search.ts';
import { AgentFilter } from '../knowledge/agent-filter.tsx';
import { KnowledgePage } from '../knowledge/knowledge-page.tsx';
import { useRankedSearch } from '../knowledge/ranked-search.ts';
import { NothingFound, Results } from '../knowledge/results.tsx';
import { Button } from '../ui/button.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { Filter, SearchBox } from '../ui/fields.tsx';
import { Toolbar } from '../ui/page.tsx';
import { Empty, Listed, NoMatch } from '../ui/states.tsx';
import { Conflicts } from './conflicts.tsx';
import { MemoryDialog } from './memory-dialog.tsx';
import { MemoryList } from './memory-list.tsx';

export default function MemoriesPage(): ReactNode {
  const project = useProjectFilter();
  const [text, setText] = useParam('q');
  const [scope, setScope] = useChoice('scope', ['agent', 'project', 'global']);
  const [agent] = useParam('agent');
  const [tag, setTag] = useParam('tag');
  const [deleted, setDeleted] = useChoice('deleted', ['true']);
  const isSearch = !!text?.trim();
  const filter = { scope, tags: tag ? [tag] : undefined };
  const listed = usePages(
    'listAllMemories',
    { ...filter, project, agent, deleted: !!deleted },
    { enabled: !isSearch },
  );
  const found = useRankedSearch('searchMemories', text, filter);
  const [dialog, open] = useDialog();
  const empty =
    scope || agent || tag || deleted ? (
      <NoMatch />
    ) : (
      <Empty icon={Brain} title="No memories yet">
        Agents keep here what they should still know tomorrow.
      </Empty>
    );
  return (
    <KnowledgePage
      actions={
        useRights().operate && (
          <Button
            look="primary"
            icon={Plus}
            onClick={() => open((close) => <MemoryDialog onClose={close} />)}
          >
            New memory
          </Button>
        )
      }
    >
      <Conflicts project={project} open={open} />
      <div className="space-y-3">
        <Toolbar>
          <SearchBox
            label="Search memories"
            value={text}
            onChange={setText}
            className="w-72 max-sm:w-full"
          />
          <Filter
            label="Scope"
            value={scope}
            onChange={setScope}
            options={[
              ['', 'Any scope'],
              ['agent', "An agent's own"],
              ['project', "A project's"],
              ['global', 'Global'],
            ]}
          />
          <AgentFilter />
          {!isSearch && (
            <Filter
              label="State"
              value={deleted}
              onChange={setDeleted}
              options={[
                ['', 'In force'],
                ['true', 'Deleted'],
              ]}
            />
          )}
          {tag && (
            <Button icon={X} onClick={() => setTag(undefined)}>
              Tag: {tag}
            </Button>
          )}
        </Toolbar>
        {isSearch ? (
          <Results query={found}>
            {(all) => {
              const items = all.filter(
                (one) => !agent || [one.agent_id, one.author_id].includes(agent),
              );
              return items.length > 0 ? (
                <MemoryList memories={items} open={open} />
              ) : (
                <NothingFound />
              );
            }}
          </Results>
        ) : (
          <Listed query={listed} empty={empty}>
            {(items) => <MemoryList memories={items} open={open} />}
          </Listed>
        )}
      </div>
      {dialog}
    </KnowledgePage>
  );
}
