import type { AgentLink } from '@rookery/client';
import type { ReactNode } from 'react';
import { useRights } from '../data/me.ts';
import { useDialog } from '../ui/dialog.tsx';
import { Menu } from '../ui/menu.tsx';
import { DeleteLinkDialog, LinkDialog } from './link-dialogs.tsx';
import { routeOf } from './route.ts';

interface Props {
  link: AgentLink;
  onDeleted?: () => unknown;
}

export function LinkMenu({ link, onDeleted }: Props): ReactNode {
  const [dialog, open] = useDialog();
  if (!useRights().administer) return null;
  return (
    <>
      <Menu
        label={`Actions for ${routeOf(link)}`}
        items={[
          { label: 'Edit', run: () => open((close) => <LinkDialog link={link} onClose={close} />) },
          {
            label: 'Delete',
            danger: true,
            run: () =>
              open((close) => <DeleteLinkDialog link={link} then={onDeleted} onClose={close} />),
          },
        ]}
      />
      {dialog}
    </>
  );
}
