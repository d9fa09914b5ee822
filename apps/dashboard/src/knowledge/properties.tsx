import type { ReactNode } from 'react';
import { textOf } from '../ui/format.ts';
import { Facts, Section } from '../ui/page.tsx';

/** Front matter, but for the keys that the page shows in another way. */
export function Properties({
  of,
  without,
}: {
  of: Record<string, unknown>;
  without: string[];
}): ReactNode {
  const facts = Object.entries(of)
    .filter(([name]) => !without.includes(name.toLowerCase()))
    .map(([name, value]) => [name, [value].flat().map(textOf).join(', ')] as const)
    .filter(([, text]) => text !== '');
  if (facts.length === 0) return null;
  return (
    <Section title="Properties">
      <Facts facts={Object.fromEntries(facts)} />
    </Section>
  );
}
