import { Trash2, X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { api } from '../data/api.ts';
import { removeForGood } from '../data/deleted.ts';
import { useRights } from '../data/me.ts';
import type { Output } from '../data/queries.ts';
import { useParam } from '../data/search.ts';
import { PrivateBadge } from '../knowledge/private-badge.tsx';
import { IconButton } from '../ui/button.tsx';
import { FormDialog, useDialog } from '../ui/dialog.tsx';
import { unmasked } from '../ui/format.ts';
import { AgentLink } from '../ui/links.tsx';
import { Markdown } from '../ui/markdown.tsx';
import { Facts } from '../ui/page.tsx';
import { Time } from '../ui/time.tsx';
import { EntityLink, TypeBadge } from './entity-parts.tsx';

type Whole = Output<'getEntity'>;

export function EntityDetails({ entity }: { entity: Whole }): ReactNode {
  const { id, name, content } = entity;
  const [, choose] = useParam('entity');
  const [dialog, open] = useDialog();
  const box = useRef<HTMLElement>(null);
  // It may be far from the link that chose it, on the screen and by the Tab key.
  useEffect(() => box.current?.focus(), [id]);

  const remove = (): void =>
    open((close) => (
      <FormDialog
        title={`Delete ${name}?`}
        about="Its relations go with it. This cannot be undone."
        action="Delete"
        look="danger"
        done="The entity is deleted."
        onClose={close}
        submit={() => removeForGood(id, () => api.deleteEntity({ id }))}
        then={() => choose(undefined)}
      />
    ));
  return (
    <section
      ref={box}
      tabIndex={-1}
      aria-label="Chosen entity"
      className="card space-y-3 p-4 pt-2.5"
    >
      <div className="-mr-2 flex items-center gap-2">
        <h2 className="text-base font-semibold wrap-anywhere">{unmasked(name)}</h2>
        <TypeBadge entity={entity} />
        {entity.owner_id && <PrivateBadge />}
        <span className="ml-auto flex">
          {useRights().operate && (
            <IconButton icon={Trash2} label="Delete the entity" onClick={remove} />
          )}
          <IconButton icon={X} label="Close the details" onClick={() => choose(undefined)} />
        </span>
      </div>
      {content ? (
        <Markdown>{content}</Markdown>
      ) : (
        <p className="text-muted">So far it is only named in a relation.</p>
      )}
      <Facts
        facts={{
          'Known to': <AgentLink id={entity.agent_id} />,
          Confidence: `${entity.confidence}%`,
          Tags: entity.tags.join(', '),
          Changed: <Time at={entity.updated_at} />,
        }}
      />
      <Relations entity={entity} />
      {dialog}
    </section>
  );
}

function Relations({ entity }: { entity: Whole }): ReactNode {
  const { relations, neighbours, truncated } = entity;
  if (relations.length === 0) return null;
  const end = (id: string): ReactNode =>
    id === entity.id ? (
      entity.name
    ) : (
      <EntityLink id={id} className="link text-accent">
        {neighbours.find((one) => one.id === id)?.name ?? id.slice(0, 8)}
      </EntityLink>
    );
  return (
    <ul aria-label="Relations" className="space-y-1.5 border-t pt-3">
      {relations.map(({ from_id, to_id, relation_type, strength, context }) => (
        <li key={from_id + relation_type + to_id} className="wrap-anywhere">
          {end(from_id)} <span className="text-muted">{relation_type.replaceAll('_', ' ')}</span>{' '}
          {end(to_id)}
          <p className="text-xs text-muted">
            Strength {strength}
            {context && ` · ${context}`}
          </p>
        </li>
      ))}
      {truncated && <li className="text-muted">It has more relations than are shown.</li>}
    </ul>
  );
}
