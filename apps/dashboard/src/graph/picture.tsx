import type { Entity, Relation } from '@rookery/client';
import { useId, useMemo, type ReactNode } from 'react';
import { classes } from '../ui/format.ts';
import { EntityLink, TypeBadge } from './entity-parts.tsx';
import { draw, NODE, type Link } from './layout.ts';

/** Laying out more would stall the tab, and give a picture that nobody can read. */
const MAX_EDGES = 150;
const MAX_LABEL = 24;

interface Props {
  entities: Entity[];
  /** The strongest first. */
  relations: Relation[];
  chosen: string | undefined;
}

/** One link for all the relations from one entity to another. */
function linksOf(relations: Relation[]): Link[] {
  const pairs = Map.groupBy(relations, ({ from_id, to_id }) => `${from_id} ${to_id}`);
  return [...pairs].map(([pair, all]) => {
    const [from = '', to = ''] = pair.split(' ');
    const label = [...new Set(all.map((one) => one.relation_type))].join(', ').replaceAll('_', ' ');
    return [from, to, label.length > MAX_LABEL ? `${label.slice(0, MAX_LABEL)}…` : label];
  });
}

/** The entities that have a relation. The list below has the others too. */
export default function Picture({ entities, relations, chosen }: Props): ReactNode {
  const byId = new Map(entities.map((entity) => [entity.id, entity]));
  const links = linksOf(relations).filter(
    ([from, to]) => from !== to && byId.has(from) && byId.has(to),
  );
  const shape = JSON.stringify(links.slice(0, MAX_EDGES).sort());
  const { width, height, places, edges } = useMemo(
    () => draw(JSON.parse(shape) as Link[]),
    [shape],
  );
  const arrow = useId();
  if (links.length === 0) return null;

  // Shrinks a wide graph to fit while its text stays legible. The tangent divides one length by another.
  const zoom = `clamp(0.8, tan(atan2(99.5cqw, ${width}px)), 1)`;
  return (
    <div
      role="group"
      aria-label="Knowledge graph"
      className="@container max-h-[45vh] overflow-auto rounded-lg border bg-sunken"
    >
      {links.length > MAX_EDGES && (
        <p className="sticky left-0 px-4 pt-3 text-muted">
          The strongest {MAX_EDGES} of {links.length} relations
        </p>
      )}
      <div className="relative mx-auto" style={{ width, height, zoom }}>
        <svg aria-hidden width={width} height={height} className="absolute fill-none">
          <marker
            id={arrow}
            viewBox="0 0 6 6"
            refX="6"
            refY="3"
            markerWidth="4.5"
            markerHeight="4.5"
            orient="auto"
          >
            <path d="M0,0L6,3L0,6z" className="fill-muted" />
          </marker>
          {edges.map(({ from, to, path }) => (
            <path
              key={from + to}
              d={path}
              strokeWidth={1.5}
              markerEnd={`url(#${arrow})`}
              className={chosen === from || chosen === to ? 'stroke-accent' : 'stroke-muted/50'}
            />
          ))}
          {edges.map(({ from, to, label, middle }) => (
            <text
              key={from + to}
              {...middle}
              dy={4}
              textAnchor="middle"
              strokeWidth={8}
              strokeLinejoin="round"
              paintOrder="stroke"
              className="fill-muted stroke-sunken text-[11px]"
            >
              {label}
            </text>
          ))}
        </svg>
        {[...places].map(([id, { x, y }]) => {
          const entity = byId.get(id);
          return (
            entity && (
              <EntityLink
                key={id}
                id={id}
                style={{ ...NODE, left: x - NODE.width / 2, top: y - NODE.height / 2 }}
                className={classes(
                  'card absolute flex flex-col justify-between px-2 py-1.5 text-xs shadow-xs hover:border-accent',
                  id === chosen && 'border-accent ring-1 ring-accent',
                )}
              >
                <span title={entity.name} className="truncate font-medium">
                  {entity.name}
                </span>
                <span className="flex items-center gap-1.5 text-muted">
                  <TypeBadge entity={entity} />
                  <span className="truncate">{entity.agent_name}</span>
                </span>
              </EntityLink>
            )
          );
        })}
      </div>
    </div>
  );
}
