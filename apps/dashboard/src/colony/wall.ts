import { useEffect, useEffectEvent, type RefObject } from 'react';
import { useParam } from '../data/search.ts';

export interface Wall {
  isOn: boolean;
  enter: () => void;
  leave: () => void;
}

/** Wall mode is in the address, so that a kiosk can start in it. */
export function useWall(): Wall {
  const [wall, setWall] = useParam('wall');
  return {
    isOn: wall !== undefined,
    enter() {
      setWall('1');
      // Where the browser refuses, the map still fills its window.
      if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
    },
    leave() {
      setWall(undefined);
      if (document.fullscreenElement) void document.exitFullscreen();
    },
  };
}

/** While the wall is on, what `frame` covers is out of the keyboard's reach, and the screen stays awake. */
export function useWallEffects({ isOn, leave }: Wall, frame: RefObject<HTMLElement | null>): void {
  const onFullscreen = useEffectEvent(() => document.fullscreenElement || leave());
  useEffect(() => {
    if (!isOn) return undefined;
    const covered: Element[] = [];
    for (
      let box = frame.current;
      box?.parentElement?.closest('#root > *');
      box = box.parentElement
    ) {
      covered.push(...[...box.parentElement.children].filter((one) => one !== box));
    }
    for (const one of covered) one.toggleAttribute('inert', true);

    // The browser takes the lock back whenever the tab is hidden, and has none over plain HTTP.
    let lock: Promise<WakeLockSentinel | undefined> | undefined;
    function stayAwake(): void {
      if (document.hidden || !('wakeLock' in navigator)) return;
      lock = navigator.wakeLock.request().catch(() => undefined);
    }
    stayAwake();
    const stop = new AbortController();
    document.addEventListener('visibilitychange', stayAwake, stop);
    document.addEventListener('fullscreenchange', () => onFullscreen(), stop);
    return () => {
      stop.abort();
      void lock?.then((held) => held?.release());
      for (const one of covered) one.removeAttribute('inert');
    };
  }, [isOn, frame]);
}
