import { type Frame, grow, layout, nudge, type Placement, type Point } from "./geometry.ts";

const STEP = 16;
const STEPS: Record<string, Point> = {
  ArrowLeft: { x: -STEP, y: 0 },
  ArrowRight: { x: STEP, y: 0 },
  ArrowUp: { x: 0, y: -STEP },
  ArrowDown: { x: 0, y: STEP },
};

export const KEYBOARD_HELP =
  "Arrow keys move the panel, and dock it at an edge. With Shift they resize it. Home resets it.";

type KeyPress = Pick<KeyboardEvent, "key" | "repeat" | "shiftKey" | "altKey" | "ctrlKey" | "metaKey">;

/** Where a key on the grip takes a panel, or `undefined` if it is not one of the panel's. */
export function placeByKey(
  press: KeyPress,
  now: Placement,
  home: Placement,
  frame: Frame,
): Placement | undefined {
  if (press.altKey || press.ctrlKey || press.metaKey) return undefined;
  if (press.key === "Home") return home;
  const step = STEPS[press.key];
  if (!step) return undefined;
  if (press.shiftKey) return grow(now, step, frame);
  const next = nudge(now, step, frame);
  // A held key stops at the edge. It takes a new press to dock.
  return press.repeat && next.dock ? now : next;
}

/** A placement in words, for a screen reader. */
export function describePlacement(placement: Placement, frame: Frame): string {
  const { x, y, width, height } = layout(placement, frame);
  const place = placement.dock ? `Docked at the ${placement.dock}` : `${x} from the left, ${y} from the top`;
  return `${place}, ${width} by ${height}`;
}
