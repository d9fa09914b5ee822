import type { Agent } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRights } from '../data/me.ts';
import { usePages } from '../data/queries.ts';
import { Button, buttonLook } from '../ui/button.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { Section } from '../ui/page.tsx';
import { Listed, None } from '../ui/states.tsx';
import { Blocks } from './blocks.tsx';
import { Conflicts } from './conflicts.tsx';
import { MemoryDialog } from './memory-dialog.tsx';
import { MemoryList } from './memory-list.tsx';

export function AgentMemory({ agent }: { agent: Agent }): ReactNode {
  const memories = usePages('listAllMemories', { agent: agent.id });
  const [dialog, open] = useDialog();
  return (
    <>
      <Conflicts project={agent.project_id} author={agent.id} open={open} />
      <Blocks agentId={agent.id} />
      <Section
        title="What it holds or wrote"
        aside={
          <>
            <Link
              to="/knowledge/graph"
              search={{ agent: agent.id, project: undefined }}
              className={buttonLook('quiet')}
            >
              Its graph
            </Link>
            {useRights().operate && (
              <Button
                icon={Plus}
                className="text-ink"
                onClick={() => open((close) => <MemoryDialog agent={agent} onClose={close} />)}
              >
                New memory
              </Button>
            )}
          </>
        }
      >
        <Listed query={memories} empty={<None>It has no memories yet.</None>}>
          {(items) => <MemoryList memories={items} open={open} />}
        </Listed>
      </Section>
      {dialog}
    </>
  );
}
