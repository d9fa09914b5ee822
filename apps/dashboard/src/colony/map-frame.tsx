import { Link, useNavigate } from '@tanstack/react-router';
import { ChevronRight, Maximize, Minimize, Pause, WifiOff } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { connection } from '../data/live.ts';
import { useMe } from '../data/me.ts';
import { useSettled, type Search } from '../data/search.ts';
import { useStore } from '../data/store.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { Page } from '../ui/page.tsx';
import { useLiveMap } from './live-map.ts';
import './map.css';
import { useWall, useWallEffects } from './wall.ts';

interface Props {
  title: string;
  /** It shows a planet's surface, from which the galaxy is a step back. */
  landed?: boolean;
  paused?: boolean;
  /** The last refresh failed, so the picture is an old one. */
  outdated: boolean;
  actions?: ReactNode;
  children: ReactNode;
}

const keepSearch = (search: Search): Search => search;

/** What is around both views: a page of the dashboard, or the whole screen. */
export function MapFrame(props: Props): ReactNode {
  const { title, landed, actions, children } = props;
  useLiveMap();
  const wall = useWall();
  const frame = useRef<HTMLDivElement>(null);
  useWallEffects(wall, frame);

  const navigate = useNavigate();
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    // A dialog or a menu that closes on this key has prevented its default.
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    if (landed) void navigate({ to: '/map', search: keepSearch });
    else if (wall.isOn) wall.leave();
  });
  useEffect(() => {
    const stop = new AbortController();
    addEventListener('keydown', (event) => onKey(event), stop);
    return () => stop.abort();
  }, []);

  if (wall.isOn) {
    return (
      <div ref={frame} className="night fixed inset-0 z-30 flex flex-col">
        <WallHeader {...props} onLeave={wall.leave} />
        {children}
      </div>
    );
  }
  const enter = (
    <Button icon={Maximize} className="max-sm:hidden" onClick={wall.enter}>
      Wall mode
    </Button>
  );
  return (
    <Page
      title={title}
      parent={landed ? { to: '/map', label: 'Map' } : undefined}
      width="full"
      actions={
        <>
          {actions}
          {enter}
        </>
      }
    >
      <div className="night flex min-h-0 flex-1 flex-col">{children}</div>
    </Page>
  );
}

function WallHeader(props: Props & { onLeave: () => void }): ReactNode {
  const { title, landed, paused, outdated, onLeave } = props;
  const isLost = useSettled(useStore(connection) === 'lost', 1000);
  const isPaused = useMe().tenant_paused || paused;
  useEffect(() => void (document.title = `${title} · Rookery`), [title]);
  return (
    <div className="flex min-h-12 shrink-0 flex-wrap items-center gap-2 px-4 text-lg">
      {landed && (
        <>
          <Link to="/map" search={keepSearch} className="text-muted hover:text-ink">
            Map
          </Link>
          <ChevronRight className="text-muted" />
        </>
      )}
      <h1 className="min-w-16 flex-1 truncate font-semibold">{title}</h1>
      <div role="status" className="flex items-center gap-4 font-medium">
        {isPaused && (
          <p className="flex items-center gap-2 text-warn">
            <Pause /> Work is paused.
          </p>
        )}
        {(isLost || outdated) && (
          <p className="flex items-center gap-2 rounded-md bg-warn px-3 py-1 text-black">
            <WifiOff /> {isLost ? 'The connection is lost.' : 'The server does not answer.'} This
            picture is not live.
          </p>
        )}
      </div>
      <IconButton icon={Minimize} label="Leave wall mode" onClick={onLeave} />
    </div>
  );
}
