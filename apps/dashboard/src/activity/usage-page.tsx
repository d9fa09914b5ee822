import type { Turn } from '@rookery/client';
import { ChartColumn, X } from 'lucide-react';
import { type ReactNode } from 'react';
import { api } from '../data/api.ts';
import { useProjectFilter } from '../data/me.ts';
import { useAll, useApi } from '../data/queries.ts';
import { useChoice, useParam } from '../data/search.ts';
import { Button } from '../ui/button.tsx';
import { deferred } from '../ui/deferred.tsx';
import { ExportButton } from '../ui/export-button.tsx';
import { Filter } from '../ui/fields.tsx';
import { cacheHits, compact, cost, tokens } from '../ui/format.ts';
import { AgentLink, AgentName } from '../ui/links.tsx';
import { Figures, Section } from '../ui/page.tsx';
import { Empty, Loaded, Notice } from '../ui/states.tsx';
import { Line, Table, type Column } from '../ui/table.tsx';
import { ActivityPage } from './activity-page.tsx';

const Charts = deferred('charts', () => import('./usage-charts.tsx'));

type Spending = Turn['usage'];

const TOP_AGENTS = 20;

const SUMS: Column<Spending>[] = [
  { name: 'Calls', width: 4.5, numeric: true, cell: (row) => compact(row.model_calls) },
  { name: 'Tokens', width: 5, numeric: true, cell: (row) => compact(tokens(row)) },
  { name: 'Cached', width: 5, numeric: true, cell: cacheHits },
  { name: 'Cost', width: 6, numeric: true, cell: cost },
];

const byCost = (a: Spending, b: Spending): number => b.known_cost_usd - a.known_cost_usd;

export default function UsagePage(): ReactNode {
  const [days, setDays] = useChoice('days', ['1', '30']);
  const [agent, setAgent] = useParam('agent');
  const hours = 24 * Number(days ?? 7);
  const filter = { hours, agent, project: useProjectFilter() };
  const summary = useApi('getUsageSummary', filter);
  const hourly = useAll('listHourlyUsage', filter);
  return (
    <ActivityPage
      actions={
        <>
          {agent && (
            <Button icon={X} onClick={() => setAgent(undefined)}>
              Agent: <AgentName id={agent} />
            </Button>
          )}
          <Filter
            label="Period"
            value={days}
            onChange={setDays}
            options={[
              ['1', 'Last 24 hours'],
              ['', 'Last 7 days'],
              ['30', 'Last 30 days'],
            ]}
          />
          <ExportButton
            name="model-calls"
            page={(cursor) => api.listModelCalls({ ...filter, cursor })}
            columns={{
              created_at: (call) => call.created_at,
              agent_id: (call) => call.agent_id,
              purpose: (call) => call.purpose,
              model: (call) => call.model,
              status: (call) => call.status,
              input_tokens: (call) => call.input_tokens,
              cache_read_tokens: (call) => call.cache_read_tokens,
              cache_write_tokens: (call) => call.cache_write_tokens,
              output_tokens: (call) => call.output_tokens,
              cost_usd: (call) => call.cost_usd,
              duration_ms: (call) => call.duration_ms,
            }}
          />
        </>
      }
    >
      <Loaded query={summary}>
        {(total) =>
          total.model_calls === 0 ? (
            <Empty icon={ChartColumn} title="No model was called in this period" />
          ) : (
            <>
              <Figures
                figures={{
                  Cost: cost(total),
                  'Model calls': total.model_calls.toLocaleString('en'),
                  Tokens: compact(tokens(total)),
                  'Cache hits': cacheHits(total),
                }}
              />
              {total.cost_usd === null && (
                <Notice tone="info">
                  Some calls were to models whose price is unknown. They count in tokens, and not in
                  cost.
                </Notice>
              )}
              <Loaded query={hourly}>{(rows) => <Charts rows={rows} hours={hours} />}</Loaded>
              <div className="grid items-start gap-6 xl:grid-cols-2">
                <Section
                  title="By agent"
                  aside={total.agents.length > TOP_AGENTS && `The first ${TOP_AGENTS}`}
                >
                  <Table
                    label="Usage by agent"
                    rows={total.agents.toSorted(byCost).slice(0, TOP_AGENTS)}
                    keyOf={(row) => row.agent_id}
                    columns={[
                      {
                        name: 'Agent',
                        cell: (row) => (
                          <Line>
                            <AgentLink id={row.agent_id} />
                          </Line>
                        ),
                      },
                      ...SUMS,
                    ]}
                  />
                  {total.model_calls >
                    total.agents.reduce((sum, row) => sum + row.model_calls, 0) && (
                    <p className="text-xs text-muted">
                      The other calls belong to no agent, such as those that index notes for search.
                    </p>
                  )}
                </Section>
                <Section title="By model">
                  <Table
                    label="Usage by model"
                    rows={total.models.toSorted(byCost)}
                    keyOf={(row) => row.model}
                    columns={[{ name: 'Model', cell: (row) => <Line>{row.model}</Line> }, ...SUMS]}
                  />
                </Section>
              </div>
            </>
          )
        }
      </Loaded>
    </ActivityPage>
  );
}
