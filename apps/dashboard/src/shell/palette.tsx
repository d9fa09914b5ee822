import { useNavigate } from '@tanstack/react-router';
import { Command } from 'cmdk';
import {
  Activity,
  BookOpen,
  Bot,
  Mail,
  MessageSquare,
  Plus,
  ScrollText,
  Settings,
  SquareKanban,
  Users,
  Wrench,
  type LucideIcon,
} from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useRights } from '../data/me.ts';
import { useAll, useApi } from '../data/queries.ts';
import { useSettled } from '../data/search.ts';
import { statusLabel } from '../ui/badge.tsx';
import { Modal, ModalTitle, type Closable } from '../ui/dialog.tsx';
import type { MenuItem } from '../ui/menu.tsx';
import type { Place } from '../ui/page.tsx';
import {
  ACTIVITY,
  allowed,
  KNOWLEDGE,
  MESSAGES,
  SETTINGS,
  SIDEBAR,
  TEAMS,
  THEMES,
  TOOLS,
} from './places.ts';

type Entry = MenuItem & { id?: string; note?: string };

/** Finds pages and commands here, and agents and tasks on the server. */
function useEntries(typed: string): { groups: Record<string, Entry[]>; searching: boolean } {
  const navigate = useNavigate();
  const rights = useRights();
  const search = useSettled(typed, 120);
  const options = { enabled: search !== '', steady: true };
  const agents = useApi('listAgents', { search, live: true, limit: 5 }, options);
  const tasks = useApi('listTasks', { search, limit: 6 }, options);
  const souls = useAll('listSouls', {}, options).data ?? [];

  const go = (icon: LucideIcon, { label, ...place }: Place, more?: Partial<Entry>): Entry => ({
    ...{ icon, label, ...more },
    run: () => void navigate(place),
  });
  const matches = ({ label }: Entry): boolean => label.toLowerCase().includes(typed.toLowerCase());
  const found = (entries: Entry[] = []): Entry[] => (typed ? entries.filter(matches) : []);

  const groups = {
    Pages: [
      ...allowed(SIDEBAR.flat(), rights).map(({ icon, ...place }) => go(icon, place)),
      ...MESSAGES.slice(1).map((place) => go(Mail, place, { note: 'Messages' })),
      ...TEAMS.slice(1).map((place) => go(Users, place, { note: 'Teams' })),
      ...KNOWLEDGE.map((place) => go(BookOpen, place, { note: 'Knowledge' })),
      ...allowed(ACTIVITY, rights).map((place) => go(Activity, place, { note: 'Activity' })),
      ...allowed(TOOLS, rights).map((place) => go(Wrench, place, { note: 'Tools' })),
      ...allowed(SETTINGS, rights).map((place) => go(Settings, place, { note: 'Settings' })),
    ].filter(matches),
    Agents: found(
      agents.data?.items.flatMap(({ id, name, kind, project: note }) => [
        go(Bot, { label: name, to: '/agents/$id', params: { id } }, { id, note }),
        ...(kind === 'hosted'
          ? [
              go(
                MessageSquare,
                { label: `Chat with ${name}`, to: '/chat/$id', params: { id } },
                { id, note },
              ),
            ]
          : []),
      ]),
    ),
    Tasks: found(
      tasks.data?.items.map(({ id, title, status }) =>
        go(
          SquareKanban,
          { label: title, to: '/tasks/$id', params: { id } },
          { id, note: statusLabel(status) },
        ),
      ),
    ),
    Souls: found(
      souls.map(({ id, name, project_id }) =>
        go(
          ScrollText,
          {
            label: name,
            to: '/souls/$name',
            params: { name },
            search: { in: project_id ?? undefined },
          },
          { id },
        ),
      ),
    ).slice(0, 5),
    Commands: [
      ...(rights.operate
        ? [
            go(Plus, { label: 'New task', to: '/tasks', search: { new: 'task' } }),
            go(Plus, { label: 'New agent', to: '/agents', search: { new: 'agent' } }),
          ]
        : []),
      ...(rights.administer ? [go(Plus, { label: 'New soul', to: '/new-soul' })] : []),
      ...THEMES,
    ].filter(matches),
  };
  return { groups, searching: search !== typed || !(tasks.data ?? tasks.error) };
}

export function Palette({ onClose }: Closable): ReactNode {
  const [typed, setTyped] = useState('');
  const [pointed, setPointed] = useState('');
  const { groups, searching } = useEntries(typed.trim());
  const filled = Object.entries(groups).filter(([, entries]) => entries.length > 0);
  const keyOf = (entry: Entry): string => [entry.id, entry.note, entry.label].join(' ').trim();
  const keys = filled.flatMap(([, entries]) => entries.map(keyOf));

  return (
    <Modal
      onClose={onClose}
      className="card mx-auto mt-3 w-[calc(100%-1.5rem)] max-w-xl overflow-hidden rounded-xl shadow-2xl sm:mt-[14vh]"
    >
      <ModalTitle className="sr-only">Search and commands</ModalTitle>
      <Command
        label="Search and commands"
        loop
        shouldFilter={false}
        vimBindings={false}
        value={keys.includes(pointed) ? pointed : keys[0]}
        onValueChange={setPointed}
      >
        <Command.Input
          value={typed}
          onValueChange={setTyped}
          maxLength={200}
          placeholder="Go to a page, an agent or a task…"
          className="h-12 w-full border-b px-4 text-[1rem] outline-none placeholder:text-muted"
        />
        <Command.List className="max-h-[min(24rem,60vh)] scroll-py-2 overflow-y-auto p-1.5 empty:hidden">
          {filled.map(([heading, entries]) => (
            <Command.Group
              key={heading}
              heading={<span className="block px-2.5 pt-2 pb-1 text-xs text-muted">{heading}</span>}
            >
              {entries.map((entry) => (
                <Command.Item
                  key={keyOf(entry)}
                  value={keyOf(entry)}
                  onSelect={() => {
                    onClose();
                    entry.run();
                  }}
                  className="flex h-9 cursor-pointer items-center gap-2.5 rounded-md px-2.5 data-[selected=true]:bg-hover"
                >
                  {entry.icon && <entry.icon className="text-muted" />}
                  <span className="flex-1 truncate">{entry.label}</span>
                  <span className="text-xs text-muted">{entry.note}</span>
                </Command.Item>
              ))}
            </Command.Group>
          ))}
        </Command.List>
        {keys.length === 0 && (
          <p role="status" className="px-4 pt-3 pb-6 text-center text-muted">
            {searching ? 'Searching…' : 'Nothing matches.'}
          </p>
        )}
      </Command>
    </Modal>
  );
}
