import type { Memory } from '@rookery/client';
import type { ReactNode } from 'react';
import { usePages } from '../data/queries.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { Dialog, type Closable } from '../ui/dialog.tsx';
import { words } from '../ui/format.ts';
import { Listed } from '../ui/states.tsx';
import { nameOf, Provenance, Value } from './parts.tsx';

export function HistoryDialog({ memory, onClose }: Closable & { memory: Memory }): ReactNode {
  const versions = usePages('listMemoryVersions', { id: memory.id, limit: 20 });
  return (
    <Dialog wide title={`History of ${nameOf(memory)}`} onClose={onClose}>
      <Listed query={versions} empty={null}>
        {(items) => (
          <ul className="card divide-y">
            {items.map((one) => (
              <li key={one.id} className="space-y-1 px-3.5 py-2.5">
                <p className="flex flex-wrap items-center gap-x-2">
                  <span className="font-medium">Version {one.version}</span>
                  {one.archived_as ? (
                    <span className="text-muted">
                      {words(one.archived_as)} by {one.archived_by}
                    </span>
                  ) : (
                    <Badge tone="good">In force</Badge>
                  )}
                </p>
                <Value memory={one} />
                <Provenance memory={one} />
              </li>
            ))}
          </ul>
        )}
      </Listed>
      <div className="text-right">
        <Button onClick={onClose}>Close</Button>
      </div>
    </Dialog>
  );
}
