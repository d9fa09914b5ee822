import type { ReactNode } from 'react';
import { useAll } from '../data/queries.ts';
import { Badge } from '../ui/badge.tsx';
import { Section } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { ToolList } from './tool-list.tsx';
import { ToolsPage } from './tools-page.tsx';

export default function BuiltInPage(): ReactNode {
  return (
    <ToolsPage>
      <Loaded query={useAll('listTools', {})}>
        {(tools) => (
          <Section
            title={
              tools.some(({ source }) => source === 'plugin')
                ? 'Built-in tools, and those of plugins'
                : 'Built-in tools'
            }
            aside="Each with the capability that a soul lists for it"
          >
            <ToolList
              label="Built-in tools"
              tools={tools}
              aside={({ source, capability }) => (
                <>
                  {source === 'plugin' && <Badge tone="accent">Plugin</Badge>}
                  {capability && (
                    <Badge>
                      <span className="max-w-56 truncate">{capability}</span>
                    </Badge>
                  )}
                </>
              )}
            />
          </Section>
        )}
      </Loaded>
    </ToolsPage>
  );
}
