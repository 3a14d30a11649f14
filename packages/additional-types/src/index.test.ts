import { expect, test } from "vitest";
import * as facts from "./index.ts";

test.each([
  [
    "propertyNames",
    "color WebkitLineClamp msOverflowStyle stopColor MozOsxFontSmoothing",
    "--* webkitLineClamp z-index",
  ],
  ["pseudoClasses", "hover nth-child -moz-focusring before", "marker :hover not()"],
  ["pseudoElements", "before part -webkit-scrollbar -moz-page-sequence", "hover"],
  ["functionalPseudos", ":nth-child :not ::part ::view-transition-old", ":hover :host ::cue"],
  [
    "unitlessProperties",
    "lineHeight counterReset aspectRatio animation fontSizeAdjust strokeWidth MozTabSize msFlexPositive",
    "width color transform gridTemplateColumns flexBasis transition rotate WebkitMaskBoxImageOutset",
  ],
  ["timeProperties", "transition transitionDuration WebkitAnimationDelay", "animation width"],
  ["angleProperties", "rotate offsetRotate", "offset transform filter"],
] as const)("%s holds %s but not %s", (table, members, strangers) => {
  const holds = (name: string) => facts[table].includes(name);
  expect(members.split(" ").filter((name) => !holds(name))).toEqual([]);
  expect(strangers.split(" ").filter(holds)).toEqual([]);
});

test("a shorthand lists what it sets", () => {
  expect(facts.shorthandProperties.padding).toEqual([
    "paddingTop",
    "paddingRight",
    "paddingBottom",
    "paddingLeft",
  ]);
  expect(facts.shorthandProperties).not.toHaveProperty("color");
});

test("a nested key extends a name at a word's edge", () => {
  expect(facts.nestedPropertiesMap.border).toMatchObject({
    Radius: "borderRadius",
    TopWidth: "borderTopWidth",
  });
  expect(facts.nestedPropertiesMap).not.toHaveProperty("r");
});
