import * as fileScope from "@vanilla-extract/css/fileScope";
import type { At } from "../errors/place.ts";
import type { Inspector, Problem } from "./subject.ts";

type Open = () => Inspector | undefined;

/** Menthol's compiler stands in for that module, and adds this. vanilla-extract's plugins take no warnings. */
let open = Reflect.get(fileScope, "openInspector") as Open | undefined;

/** Who listens to the call that is running, if anybody does. */
export function currentInspector(): Inspector | undefined {
  return open?.();
}

/** Puts other listeners in the place of the compiler's, until the returned function is called. */
export function useInspectors(opener: Open): () => void {
  const outer = open;
  open = opener;
  return () => void (open = outer);
}

/** Runs `task` with one listener, or with none. */
export function inspecting<T>(inspector: Inspector | undefined, task: () => T): T {
  const restore = useInspectors(() => inspector);
  try {
    return task();
  } finally {
    restore();
  }
}

/** Like `fail`, for what has to go on building. The compiler gives it a place, and says it once. */
export function warn(at: At, problem: Problem): void {
  currentInspector()?.warn(at, problem);
}
