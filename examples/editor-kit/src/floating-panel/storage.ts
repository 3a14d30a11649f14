import { type Dock, DOCKS, type Placement } from "./geometry.ts";

/** JSON has no `Infinity`. */
const FAR_EDGE = "end";

/** The sound parts of what is stored under `key`. Anything may be there, and reading may be forbidden. */
export function loadPlacement(key: string): Partial<Placement> {
  let stored: Record<string, unknown>;
  try {
    stored = Object(JSON.parse(localStorage.getItem(key) ?? "{}"));
  } catch {
    return {};
  }
  const found: { -readonly [Key in keyof Placement]?: Placement[Key] } = {};
  for (const name of ["x", "y", "width", "height"] as const) {
    const value = stored[name] === FAR_EDGE ? Infinity : stored[name];
    if (typeof value === "number" && value >= 0) found[name] = value;
  }
  if (stored.dock === null || DOCKS.includes(stored.dock as Dock)) found.dock = stored.dock as Dock | null;
  if (typeof stored.collapsed === "boolean") found.collapsed = stored.collapsed;
  return found;
}

export function savePlacement(key: string, placement: Placement): void {
  try {
    localStorage.setItem(
      key,
      JSON.stringify(placement, (_, value: unknown) => (value === Infinity ? FAR_EDGE : value)),
    );
  } catch {
    // Storage is full or forbidden. The panel still works, and forgets its place with the page.
  }
}
