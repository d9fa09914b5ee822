import type { Agent } from '@rookery/client';
import { Mail } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePages } from '../data/queries.ts';
import { useChoice } from '../data/search.ts';
import { MessageList } from '../messages/message-list.tsx';
import { Filter } from '../ui/fields.tsx';
import { Toolbar } from '../ui/page.tsx';
import { Empty } from '../ui/states.tsx';

export function AgentMail({ agent: { id, name, project_id } }: { agent: Agent }): ReactNode {
  const [box, setBox] = useChoice('box', ['sent']);
  const filter = { [box ? 'from' : 'recipient']: box ? name : id, project: project_id, limit: 30 };
  return (
    <div className="max-w-4xl space-y-4">
      <Toolbar>
        <Filter
          label="Show"
          value={box}
          onChange={setBox}
          options={[
            ['', 'Written to it'],
            ['sent', 'Written by it'],
          ]}
        />
      </Toolbar>
      <MessageList
        messages={usePages('listMessages', filter)}
        empty={
          <Empty icon={Mail} title={box ? 'It has written nothing' : 'Nobody has written to it'} />
        }
      />
    </div>
  );
}
