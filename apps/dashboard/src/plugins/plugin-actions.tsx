import type { Plugin } from '@rookery/client';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useAction } from '../data/actions.ts';
import { api } from '../data/api.ts';
import { Button } from '../ui/button.tsx';
import { Dialog, FormDialog, type Closable, type useDialog } from '../ui/dialog.tsx';
import { Menu } from '../ui/menu.tsx';
import { UpdateDialog } from './install-dialogs.tsx';
import { Diagnostics, Registered, Unsupported } from './plugin-report.tsx';

type Props = { plugin: Plugin };

export function PluginActions({
  plugin,
  open,
}: Props & { open: ReturnType<typeof useDialog>[1] }): ReactNode {
  const { id, enabled, origin, state } = plugin;
  const toggle = useAction((on: boolean) => api.configurePlugin({ id, enabled: on }));
  const load = useAction(() => api.inspectPlugin({ id }), {
    then: (loaded) => open((close) => <LoadedDialog plugin={loaded} onClose={close} />),
  });
  const opens = (Opened: typeof UninstallDialog) => () =>
    open((close) => <Opened plugin={plugin} onClose={close} />);
  return (
    <>
      {origin && (
        <>
          <Button
            look={enabled ? 'plain' : 'primary'}
            busy={toggle.isPending}
            onClick={() => toggle.mutate(!enabled)}
          >
            {enabled ? 'Disable' : 'Enable'}
          </Button>
          <Button busy={load.isPending} onClick={() => load.mutate()}>
            Load now
          </Button>
        </>
      )}
      <Menu
        label={`Actions for ${id}`}
        items={[
          state === 'error' && { label: 'Try to start it again', run: () => toggle.mutate(true) },
          origin === 'installed' && { label: 'Update', run: opens(UpdateDialog) },
          (origin === 'installed' || !origin) && {
            label: 'Uninstall',
            danger: true,
            run: opens(UninstallDialog),
          },
        ]}
      />
    </>
  );
}

function LoadedDialog({ plugin, onClose }: Closable & Props): ReactNode {
  const hasFailed = plugin.diagnostics.some(({ level }) => level === 'error');
  return (
    <Dialog
      wide
      title={hasFailed ? `${plugin.id} cannot run` : `${plugin.id}, as it loads now`}
      about="This was a trial, and is not stored."
      onClose={onClose}
    >
      <Diagnostics plugin={plugin} />
      <Registered plugin={plugin} />
      <Unsupported plugin={plugin} />
      <div className="text-right">
        <Button onClick={onClose}>Close</Button>
      </div>
    </Dialog>
  );
}

function UninstallDialog({ plugin: { id }, onClose }: Closable & Props): ReactNode {
  const navigate = useNavigate();
  return (
    <FormDialog
      title={`Uninstall ${id}?`}
      about="Its settings, secrets, skills and MCP servers go with it. The files that it wrote stay. Disabling it keeps its settings."
      action="Uninstall"
      look="danger"
      done="The plugin is uninstalled."
      onClose={onClose}
      submit={() => api.uninstallPlugin({ id })}
      then={() => navigate({ to: '/plugins' })}
    />
  );
}
