// Each mode has a flag, a variable that inherits as its tokens do. A style query reads it, since no selector
// can say "the nearest mode around", or "this attribute or else the system's setting".
import type { Variables } from "./declarations.ts";
import type { Mode, Values } from "./mode.ts";

function flagOf({ className }: Mode): string {
  return `--${className}-on`;
}

/** Whether `inner` leaves so little of `outer` that it takes its place. `modes` starts with `light`. */
function ends(inner: Mode, outer: Mode, modes: readonly Mode[]): boolean {
  if (outer === modes[0]) {
    const dark = modes.find(({ name }) => name === "dark");
    return !dark || inner === dark || ends(inner, dark, modes);
  }
  const shared = [...outer.values.keys()].filter((token) => inner.values.has(token)).length;
  return shared > 0 && shared * 2 >= outer.values.size;
}

/** The flags that a mode sets. */
export function flagsOf(mode: Mode, modes: readonly Mode[]): Variables {
  const ended = modes.filter((other) => other !== mode && ends(mode, other, modes));
  return Object.fromEntries([
    ...ended.map((other) => [flagOf(other), "0"]),
    [flagOf(mode), "1"],
  ]) as Variables;
}

/** A mode that only repeats the base, as the default context of a resolver does, is in force from the start. */
export function baseFlags(base: Values, modes: readonly [Mode, ...Mode[]]): Variables {
  const isBase = ({ values }: Mode): boolean =>
    values.size > 0 && [...values].every(([token, { text }]) => base.get(token)!.text === text);
  const off = Object.fromEntries(modes.map((mode) => [flagOf(mode), "0"]));
  const inForce = [modes[0], ...modes.slice(1).filter(isBase)];
  return inForce.reduce<Variables>((flags, mode) => ({ ...flags, ...flagsOf(mode, modes) }), off);
}

export function conditionOf(mode: Mode, modes: readonly Mode[]): string {
  return modes.length > 1 ? `@container style(${flagOf(mode)}: 1)` : "@media all";
}
