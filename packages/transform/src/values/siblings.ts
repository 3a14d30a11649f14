import type { At, Place } from "../errors/place.ts";
import { type Block, type Declaration, eachDeclaration } from "../model/tree.ts";

/** The key directly under `parent` on the way to `declaration`. */
function stepUnder(parent: Place, declaration: Declaration): Place | undefined {
  let step: At = declaration;
  while (step && step.up !== parent) step = step.up;
  return step;
}

/** The first declaration under the key `name` of the nearest object around `from` that has that key. */
export function findSibling(root: Block, from: Declaration, name: string): Declaration | undefined {
  const all: Declaration[] = [];
  eachDeclaration(root, (declaration) => declaration.part === from.part && all.push(declaration));
  for (let parent = from.up; parent; parent = parent.up) {
    const under = all.filter((declaration) => {
      const step = declaration === from ? undefined : stepUnder(parent, declaration);
      if (String(step?.key).replace(/[$_]$/, "") !== name) return false;
      // Only conditions may stand between, and no further name.
      for (let inner: At = declaration; inner !== step; inner = inner!.up)
        if (/^[A-Z]/.test(String(inner!.key))) return false;
      return true;
    });
    if (under.length > 0) return under[0];
  }
  return undefined;
}
