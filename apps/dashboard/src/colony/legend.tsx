import { useEffect, useState, type ReactNode } from 'react';
import { MAIL_COLOURS } from './art/mail.ts';
import { ENVELOPE, type Sign } from './art/signs.ts';
import { PEOPLE, type Mail } from './flights.ts';
import { onMail } from './live-map.ts';

export function SignIcon({ sign }: { sign: Sign }): ReactNode {
  return (
    <svg viewBox="0 0 16 16" aria-hidden className="size-[1.1em] shrink-0">
      <path d={sign.path} fill={sign.colour} fillRule="evenodd" />
    </svg>
  );
}

interface Props {
  entries: [sign: Sign, label: string][];
  projectId?: string;
}

/** The strip under the picture: what the signs mean, and the latest message in words. */
export function Legend({ entries, projectId }: Props): ReactNode {
  return (
    <div className="flex shrink-0 items-center gap-x-6 gap-y-1.5 border-t px-4 py-2.5 text-xs text-muted max-md:flex-col max-md:items-stretch 2xl:text-sm">
      <ul aria-label="Legend" className="flex flex-1 flex-wrap gap-x-4 gap-y-1 tabular-nums">
        {entries.map(([sign, label]) => (
          <li key={sign.path} className="flex items-center gap-1.5">
            <SignIcon sign={sign} />
            {label}
          </li>
        ))}
      </ul>
      <LatestMail projectId={projectId} />
    </div>
  );
}

/** Under heavy mail, a line stays for this long, so that it can be read. */
const READING_MS = 1000;

function party(name: string): string {
  if (name.startsWith('conversation:')) return 'a conversation';
  return name === PEOPLE ? 'people' : name === '*' ? 'everyone' : name;
}

function LatestMail({ projectId }: Pick<Props, 'projectId'>): ReactNode {
  const [mail, setMail] = useState<Mail>();
  useEffect(() => {
    let waiting: Mail | undefined;
    let timer: number | undefined;
    function showNext(): void {
      if (waiting) setMail(waiting);
      timer = waiting && setTimeout(showNext, READING_MS);
      waiting = undefined;
    }
    const unsubscribe = onMail(projectId, (next) => {
      waiting = next;
      if (timer === undefined) showNext();
    });
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [projectId]);

  return (
    <p className="flex items-center gap-1.5 md:w-80 md:justify-end">
      <SignIcon sign={{ colour: MAIL_COLOURS[mail?.kind ?? 'message'], path: ENVELOPE }} />
      <span className="truncate first-letter:uppercase">
        {mail ? `${mail.kind} from ${party(mail.from)} to ${party(mail.to)}` : 'No message yet'}
      </span>
    </p>
  );
}
