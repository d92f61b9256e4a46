import { useLayoutEffect } from 'react';
import { currentPath } from '../session';

const positions = new Map<string, number>();

/** A new screen opens at its top, and a list that the user comes back to is where they left it. */
export function useScrollMemory(path: string): void {
  useLayoutEffect(() => {
    history.scrollRestoration = 'manual';
    const left = positions.get(path) ?? 0;
    // A frame later, when a virtual list has measured itself and taken its full height.
    const frame = requestAnimationFrame(() => scrollTo(0, left));
    // Not on leaving: by then the next screen is drawn, and the page may have shrunk.
    function remember(): void {
      if (currentPath() === path) positions.set(path, scrollY);
    }
    addEventListener('scroll', remember);
    return () => {
      cancelAnimationFrame(frame);
      removeEventListener('scroll', remember);
    };
  }, [path]);
}
