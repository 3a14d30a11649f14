// https://www.designtokens.org/TR/2025.10/color/#supported-color-spaces
import { describe, offer } from "@menthol/transform/rules";
import { fail } from "@menthol/transform/syntax";
import type { Field } from "./field.ts";

type Range = readonly [least: number, most: number, unit?: "%"];

const ANY: Range = [-Infinity, Infinity];
const FRACTION: Range = [0, 1];
const PERCENT: Range = [0, 100, "%"];
const POSITIVE: Range = [0, Infinity];
const RGB = [FRACTION, FRACTION, FRACTION];

const SPACES = new Map<string, readonly Range[]>([
  ["srgb", RGB],
  ["srgb-linear", RGB],
  ["display-p3", RGB],
  ["a98-rgb", RGB],
  ["prophoto-rgb", RGB],
  ["rec2020", RGB],
  ["xyz-d65", [ANY, ANY, ANY]],
  ["xyz-d50", [ANY, ANY, ANY]],
  ["hsl", [ANY, PERCENT, PERCENT]],
  ["hwb", [ANY, PERCENT, PERCENT]],
  ["lab", [[0, 100], ANY, ANY]],
  ["lch", [[0, 100], POSITIVE, ANY]],
  ["oklab", [FRACTION, ANY, ANY]],
  ["oklch", [FRACTION, POSITIVE, ANY]],
]);
const OWN_FUNCTION = ["hsl", "hwb", "lab", "lch", "oklab", "oklch"];

/** Converting between spaces leaves components a hair outside their range. */
const SLACK = 0.01;

function component(field: Field, [least, most, unit]: Range): string {
  if (field.value === "none") return "none";
  const number = field.number(least, most, SLACK);
  if (unit === undefined) return number;
  return field.alias === undefined ? number + unit : `calc(${number} * 1${unit})`;
}

/** The short form of an sRGB colour, if that is the same colour. */
function toHex(components: readonly string[]): string | undefined {
  const bytes = components.map((text) => Number(text) * 255);
  if (!bytes.every((byte) => Math.abs(byte - Math.round(byte)) < 0.02 && byte >= 0 && byte <= 255))
    return undefined;
  return `#${bytes.map((byte) => Math.round(byte).toString(16).padStart(2, "0")).join("")}`;
}

export function color(field: Field): string {
  field.expectParts("a colour", ["colorSpace", "components"], ["alpha", "hex"]);
  const spaceField = field.part("colorSpace");
  const space = String(spaceField.literal);
  const ranges = SPACES.get(space);
  if (!ranges) {
    const fix = offer(space, [...SPACES.keys()], "Name one of the format's.");
    fail(spaceField.at, `${describe(spaceField.literal)} is not a colour space.`, fix);
  }
  const components = field
    .part("components")
    .items("three components", 3)
    .map((item, i) => component(item, ranges[i]!));
  const alpha = field.has("alpha") ? field.part("alpha").number(0, 1) : "1";

  const body = components.join(" ") + (alpha === "1" ? "" : ` / ${alpha}`);
  if (OWN_FUNCTION.includes(space)) return `${space}(${body})`;
  return (space === "srgb" && alpha === "1" && toHex(components)) || `color(${space} ${body})`;
}
