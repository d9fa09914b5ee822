import type { Entity } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import type { CSSProperties, ReactNode } from 'react';
import type { Search } from '../data/search.ts';
import { Badge, type Tone } from '../ui/badge.tsx';
import { words } from '../ui/format.ts';

const TYPE_TONES: Record<Entity['entity_type'], Tone> = {
  project: 'accent',
  decision: 'warn',
  research: 'info',
  lesson: 'good',
  preference: 'good',
  person: 'accent',
  system: 'info',
  concept: 'plain',
};

export const ENTITY_TYPES = Object.keys(TYPE_TONES) as Entity['entity_type'][];

export function TypeBadge({ entity: { entity_type } }: { entity: Entity }): ReactNode {
  return <Badge tone={TYPE_TONES[entity_type]}>{words(entity_type)}</Badge>;
}

interface LinkProps {
  id: string;
  className: string;
  style?: CSSProperties;
  children: ReactNode;
}

/** Chooses an entity, and keeps the filters. */
export function EntityLink({ id, ...rest }: LinkProps): ReactNode {
  return (
    <Link to="/knowledge/graph" search={(old: Search) => ({ ...old, entity: id })} {...rest} />
  );
}
