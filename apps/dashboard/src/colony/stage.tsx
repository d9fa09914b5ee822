import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { classes } from '../ui/format.ts';
import type { Room } from './fit.ts';
import { onMail } from './live-map.ts';
import { Painter, type Picture } from './painter.ts';
import { useWall } from './wall.ts';

/** Takes the free height, and tells its content how much room there is. */
export function Viewport({ children }: { children: (room: Room) => ReactNode }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<Room>();
  const scrolls = !useWall().isOn;

  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    const stop = new AbortController();
    const measure = (): void => {
      const { clientWidth: width, clientHeight: height } = element;
      if (width > 0 && height > 0) setRoom({ width, height, ratio: devicePixelRatio, scrolls });
    };
    // A window that moves to another screen changes its ratio and not its size.
    (function watchRatio() {
      const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
      query.addEventListener('change', watchRatio, { once: true, signal: stop.signal });
      measure();
    })();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => {
      stop.abort();
      observer.disconnect();
    };
  }, [scrolls]);

  return (
    <div className="relative min-h-40 flex-1 overflow-hidden">
      <div
        ref={box}
        className={classes(
          'map-arrival absolute inset-0',
          scrolls ? 'overflow-auto' : 'overflow-hidden',
        )}
      >
        {room && children(room)}
      </div>
    </div>
  );
}

interface StageProps {
  picture: Picture;
  marked: string | undefined;
  /** Whose mail flies here. Without it, that of all projects. */
  projectId?: string;
  /** The links, which say all that the canvas shows. */
  children: ReactNode;
}

export function Stage({ picture, marked, projectId, children }: StageProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [painter, setPainter] = useState<Painter>();
  useLayoutEffect(() => {
    if (!canvas.current) return undefined;
    const own = new Painter(canvas.current);
    setPainter(own);
    return () => own.stop();
  }, []);
  useLayoutEffect(() => painter?.show(picture, marked), [painter, picture, marked]);
  useEffect(() => onMail(projectId, (mail) => painter?.send(mail)), [painter, projectId]);

  const { width, height } = picture.sheet;
  return (
    <div className="relative overflow-clip" style={{ width, height }}>
      <canvas ref={canvas} aria-hidden className="absolute size-full" />
      {children}
    </div>
  );
}
