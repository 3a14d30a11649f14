import { expect, test } from "vitest";
import { ClassIndex, emitCss } from "./index.ts";

function indexOf(...names: string[]) {
  const classes = new ClassIndex();
  for (const name of names) classes.addClass(name);
  return classes;
}

function resolve(selector: string, classes: ClassIndex) {
  return emitCss([{ type: "global", selector, rule: { top: 0 } }], classes).css.split(" {")[0];
}

test.each([
  [["x1", "x10"], "x10 x1", ".x10 .x1"],
  [["x1", "_x1"], "_x1>x1", "._x1>.x1"],
  [["x1", "x1x"], "x1x1", ".x1.x1"],
  [["it's_1", "row[0]_2"], "it's_1 row[0]_2[a]", ".it\\'s_1 .row\\[0\\]_2[a]"],
  [["R&D_1"], "R&D_1 a", ".R\\&D_1 a"],
  [["q"], "q > li, qq", ".q > li, .q.q"],
  [["1a", "-1", "--x", "-"], "1a -1 --x -", ".\\31 a .\\-1 .\\--x .\\-"],
  [["w/2", "a:b", "😀z"], "w/2 a:b 😀z", ".w\\/2 .a\\:b .\\1F600z"],
])("finds %j in %j", (names, selector, resolved) => {
  expect(resolve(selector, indexOf(...names))).toBe(resolved);
});

test("forgets a removed class, and no other", () => {
  const classes = indexOf("ax1", "bx1");
  classes.removeClass("ax1");
  classes.removeClass("unknown");
  expect(resolve("ax1 bx1", classes)).toBe("ax1 .bx1");
  classes.addClass("ax1");
  expect(resolve("ax1 bx1", classes)).toBe(".ax1 .bx1");
});

test("replaces and forgets a composition", () => {
  const classes = indexOf("mix", "x1", "x2");
  classes.addComposition({ identifier: "mix", classList: "mix x1" });
  expect(resolve("mix x1, mix x2", classes)).toBe(".mix, .mix .x2");
  classes.addComposition({ identifier: "mix", classList: "mix x2" });
  expect(resolve("mix x1, mix x2", classes)).toBe(".mix .x1, .mix");
  classes.removeComposition("mix");
  classes.removeComposition("unknown");
  expect(resolve("mix x1, mix x2", classes)).toBe(".mix .x1, .mix .x2");
});

test("prefers the outer composition, whichever was added first", () => {
  const classes = indexOf("outer", "inner", "x1");
  classes.addComposition({ identifier: "outer", classList: "outer inner x1" });
  classes.addComposition({ identifier: "inner", classList: "inner x1" });
  expect(resolve("outer inner x1 inner x1", classes)).toBe(".outer .inner");
});

test("finds a composition whose first class is the end of another's", () => {
  const classes = indexOf("mix", "amix", "x1", "x2");
  classes.addComposition({ identifier: "mix", classList: "mix x1" });
  classes.addComposition({ identifier: "amix", classList: "amix x2" });
  expect(emitCss([{ type: "global", selector: "amix x1", rule: {} }], classes).usedCompositions).toEqual(
    new Set(["mix"]),
  );
});

test("a name is a class and a composition's start apart, and forgetting one leaves the other", () => {
  const classes = indexOf("x1", "x2");
  expect(classes.addComposition({ identifier: "x2", classList: "ax1 x2" })).toBe(false);
  expect(classes.addComposition({ identifier: "x2", classList: "ax1 x2" })).toBe(true);
  expect(resolve("ax1 x2, ax1", classes)).toBe(".x2, a.x1");
  classes.addClass("ax1");
  classes.removeClass("ax1");
  expect(resolve("ax1 x2", classes)).toBe(".x2");
  classes.addClass("ax1");
  classes.removeComposition("x2");
  expect(resolve("ax1 x2", classes)).toBe(".ax1 .x2");
});
