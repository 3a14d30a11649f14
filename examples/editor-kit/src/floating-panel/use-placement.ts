import { useLayoutEffect, useState } from "react";
import type { Placement } from "./geometry.ts";
import { loadPlacement, savePlacement } from "./storage.ts";

/** Like `useState`, and kept in `localStorage` if there is a key. */
export function usePlacement(initial: Placement, key?: string): [Placement, (next: Placement) => void] {
  const [chosen, setChosen] = useState<Partial<Placement>>({});
  // Read after the first render, which has to match a server's.
  useLayoutEffect(() => setChosen(key === undefined ? {} : loadPlacement(key)), [key]);
  return [
    { ...initial, ...chosen },
    (next) => {
      setChosen(next);
      if (key !== undefined) savePlacement(key, next);
    },
  ];
}
