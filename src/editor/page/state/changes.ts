// The state is plain objects. Whoever changes them calls `changed`, and the page is drawn again.
import { useLayoutEffect, useState } from 'preact/hooks';

let redraw: (() => void) | undefined;

export const changed = (): void => redraw?.();

/** For the root component. */
export function useChanges(): void {
  const [, setCount] = useState(0);
  useLayoutEffect(() => {
    redraw = (): void => setCount((count: number): number => count + 1);
  }, []);
}
