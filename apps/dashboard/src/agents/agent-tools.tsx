import type { Agent, AgentTool } from '@rookery/client';
import { Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAll } from '../data/queries.ts';
import { ToolList } from '../tools/tool-list.tsx';
import { Badge, type Tone } from '../ui/badge.tsx';
import { Section } from '../ui/page.tsx';
import { Empty, Listed } from '../ui/states.tsx';

const SOURCES: Record<AgentTool['source'], string> = {
  builtin: 'Built-in',
  custom: 'Custom',
  mcp: 'MCP',
  plugin: 'Plugin',
};

const POLICIES: Record<AgentTool['policy'], [label: string, tone: Tone]> = {
  allow: ['Allowed', 'good'],
  ask: ['Asks first', 'warn'],
  deny: ['Denied', 'bad'],
};

export function AgentTools({ agent: { id } }: { agent: Agent }): ReactNode {
  return (
    <Listed
      query={useAll('listAgentTools', { id })}
      empty={
        <Empty icon={Wrench} title="This agent has no tools">
          They come from its soul's capabilities, from plugins, from custom tools and from grants of
          MCP servers.
        </Empty>
      }
    >
      {(tools) => (
        <Section title="Its tools" aside="In a chat with you, under its soul's tool_policy">
          <ToolList
            label="Its tools"
            tools={tools}
            aside={({ source, policy }) => (
              <span className="flex shrink-0 items-center justify-between gap-3 md:w-36">
                <span className="text-muted">{SOURCES[source]}</span>
                <Badge tone={POLICIES[policy][1]}>{POLICIES[policy][0]}</Badge>
              </span>
            )}
          />
        </Section>
      )}
    </Listed>
  );
}
