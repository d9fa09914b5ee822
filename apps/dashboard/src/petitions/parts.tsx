import type { Petition } from '@rookery/client';
import { ShieldAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { unmasked } from '../ui/format.ts';
import { TextDiff } from '../ui/text-diff.tsx';

export function Widening({
  widens,
  children,
}: {
  widens: string[];
  children: ReactNode;
}): ReactNode {
  if (widens.length === 0) return null;
  return (
    <div role="alert" className="flex gap-3 rounded-lg border-2 border-bad bg-bad/10 p-3 text-bad">
      <ShieldAlert className="mt-0.5 size-5" />
      <div className="min-w-0 space-y-1">
        <p className="text-base font-semibold">This widens what the agent can do or spend</p>
        <ul className="list-disc pl-5">
          {widens.map((way) => (
            <li key={way}>{unmasked(way)}</li>
          ))}
        </ul>
        <p className="font-medium">{children}</p>
      </div>
    </div>
  );
}

/** What was asked for, and what a reviewer made of it. */
export function AskedChange({
  petition: { before, after, modified_after },
}: {
  petition: Petition;
}): ReactNode {
  const change = (label: string, text: string): ReactNode => (
    <div className="card overflow-hidden">
      <p className="border-b px-3 py-1.5 text-xs font-medium text-muted">{label}</p>
      <TextDiff before={`${before.trimEnd()}\n`} after={`${text.trimEnd()}\n`} label={label} />
    </div>
  );
  return (
    <div className="space-y-2">
      {change('As asked for', after)}
      {modified_after !== null && change('As approved', modified_after)}
    </div>
  );
}
