import { Mail, SquarePen } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProjectFilter, useRights } from '../data/me.ts';
import { useAll, useApi, usePages } from '../data/queries.ts';
import { useParam, useSettled } from '../data/search.ts';
import { MESSAGES } from '../shell/places.ts';
import { Button } from '../ui/button.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { Filter, SearchBox, type Option } from '../ui/fields.tsx';
import { Page, Tabs, Toolbar } from '../ui/page.tsx';
import { Empty, NoMatch } from '../ui/states.tsx';
import { MessageList } from './message-list.tsx';
import { WriteDialog } from './write-dialog.tsx';

export default function MessagesPage(): ReactNode {
  const [thread] = useParam('thread');
  return thread ? <Thread id={thread} /> : <AllMail />;
}

function Thread({ id }: { id: string }): ReactNode {
  const messages = usePages('listMessages', { thread: id, order: 'oldest' });
  return (
    <Page title="Thread" parent={{ to: '/messages', label: 'Messages' }} width="text">
      <MessageList messages={messages} empty={null} inThread />
    </Page>
  );
}

/** An address may name what is not among the options, and the filter must then show it. */
function including(value: string | undefined, options: Option[]): Option[] {
  const values = options.map((option) => (typeof option === 'string' ? option : option[0]));
  return !value || values.includes(value) ? options : [...options, value];
}

function AllMail(): ReactNode {
  const project = useProjectFilter();
  const [typed, setTyped] = useParam('search');
  const [from, setFrom] = useParam('from');
  const [to, setTo] = useParam('to');
  const narrowed = { search: useSettled(typed), from, to };
  const messages = usePages('listMessages', { ...narrowed, project, limit: 30 }, { steady: true });
  const agents = useApi('listAgents', { project, live: true }).data?.items ?? [];
  const teams = useAll('listTeams', { project, order: 'oldest' }).data ?? [];
  const names = [...new Set(agents.map(({ name }) => name))].sort();
  const [dialog, open] = useDialog();
  return (
    <Page
      title="Messages"
      width="text"
      tabs={<Tabs tabs={MESSAGES} />}
      actions={
        useRights().operate && (
          <Button
            look="primary"
            icon={SquarePen}
            onClick={() => open((close) => <WriteDialog onClose={close} />)}
          >
            New message
          </Button>
        )
      }
    >
      <Toolbar>
        <SearchBox label="Search the text" value={typed} onChange={setTyped} />
        <Filter
          label="From"
          value={from}
          onChange={setFrom}
          options={including(from, [
            ['', 'From anyone'],
            ['user', 'From people'],
            ['rookery', 'From Rookery'],
            ...names,
          ])}
        />
        <Filter
          label="To"
          value={to}
          onChange={setTo}
          options={including(to, [
            ['', 'To anyone'],
            ['user', 'To people'],
            ['*', 'To all agents'],
            ...new Set(teams.map(({ slug }) => `team:${slug}`)),
            ...names,
          ])}
        />
      </Toolbar>
      <MessageList
        messages={messages}
        empty={
          Object.values(narrowed).some(Boolean) ? (
            <NoMatch />
          ) : (
            <Empty icon={Mail} title="No messages yet">
              What agents write to each other and to you shows here as it is sent.
            </Empty>
          )
        }
      />
      {dialog}
    </Page>
  );
}
