import type { Agent, Turn } from '@rookery/client';
import { ArrowUp, Square } from 'lucide-react';
import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useAction } from '../data/actions.ts';
import { api } from '../data/api.ts';
import { randomKey, useDraft } from '../data/drafts.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { Notice } from '../ui/states.tsx';
import { CommandAnswer, CommandFailure, runCommand, type Answer } from './plugin-command.tsx';

interface Props {
  agent: Agent;
  /** The name of the agent that answers, which a handoff changes. */
  answerer: string;
  thread: string;
  /** A chat has no thread until its first message. */
  threadId: string | undefined;
  /** The turn that is under way. */
  open: Turn | undefined;
}

const hasKeyboard = matchMedia('(pointer: fine)').matches;

export function Composer({ agent: { id }, answerer, thread, threadId, open }: Props): ReactNode {
  const [text = '', setText] = useDraft(`chat:${id}:${thread}`);
  const [answer, setAnswer] = useState<Answer>();
  const field = useRef<HTMLTextAreaElement>(null);
  // Sending the same text again after a lost answer must not make a second turn.
  const attempt = useRef<{ text: string; idempotencyKey: string }>(undefined);

  const send = useAction(
    async (sent: string) => {
      if (attempt.current?.text !== sent)
        attempt.current = { text: sent, idempotencyKey: randomKey() };
      setAnswer(undefined);
      const ran = await runCommand(sent, threadId, attempt.current.idempotencyKey);
      if (ran && !ran.prompt) setAnswer(ran);
      else
        await api.messageAgent(
          { id, thread, text: ran?.prompt ?? sent, wait: false },
          attempt.current,
        );
      attempt.current = undefined;
      // The text stays until it is stored, and what was typed meanwhile stays after that.
      const now = field.current?.value ?? sent;
      setText((now.startsWith(sent) ? now.slice(sent.length) : now) || undefined);
    },
    { inPlace: true },
  );
  const stop = useAction((turn: Turn) => api.cancelTurn({ id: turn.id }));

  function submit(): void {
    if (text.trim() && !send.isPending) send.mutate(text);
    field.current?.focus();
  }
  function onKeyDown(event: KeyboardEvent): void {
    // Safari has ended a composition by the time of its Enter, and tells only by the code.
    const isComposing = event.nativeEvent.isComposing || event.keyCode === 229;
    if (event.key !== 'Enter' || event.shiftKey || isComposing || !hasKeyboard) return;
    event.preventDefault();
    submit();
  }

  return (
    <>
      {answer && (
        <CommandAnswer
          answer={answer}
          onClose={() => {
            setAnswer(undefined);
            field.current?.focus();
          }}
        />
      )}
      {send.error && (
        <Notice tone="bad">
          {!(send.error instanceof CommandFailure) && 'The message may not have arrived. '}
          {send.error.message}
        </Notice>
      )}
      <div className="card flex items-end gap-2 rounded-xl border-edge p-2 shadow-xs has-[textarea:focus]:border-accent">
        <textarea
          ref={field}
          rows={1}
          autoFocus={hasKeyboard}
          aria-label={`Message ${answerer}`}
          placeholder={`Message ${answerer}…`}
          value={text}
          onChange={(event) => setText(event.target.value)}
          onKeyDown={onKeyDown}
          className="field-sizing-content max-h-56 min-w-0 flex-1 resize-none px-1.5 py-1 text-base outline-none placeholder:text-muted max-sm:text-[1rem]"
        />
        {open && (
          <Button icon={Square} busy={stop.isPending} onClick={() => stop.mutate(open)}>
            Stop
          </Button>
        )}
        <IconButton
          look="primary"
          icon={ArrowUp}
          label="Send"
          disabled={!text.trim()}
          onClick={submit}
        />
      </div>
    </>
  );
}
