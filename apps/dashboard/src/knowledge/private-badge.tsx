import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../ui/badge.tsx';

/** For what was learned in a chat of one's own, and is recalled only there. */
export function PrivateBadge(): ReactNode {
  return (
    <Badge tone="accent">
      <Lock className="size-3" />
      Private
    </Badge>
  );
}
