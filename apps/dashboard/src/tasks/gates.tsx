import type { TaskGate } from '@rookery/client';
import { ShieldCheck, UserCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../ui/badge.tsx';
import { unmasked } from '../ui/format.ts';

const TEXT = 'min-w-0 flex-1 text-xs leading-5 wrap-anywhere whitespace-pre-wrap';

export function Gates({ gates }: { gates: TaskGate[] }): ReactNode {
  return gates.map((gate, index) => (
    <div key={index} className="flex items-start gap-2 rounded-md border bg-sunken px-2 py-1.5">
      <span className="flex items-center gap-1 text-xs leading-5 text-muted">
        {gate.type === 'agent' ? <UserCheck /> : <ShieldCheck />}
        Gate
      </span>
      {gate.type === 'agent' ? (
        <p className={TEXT}>
          <span className="font-medium">Review by {unmasked(gate.agent)}</span>
          {gate.criteria && `: ${unmasked(gate.criteria)}`}
        </p>
      ) : (
        <code className={TEXT}>{unmasked(gate.command)}</code>
      )}
      {!gate.block_on_failure && <Badge>Advisory</Badge>}
    </div>
  ));
}
