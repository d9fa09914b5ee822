import type { Agent } from '@rookery/client';
import { Link, useNavigate } from '@tanstack/react-router';
import { MessageSquare, Pause, Play, SquarePen, Zap } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../data/actions.ts';
import { api } from '../data/api.ts';
import { useRights } from '../data/me.ts';
import { WriteDialog } from '../messages/write-dialog.tsx';
import { Button, buttonLook } from '../ui/button.tsx';
import { FormDialog, useDialog, type Closable } from '../ui/dialog.tsx';
import { Field, Input, Textarea } from '../ui/fields.tsx';
import { Menu } from '../ui/menu.tsx';
import { MODEL_HINT } from './new-agent-dialog.tsx';
import { StandingDialog } from './standing-dialog.tsx';

type Props = Closable & { agent: Agent };

export function AgentActions({ agent }: { agent: Agent }): ReactNode {
  const { id, name, kind, status, project_id } = agent;
  const address = { to: id, label: name, project_id };
  const { operate } = useRights();
  const [dialog, open] = useDialog();
  const isPaused = status === 'paused';
  const toggle = useAction(() => api.updateAgent({ id, status: isPaused ? 'idle' : 'paused' }));
  if (!operate || status === 'terminated') return null;
  return (
    <>
      <Button
        icon={isPaused ? Play : Pause}
        busy={toggle.isPending}
        onClick={() => toggle.mutate()}
      >
        {isPaused ? 'Resume' : 'Pause'}
      </Button>
      {kind === 'external' ? (
        <Button
          look="primary"
          icon={SquarePen}
          onClick={() => open((close) => <WriteDialog address={address} onClose={close} />)}
        >
          Write
        </Button>
      ) : (
        <>
          <Button
            icon={Zap}
            onClick={() => open((close) => <WakeDialog agent={agent} onClose={close} />)}
          >
            Wake
          </Button>
          <Link to="/chat/$id" params={{ id }} className={buttonLook('primary')}>
            <MessageSquare />
            Chat
          </Link>
        </>
      )}
      <Menu
        label="More actions"
        items={[
          {
            label: 'Change its role or manager',
            run: () => open((close) => <StandingDialog agent={agent} onClose={close} />),
          },
          kind === 'hosted' && {
            label: 'Change the model',
            run: () => open((close) => <ModelDialog agent={agent} onClose={close} />),
          },
          {
            label: 'Terminate',
            danger: true,
            run: () => open((close) => <TerminateDialog agent={agent} onClose={close} />),
          },
        ]}
      />
      {dialog}
    </>
  );
}

function WakeDialog({ agent: { id, name }, onClose }: Props): ReactNode {
  const navigate = useNavigate();
  return (
    <FormDialog
      title={`Wake ${name}`}
      about="It takes a heartbeat turn now."
      action="Wake it"
      onClose={onClose}
      submit={(values, options) =>
        api.beatAgent({ id, reason: values.optional('reason') }, options)
      }
      then={({ turn_id }) => navigate({ to: '/turns/$id', params: { id: turn_id } })}
    >
      <Field label="Reason, if you like" hint="Everyone in the project can read it.">
        <Textarea name="reason" />
      </Field>
    </FormDialog>
  );
}

function ModelDialog({ agent: { id, name, model }, onClose }: Props): ReactNode {
  return (
    <FormDialog
      title={`The model of ${name}`}
      action="Save"
      done="Saved."
      onClose={onClose}
      submit={(values) => api.updateAgent({ id, model: values.optional('model') ?? null })}
    >
      <Field label="Model" hint={MODEL_HINT}>
        <Input name="model" defaultValue={model ?? ''} />
      </Field>
    </FormDialog>
  );
}

function TerminateDialog({ agent: { id, name, kind }, onClose }: Props): ReactNode {
  return (
    <FormDialog
      title={`Terminate ${name}?`}
      about={`${kind === 'hosted' ? 'Its turns stop and its' : 'Its'} tasks return to the pool. Its history stays, and it cannot be started again.`}
      action="Terminate"
      look="danger"
      onClose={onClose}
      submit={() => api.updateAgent({ id, status: 'terminated' })}
    />
  );
}
