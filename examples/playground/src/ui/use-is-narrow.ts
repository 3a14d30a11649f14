import { useSyncExternalStore } from "react";

const query = matchMedia("(width < 860px)");

function subscribe(onChange: () => void): () => void {
  query.addEventListener("change", onChange);
  return () => query.removeEventListener("change", onChange);
}

/** Whether the panes have to stack. Their splitters need to know, so CSS alone cannot do it. */
export function useIsNarrow(): boolean {
  return useSyncExternalStore(subscribe, () => query.matches);
}
