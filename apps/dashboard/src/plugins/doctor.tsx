import { Link } from '@tanstack/react-router';
import { Stethoscope } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../data/actions.ts';
import { api } from '../data/api.ts';
import { useApi, type Output } from '../data/queries.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { count, unmasked, words } from '../ui/format.ts';
import { Section } from '../ui/page.tsx';
import { Empty, Loaded, Notice } from '../ui/states.tsx';

export function Doctor(): ReactNode {
  const query = useApi('checkPlugins', {});
  const repair = useAction(() => api.repairPlugins({}));
  return (
    <>
      {repair.data && (
        <div role="status">
          <Notice tone="info">
            {unmasked(repair.data.fixed.join('\n')) || 'The doctor could fix none of this.'}
          </Notice>
        </div>
      )}
      <Loaded query={query}>
        {({ problems }) =>
          problems.length === 0 ? (
            <Empty icon={Stethoscope} title="No problems">
              The plugins, their settings and their stored code are in order.
            </Empty>
          ) : (
            <Section title={count(problems.length, 'problem')}>
              <Problems problems={problems} />
              <div className="flex items-center justify-between gap-4 pt-2">
                <p className="text-muted">
                  Fixing drops settings that name nothing, disables invalid plugins, and loads
                  failed ones again.
                </p>
                <Button look="primary" busy={repair.isPending} onClick={() => repair.mutate()}>
                  Fix
                </Button>
              </div>
            </Section>
          )
        }
      </Loaded>
    </>
  );
}

function Problems({ problems }: Pick<Output<'checkPlugins'>, 'problems'>): ReactNode {
  return (
    <ul aria-label="Problems" className="card divide-y">
      {problems.map(({ plugin: id, level, message }, index) => (
        <li key={index} className="space-y-1 px-3.5 py-2.5">
          <div className="flex items-center gap-2">
            <Badge tone={level === 'error' ? 'bad' : 'warn'}>{words(level)}</Badge>
            <Link to="/plugins/$id" params={{ id }} className="link truncate font-medium">
              {id}
            </Link>
          </div>
          <p className="wrap-anywhere">{unmasked(message)}</p>
        </li>
      ))}
    </ul>
  );
}
