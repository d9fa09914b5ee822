import type { Plugin } from '@rookery/client';
import { useParams } from '@tanstack/react-router';
import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRights } from '../data/me.ts';
import { useAll } from '../data/queries.ts';
import { Status } from '../ui/badge.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { unmasked } from '../ui/format.ts';
import { Page, Section, WithAside } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/states.tsx';
import { GrantsForm, VariablesForm } from './access-forms.tsx';
import { ConfigForm } from './config-form.tsx';
import { PluginActions } from './plugin-actions.tsx';
import { Diagnostics, Findings, Registered, Summary, Unsupported } from './plugin-report.tsx';

export default function PluginPage(): ReactNode {
  const { id } = useParams({ strict: false });
  // An uninstall's event comes before its answer, and asking for the one plugin would then fail.
  const query = useAll('listPlugins', {});
  const plugin = query.data?.find((one) => one.id === id);
  const { managePlugins } = useRights();
  const [dialog, open] = useDialog();
  return (
    <Page
      title={plugin ? unmasked(plugin.name) : 'Plugin'}
      parent={{ to: '/plugins', label: 'Plugins' }}
      badge={plugin && <Status status={plugin.state} />}
      actions={plugin && managePlugins && <PluginActions plugin={plugin} open={open} />}
    >
      <Loaded query={query}>
        {() =>
          plugin ? (
            <Details plugin={plugin} />
          ) : (
            <Empty icon={SearchX} title="Not found">
              No plugin has the id {id}.
            </Empty>
          )
        }
      </Loaded>
      {dialog}
    </Page>
  );
}

function Details({ plugin }: { plugin: Plugin }): ReactNode {
  return (
    <>
      <Diagnostics plugin={plugin} />
      <Summary plugin={plugin} />
      <WithAside
        aside={
          <>
            <Section title="Grants">
              <GrantsForm plugin={plugin} />
            </Section>
            <Section title="Environment">
              <VariablesForm plugin={plugin} />
            </Section>
          </>
        }
      >
        <Registered plugin={plugin} />
        <Findings plugin={plugin} />
        <Unsupported plugin={plugin} />
        <Section title="Configuration">
          <ConfigForm plugin={plugin} />
        </Section>
      </WithAside>
    </>
  );
}
