import { expect, test } from "vitest";
import { describePlacement, placeByKey } from "./keyboard.ts";

const frame = { viewport: { width: 1000, height: 600 }, minimum: { width: 0, height: 0 }, headerHeight: 36 };
const now = { x: 8, y: 50, width: 300, height: 200, dock: null, collapsed: false };
const home = { ...now, x: 400 };

test.each([
  [{ key: "ArrowDown" }, { ...now, y: 66 }],
  [
    { key: "ArrowDown", repeat: true },
    { ...now, y: 66 },
  ],
  [
    { key: "ArrowDown", shiftKey: true },
    { ...now, height: 216 },
  ],
  [{ key: "ArrowLeft" }, { ...now, dock: "left" }],
  [{ key: "ArrowLeft", repeat: true }, now],
  [{ key: "Home" }, home],
  [{ key: "ArrowLeft", altKey: true }, undefined],
  [{ key: "Tab" }, undefined],
])("%o", (press, next) => expect(placeByKey(press, now, home, frame)).toEqual(next));

test.each([
  [{ ...now, x: Infinity }, "692 from the left, 50 from the top, 300 by 200"],
  [{ ...now, dock: "bottom" }, "Docked at the bottom, 1000 by 200"],
])("%o in words", (placement, words) => expect(describePlacement(placement, frame)).toBe(words));
