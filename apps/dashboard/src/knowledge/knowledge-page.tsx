import type { ReactNode } from 'react';
import { KNOWLEDGE } from '../shell/places.ts';
import { Page, Tabs } from '../ui/page.tsx';

export function KnowledgePage({
  actions,
  children,
}: {
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <Page title="Knowledge" actions={actions} tabs={<Tabs tabs={KNOWLEDGE} />}>
      {children}
    </Page>
  );
}
