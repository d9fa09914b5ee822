import type { MemoryBlock } from '@rookery/client';
import { Pencil } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '../data/api.ts';
import { useRights } from '../data/me.ts';
import { useApi } from '../data/queries.ts';
import { PrivateBadge } from '../knowledge/private-badge.tsx';
import { IconButton } from '../ui/button.tsx';
import { FormDialog, useDialog, type Closable } from '../ui/dialog.tsx';
import { Field, Textarea } from '../ui/fields.tsx';
import { unmasked, words } from '../ui/format.ts';
import { Meter } from '../ui/meter.tsx';
import { Section } from '../ui/page.tsx';
import { Loaded, Notice } from '../ui/states.tsx';
import { Time } from '../ui/time.tsx';

function titleOf(block: MemoryBlock): string {
  return words(block.label) + (block.private ? ', in your chats' : '');
}

export function Blocks({ agentId }: { agentId: string }): ReactNode {
  const { operate } = useRights();
  const [dialog, open] = useDialog();
  return (
    <Section title="Memory blocks" aside="Always in its prompt">
      <Loaded query={useApi('listMemoryBlocks', { id: agentId })}>
        {({ items }) => (
          <ul className="grid gap-3 md:grid-cols-2">
            {items.map((block) => (
              <li
                key={titleOf(block)}
                className="card flex min-w-0 flex-col gap-1.5 px-3.5 pt-2 pb-3"
              >
                <div className="flex min-h-8 items-center gap-2">
                  <h3 className="font-medium">{words(block.label)}</h3>
                  {block.private && <PrivateBadge />}
                  {operate && (
                    <IconButton
                      icon={Pencil}
                      label={`Edit ${titleOf(block)}`}
                      className="-mr-1.5 ml-auto"
                      onClick={() =>
                        open((close) => (
                          <BlockDialog agentId={agentId} block={block} onClose={close} />
                        ))
                      }
                    />
                  )}
                </div>
                <p className="flex-1 wrap-anywhere whitespace-pre-wrap">
                  {unmasked(block.value) || <span className="text-muted">Empty</span>}
                </p>
                {block.updated_at && (
                  <p className="text-xs text-muted">
                    {block.updated_by}, <Time at={block.updated_at} />
                  </p>
                )}
                <Fill block={block} text={block.value} />
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      {dialog}
    </Section>
  );
}

function Fill({ block, text }: { block: MemoryBlock; text: string }): ReactNode {
  const length = Array.from(text.trim()).length;
  const percent = (100 * length) / block.limit;
  return (
    <div className="flex items-center gap-3 text-xs text-muted tabular-nums">
      <Meter
        label={`Fill of ${titleOf(block)}`}
        percent={percent}
        tone={percent > 100 ? 'bad' : percent > 90 ? 'warn' : 'accent'}
      />
      {length.toLocaleString('en')} of {block.limit.toLocaleString('en')}
    </div>
  );
}

function BlockDialog({
  agentId: id,
  block,
  onClose,
}: Closable & { agentId: string; block: MemoryBlock }): ReactNode {
  const [value, setValue] = useState(block.value);
  const now = useApi('listMemoryBlocks', { id }).data?.items.find(
    (one) => titleOf(one) === titleOf(block),
  );
  return (
    <FormDialog
      wide
      title={titleOf(block)}
      action="Save"
      done="The block is saved."
      onClose={onClose}
      submit={() => api.setMemoryBlock({ id, label: block.label, private: block.private, value })}
    >
      <Field label="Text">
        <Textarea rows={10} value={value} onChange={({ target }) => setValue(target.value)} />
      </Field>
      <Fill block={block} text={value} />
      {now && now.value !== block.value && now.value !== value.trim() && (
        <Notice tone="warn">
          {now.updated_by} has changed the block meanwhile. Saving replaces this text:{'\n\n'}
          {unmasked(now.value)}
        </Notice>
      )}
    </FormDialog>
  );
}
