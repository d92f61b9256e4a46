import { useLayoutEffect } from 'react';

const positions = new Map<string, number>();

/** A new screen opens at its top, and a list that the user comes back to is where they left it. */
export function useScrollMemory(path: string): void {
  useLayoutEffect(() => {
    history.scrollRestoration = 'manual';
    // A frame later, when a virtual list has measured itself and taken its full height.
    const frame = requestAnimationFrame(() => scrollTo(0, positions.get(path) ?? 0));
    const remember = (): void => void positions.set(path, scrollY);
    // Capturing, to come before the router replaces the screen.
    addEventListener('hashchange', remember, { capture: true });
    return () => {
      cancelAnimationFrame(frame);
      removeEventListener('hashchange', remember, { capture: true });
    };
  }, [path]);
}
