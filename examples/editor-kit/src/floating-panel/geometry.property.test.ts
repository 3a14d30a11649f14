import { fuzz } from "@menthol/test-kit/fuzz";
import fc from "fast-check";
import { expect, test } from "vitest";
import { DOCKS, drag, grow, handlesOf, layout, nudge, resize } from "./geometry.ts";

const length = fc.integer({ min: 0, max: 1500 });
const offset = fc.integer({ min: -2000, max: 2000 });
const size = fc.record({ width: length, height: length });
const point = fc.record({ x: offset, y: offset });
const frames = fc.record({ viewport: size, minimum: size, headerHeight: fc.integer({ min: 0, max: 60 }) });
const start = fc.oneof(offset, fc.constant(Infinity));
const placements = fc.record({
  x: start,
  y: start,
  width: length,
  height: length,
  dock: fc.constantFrom(null, ...DOCKS),
  collapsed: fc.boolean(),
});
const step = fc.constantFrom({ x: 16, y: 0 }, { x: -16, y: 0 }, { x: 0, y: 16 }, { x: 0, y: -16 });

const gestures = fc.oneof(
  fc.tuple(point, point).map(
    ([from, to]) =>
      (now, frame) =>
        drag(now, from, to, frame),
  ),
  step.map((by) => (now, frame) => nudge(now, by, frame)),
  step.map((by) => (now, frame) => grow(now, by, frame)),
  fc.tuple(fc.nat(), point).map(([index, by]) => (now, frame) => {
    const handles = handlesOf(now);
    return handles.length > 0 ? resize(now, handles[index % handles.length], by, frame) : now;
  }),
);

test("whatever is done to a panel, it is inside whatever viewport follows", () => {
  fc.assert(
    fc.property(placements, fc.array(fc.tuple(gestures, frames, frames)), (placement, history) => {
      for (const [gesture, frame, next] of history) {
        placement = gesture(placement, frame);
        const { x, y, width, height } = layout(placement, next);
        const gaps = [x, y, next.viewport.width - x - width, next.viewport.height - y - height];
        expect(Math.min(...gaps, width, height)).toBeGreaterThanOrEqual(0);
      }
    }),
    fuzz(500),
  );
});

test("a resize moves only the sides of its handle", () => {
  const sides = ({ x, y, width, height }) => ({ w: x, n: y, e: x + width, s: y + height });
  fc.assert(
    fc.property(placements, frames, point, (placement, frame, by) => {
      const before = sides(layout(placement, frame));
      for (const handle of handlesOf(placement)) {
        const after = sides(layout(resize(placement, handle, by, frame), frame));
        for (const side of "nesw") if (!handle.includes(side)) expect(after[side]).toBe(before[side]);
      }
    }),
    fuzz(1000),
  );
});
