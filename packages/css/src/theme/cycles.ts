import { fail } from "@menthol/transform/syntax";
import type { Token } from "./contract.ts";
import type { Values } from "./mode.ts";

const MOST_NAMED = 8;

function report(cycle: readonly Token[], values: Values): never {
  // In a mode, the fault lies with one of its own values.
  const first = cycle.findIndex((token) => values.has(token));
  const paths = [...cycle.slice(first), ...cycle.slice(0, first + 1)].map(({ path }) => path);
  if (paths.length > MOST_NAMED) paths.splice(MOST_NAMED - 1, paths.length - MOST_NAMED, "…");
  return fail(
    values.get(cycle[first]!)!.at,
    `this alias is circular: ${paths.join(" → ")}.`,
    "Give one of these tokens a value of its own.",
  );
}

/** Refuses a token that depends on itself once `values` are laid over `base`. */
export function checkCycles(values: Values, base: Values): void {
  const sound = new Set<Token>();
  const open = new Set<Token>();
  // A stack of its own, since a generated chain of aliases can outgrow the call stack.
  const stack: { token?: Token; rest: Iterator<Token, undefined> }[] = [{ rest: values.keys() }];
  for (let top; (top = stack.at(-1));) {
    const token = top.rest.next().value;
    if (!token) {
      stack.pop();
      if (top.token && open.delete(top.token)) sound.add(top.token);
    } else if (open.has(token)) {
      const trail = [...open];
      report(trail.slice(trail.indexOf(token)), values);
    } else if (!sound.has(token)) {
      open.add(token);
      stack.push({ token, rest: (values.get(token) ?? base.get(token)!).reads.values() });
    }
  }
}
