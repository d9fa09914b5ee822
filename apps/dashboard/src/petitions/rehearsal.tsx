import type { RehearsedTurn } from '@rookery/client';
import { useMutation } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { Play, Wrench } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '../data/api.ts';
import { Button } from '../ui/button.tsx';
import { JsonText } from '../ui/code.tsx';
import { Filter } from '../ui/fields.tsx';
import { count, unmasked, usd, words } from '../ui/format.ts';
import { Markdown } from '../ui/markdown.tsx';
import { Section, Toolbar } from '../ui/page.tsx';
import { None, Notice } from '../ui/states.tsx';
import { Time } from '../ui/time.tsx';

interface Props {
  id: string;
  after: string | undefined;
  isPossible: boolean;
}

export function Rehearsal({ id, after, isPossible }: Props): ReactNode {
  const [turns, setTurns] = useState('3');
  const { mutate, data, error, variables, isPending } = useMutation({
    mutationFn: (input: { after: string | undefined; turns: number }) =>
      api.rehearsePetition({ id, ...input }),
  });
  return (
    <Section title="Rehearsal">
      <p className="text-muted">
        The model is asked again for the first reply of the agent's last turns, under the changed
        soul. No tool runs. Each turn costs one model call, which counts against the budgets.
      </p>
      <Toolbar>
        <Filter
          label="Turns to rehearse"
          value={turns}
          onChange={setTurns}
          options={[1, 3, 5, 10].map((n) => [String(n), count(n, 'turn')])}
        />
        <Button
          icon={Play}
          busy={isPending}
          disabled={!isPossible}
          onClick={() => mutate({ after, turns: Number(turns) })}
        >
          Rehearse
        </Button>
      </Toolbar>
      <div aria-live="polite" className="space-y-3">
        {error && <Notice tone="bad">{error.message}</Notice>}
        {data && variables.after !== after && (
          <Notice tone="warn">The wording has changed since this rehearsal.</Notice>
        )}
        {data?.items.length === 0 && (
          <None>There is no past turn that you may read, so nothing was rehearsed.</None>
        )}
        {data?.items.map((turn) => (
          <Compared key={turn.turn_id} turn={turn} />
        ))}
      </div>
    </Section>
  );
}

function Compared({ turn }: { turn: RehearsedTurn }): ReactNode {
  return (
    <div className="card overflow-hidden">
      <div className="space-y-1 border-b bg-sunken px-3 py-2">
        <p className="flex flex-wrap gap-x-3 text-xs text-muted">
          <Link to="/turns/$id" params={{ id: turn.turn_id }} className="link">
            {words(turn.cause)} to {turn.agent}
          </Link>
          <Time at={turn.created_at} />
          {turn.model && <span>{turn.model}</span>}
          {turn.cost_usd !== null && <span>{usd(turn.cost_usd)}</span>}
        </p>
        <p className="line-clamp-4 wrap-anywhere whitespace-pre-wrap">{turn.input}</p>
      </div>
      <div className="grid @max-xl:divide-y @xl:grid-cols-2 @xl:divide-x">
        <Side title="As it was">
          <Reply reply={turn.old} />
        </Side>
        <Side title="With the change">
          {turn.new ? <Reply reply={turn.new} /> : <Notice tone="bad">{turn.error}</Notice>}
        </Side>
      </div>
    </div>
  );
}

function Side({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div role="group" aria-label={title} className="min-w-0 space-y-2 p-3">
      <p className="text-xs font-medium text-muted">{title}</p>
      {children}
    </div>
  );
}

function Reply({ reply: { text, tool_calls } }: { reply: RehearsedTurn['old'] }): ReactNode {
  if (!text && tool_calls.length === 0) return <p className="text-muted">It says nothing.</p>;
  return (
    <>
      {text && <Markdown>{text}</Markdown>}
      {tool_calls.map((call, index) => (
        <div key={index} className="space-y-1">
          <p className="flex items-center gap-1.5 text-xs">
            <Wrench className="text-muted" />
            <code className="wrap-anywhere">{unmasked(call.name)}</code>
          </p>
          <JsonText text={call.arguments} />
        </div>
      ))}
    </>
  );
}
