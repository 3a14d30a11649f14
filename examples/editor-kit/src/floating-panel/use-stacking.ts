import { useId, useLayoutEffect, useSyncExternalStore } from "react";

/** The panels of the page, from the back to the front. */
let stack: readonly string[] = [];
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function restack(id: string, isPresent: boolean): void {
  stack = [...stack.filter((other) => other !== id), ...(isPresent ? [id] : [])];
  for (const listener of listeners) listener();
}

/** A panel's place in the stack. Levels stay below the number of panels, so none ever rises over a menu. */
export function useStacking(): [level: number, raise: () => void] {
  const id = useId();
  useLayoutEffect(() => {
    restack(id, true);
    return () => restack(id, false);
  }, [id]);
  const level = useSyncExternalStore(
    subscribe,
    () => Math.max(stack.indexOf(id), 0),
    () => 0,
  );
  return [level, () => restack(id, true)];
}
