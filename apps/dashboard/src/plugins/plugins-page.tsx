import { Link } from '@tanstack/react-router';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRights } from '../data/me.ts';
import { useAll } from '../data/queries.ts';
import { useParam } from '../data/search.ts';
import { Status } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { classes, unmasked } from '../ui/format.ts';
import { ROW_LINK } from '../ui/links.tsx';
import { Page, Tabs } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { Line, Table } from '../ui/table.tsx';
import { Doctor } from './doctor.tsx';
import { InstallDialog } from './install-dialogs.tsx';
import { firstProblem, sourceOf } from './plugin-words.ts';
import { SettingsForm } from './settings-form.tsx';

export default function PluginsPage(): ReactNode {
  const { managePlugins } = useRights();
  const [asked] = useParam('tab');
  const shown = asked === 'settings' || asked === 'doctor' ? asked : undefined;
  const [dialog, open] = useDialog();
  const tab = (label: string, name?: string) =>
    ({ label, to: '/plugins', search: { tab: name }, current: name === shown }) as const;
  return (
    <Page
      title="Plugins"
      width={shown ? 'text' : 'wide'}
      tabs={
        <Tabs
          tabs={[
            tab('All plugins'),
            tab('Settings', 'settings'),
            managePlugins && tab('Doctor', 'doctor'),
          ]}
        />
      }
      actions={
        managePlugins && (
          <Button
            look="primary"
            icon={Plus}
            onClick={() => open((close) => <InstallDialog onClose={close} />)}
          >
            Install a plugin
          </Button>
        )
      }
    >
      {shown === 'settings' ? <SettingsForm /> : shown === 'doctor' ? <Doctor /> : <PluginList />}
      {dialog}
    </Page>
  );
}

function PluginList(): ReactNode {
  return (
    <Loaded query={useAll('listPlugins', {})}>
      {(plugins) => (
        <Table
          label="Plugins"
          rows={plugins}
          columns={[
            {
              name: 'Plugin',
              cell(plugin) {
                const problem = firstProblem(plugin);
                return (
                  <div className="py-1">
                    <Link to="/plugins/$id" params={{ id: plugin.id }} className={ROW_LINK}>
                      {plugin.id}
                    </Link>
                    {problem ? (
                      <p
                        className={classes(
                          'line-clamp-2',
                          problem.level === 'error' ? 'text-bad' : 'text-warn',
                        )}
                      >
                        {unmasked(problem.message)}
                      </p>
                    ) : (
                      <Line muted>{unmasked(plugin.description)}</Line>
                    )}
                  </div>
                );
              },
            },
            { name: 'State', width: 7, cell: ({ state }) => <Status status={state} /> },
            {
              name: 'Version',
              width: 7,
              cell: ({ version }) => <Line>{unmasked(version ?? '')}</Line>,
            },
            { name: 'Source', width: 15, cell: (plugin) => <Line>{sourceOf(plugin)}</Line> },
          ]}
        />
      )}
    </Loaded>
  );
}
