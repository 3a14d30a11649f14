export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export type Rect = Point & Size;

export const DOCKS = ["left", "right", "bottom"] as const;
export type Dock = (typeof DOCKS)[number];

/** The sides that a resize moves, as points of the compass. */
export type Handle = "n" | "e" | "s" | "w" | "ne" | "se" | "sw" | "nw";

/**
 * Where the user put a panel. A small viewport changes only its `layout`, so the panel returns when there
 * is room again. An `x` or `y` of `Infinity` holds it to the far edge.
 */
export interface Placement extends Rect {
  readonly dock: Dock | null;
  readonly collapsed: boolean;
}

/** What a placement has to fit. */
export interface Frame {
  readonly viewport: Size;
  readonly minimum: Size;
  readonly headerHeight: number;
}

/** The gap between a floating panel and the edge of the viewport. */
const MARGIN = 8;
/** From how far a dragged panel jumps to that gap. */
const SNAP_REACH = 16;
/** How near the pointer comes to an edge to dock there. */
const DOCK_REACH = 8;

/** Where the limits cross, the upper one wins: the viewport comes before a minimum size. */
const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

const marginOf = ({ dock }: Placement): number => (dock ? 0 : MARGIN);

/** The box in which a panel is shown. It is always inside the viewport. */
export function layout(placement: Placement, { viewport, minimum, headerHeight }: Frame): Rect {
  const { dock, collapsed } = placement;
  const margin = marginOf(placement);
  const span = (start: number, size: number, least: number, room: number): [number, number] => {
    const gap = Math.min(margin, room / 2);
    const fitted = clamp(size, least, room - 2 * gap);
    return [clamp(start, gap, room - gap - fitted), fitted];
  };
  const wanted = {
    ...placement,
    ...(dock === "left" && { x: 0, y: 0, height: Infinity }),
    ...(dock === "right" && { x: Infinity, y: 0, height: Infinity }),
    ...(dock === "bottom" && { x: 0, y: Infinity, width: Infinity }),
  };
  const [x, width] = span(wanted.x, wanted.width, minimum.width, viewport.width);
  const [y, height] = collapsed
    ? span(wanted.y, headerHeight, 0, viewport.height)
    : span(wanted.y, wanted.height, Math.max(minimum.height, headerHeight), viewport.height);
  return { x, y, width, height };
}

/** Floats a panel at a point, or at an edge that is within `reach` of it. */
function floatAt(placement: Placement, { x, y }: Point, frame: Frame, reach: number): Placement {
  const floating = { ...placement, dock: null };
  const { width, height } = layout(floating, frame);
  const settle = (start: number, size: number, room: number): number => {
    const before = start - MARGIN;
    const after = room - MARGIN - size - start;
    if (Math.min(before, after) > reach) return Math.round(start);
    return before <= after ? MARGIN : Infinity;
  };
  return {
    ...floating,
    x: settle(x, width, frame.viewport.width),
    y: settle(y, height, frame.viewport.height),
  };
}

/** Follows a pointer that took the header at `from`. A docked panel comes loose under the pointer. */
export function drag(start: Placement, from: Point, to: Point, frame: Frame): Placement {
  const box = layout(start, frame);
  const { width } = layout({ ...start, dock: null }, frame);
  const grip = (from.x - box.x) * (box.width > 0 ? width / box.width : 0);
  return floatAt(start, { x: to.x - grip, y: box.y + to.y - from.y }, frame, SNAP_REACH);
}

/** The edge at which a panel docks if the pointer lets go of it here. */
export function dockAt({ x, y }: Point, { viewport }: Frame): Dock | null {
  if (x <= DOCK_REACH) return "left";
  if (x >= viewport.width - DOCK_REACH) return "right";
  return y >= viewport.height - DOCK_REACH ? "bottom" : null;
}

/** Moves by a step of the keyboard. A step into an edge docks there, and a step away from it undocks. */
export function nudge(start: Placement, step: Point, frame: Frame): Placement {
  const towards = { left: -step.x, right: step.x, bottom: step.y };
  if (start.dock) return towards[start.dock] < 0 ? { ...start, dock: null } : start;
  const box = layout(start, frame);
  const moved = floatAt(start, { x: box.x + step.x, y: box.y + step.y }, frame, 0);
  const { x, y } = layout(moved, frame);
  if (x !== box.x || y !== box.y) return { ...start, ...(step.x ? { x: moved.x } : { y: moved.y }) };
  return { ...start, dock: DOCKS.find((dock) => towards[dock] > 0) ?? null };
}

export function handlesOf({ dock, collapsed }: Placement): Handle[] {
  const handles: Handle[] = dock
    ? [({ left: "e", right: "w", bottom: "n" } as const)[dock]]
    : ["n", "e", "s", "w", "ne", "se", "sw", "nw"];
  return collapsed ? handles.filter((handle) => handle === "e" || handle === "w") : handles;
}

/** Moves the sides of `handle` by `delta`. The other sides stay where they are. */
export function resize(start: Placement, handle: Handle, delta: Point, frame: Frame): Placement {
  const box = layout(start, frame);
  const margin = marginOf(start);
  const stretch = (axis: "x" | "y", extent: keyof Size, isNear: boolean, least: number): Partial<Rect> => {
    const limit = frame.viewport[extent] - margin;
    const end = box[axis] + box[extent];
    const size = isNear
      ? clamp(Math.round(box[extent] - delta[axis]), least, end - margin)
      : clamp(Math.round(box[extent] + delta[axis]), least, limit - box[axis]);
    if (start.dock) return { [extent]: size };
    const from = isNear ? end - size : box[axis];
    return { [extent]: size, [axis]: from + size >= limit && from > margin ? Infinity : from };
  };
  const leastHeight = Math.max(frame.minimum.height, frame.headerHeight);
  return {
    ...start,
    ...(/[ew]/.test(handle) && stretch("x", "width", handle.includes("w"), frame.minimum.width)),
    ...(/[ns]/.test(handle) && stretch("y", "height", handle.includes("n"), leastHeight)),
  };
}

/** Resizes by a step of the keyboard, at the far side, or at the free side of a docked panel. */
export function grow(start: Placement, step: Point, frame: Frame): Placement {
  const handles = handlesOf(start);
  const sides: Handle[] = step.x ? ["e", "w"] : ["s", "n"];
  const handle = sides.find((side) => handles.includes(side));
  if (!handle) return start;
  if (start.dock) return resize(start, handle, step, frame);
  // Against the far edge, a panel can only grow backwards.
  const { x, y, width, height } = layout(start, frame);
  const isHeld = (step.x ? frame.viewport.width - x - width : frame.viewport.height - y - height) <= MARGIN;
  return isHeld
    ? resize(start, sides[1]!, { x: -step.x, y: -step.y }, frame)
    : resize(start, handle, step, frame);
}
