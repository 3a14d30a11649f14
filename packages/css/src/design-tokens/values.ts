// The CSS for each type: https://www.designtokens.org/TR/2025.10/format/#types
import { isInput, offer } from "@menthol/transform/internal";
import { excerpt, fail, outline, scan } from "@menthol/transform/syntax";
import { color } from "./color.ts";
import type { Field } from "./field.ts";
import { asCss, cssText, fontNames, quote } from "./text.ts";

const LENGTH_UNIT =
  /^(?:%|r?(?:em|ex|ch|cap|ic|lh)|[sld]?v(?:[whib]|min|max)|cq(?:[whib]|min|max)|p[xtc]|[cm]m|in|q|fr)$/i;
const TIME_UNIT = /^m?s$/;
const BARE_NUMBER = /^\s*[+-]?(?:\d+(?:\.\d+)?|\.\d+)\s*$/;
const LINE_STYLES = ["solid", "dashed", "dotted", "double", "groove", "ridge", "outset", "inset", "none"];

const WEIGHTS = new Map(
  Object.entries({
    100: "thin hairline",
    200: "extralight ultralight",
    300: "light",
    400: "normal regular book",
    500: "medium",
    600: "semibold demibold",
    700: "bold",
    800: "extrabold ultrabold",
    900: "black heavy",
    950: "extrablack ultrablack",
  }).flatMap(([weight, names]) => names.split(" ").map((name) => [name, weight] as const)),
);

function text({ value, references, at }: Field): string {
  return cssText(value as string, references, at);
}

/** Design tools write `{space.sm} * 2`, which CSS only reads inside calc(). */
function arithmetic(field: Field): string {
  const css = text(field);
  return /\*|\s[+-]\s|\}\s*\/\s*\d/.test(outline(scan(css, field.at).mask)) ? `calc(${css})` : css;
}

function measure(field: Field, what: string, units: RegExp, usual: string): string {
  const { value } = field;
  if (typeof value === "number" || (typeof value === "string" && BARE_NUMBER.test(value))) {
    // A bare 0 is no time, and no length inside calc().
    if (Number(value) === 0) return `0${usual}`;
    field.reject(`${what}: it has no unit`, `Write { "value": ${Number(value)}, "unit": "${usual}" }.`);
  }
  if (typeof value === "string") return arithmetic(field);
  field.expectParts(what, ["value", "unit"]);
  const [amount, unitField] = [field.part("value"), field.part("unit")];
  // The format counts Android's `dp` as a pixel, and files leave the unit of a zero empty.
  const { literal } = unitField;
  const unit = literal === "dp" ? "px" : literal === "" && amount.value === 0 ? usual : literal;
  if (typeof unit !== "string" || !units.test(unit))
    return unitField.reject(`a unit of ${what}`, `Write one such as "${usual}".`);
  return amount.alias === undefined ? amount.number() + unit : `calc(${amount.number()} * 1${unit})`;
}

function fontWeight(field: Field): string {
  const { value } = field;
  if (typeof value !== "string") return field.number(1, 1000);
  const name = value.toLowerCase().replace(/[ -]/g, "");
  if (WEIGHTS.has(name)) return WEIGHTS.get(name)!;
  if (/^(?:bolder|lighter|inherit|\d{1,3}|1000)$|\(/.test(name)) return text(field);
  return field.reject(
    "a font weight",
    offer(name, [...WEIGHTS.keys()], "Write a number from 1 to 1000, or a name."),
  );
}

function fontFamily(field: Field): string {
  const names = typeof field.value === "string" ? [field] : field.items("font names");
  const write = (name: Field): string => {
    if (name.alias !== undefined) return toCss("fontFamily", name);
    if (typeof name.value !== "string") return name.reject("the name of a font", "Write it as a text.");
    return fontNames(name.value, names.length === 1, name.references, name.at);
  };
  return names.map(write).join(", ");
}

function cubicBezier(field: Field): string {
  const points = field.items("four numbers", 4).map((item, i) => (i % 2 ? item.number() : item.number(0, 1)));
  return `cubic-bezier(${points.join(", ")})`;
}

function strokeStyle(field: Field): string {
  const { value } = field;
  if (typeof value === "string")
    return LINE_STYLES.includes(value)
      ? value
      : field.reject("a stroke style", offer(value, LINE_STYLES, "Name one."));
  field.expectParts("a stroke style", ["dashArray"], ["lineCap"]);
  // A CSS border has no dash pattern, and this is the fallback that the format suggests.
  return "dashed";
}

/** The parts that `field` has, in the order of `types`. */
function join(field: Field, types: Readonly<Record<string, string>>): string {
  return Object.entries(types)
    .flatMap(([key, type]) => (field.has(key) ? toCss(type, field.part(key)) : []))
    .join(" ");
}

function border(field: Field): string {
  field.expectParts("a border", ["width", "style", "color"]);
  return join(field, { width: "dimension", style: "strokeStyle", color: "color" });
}

function transition(field: Field): string {
  field.expectParts("a transition", ["duration"], ["timingFunction", "delay"]);
  return join(field, { duration: "duration", timingFunction: "cubicBezier", delay: "duration" });
}

export function withAlpha(css: string, alpha: Field): string {
  return `color(from ${css} srgb r g b / ${alpha.number(0, 1)})`;
}

function shadowLayer(field: Field): string {
  if (typeof field.value === "string") return toCss("shadow", field);
  field.expectParts("a shadow", ["color", "offsetX", "offsetY"], ["blur", "spread", "inset", "alpha"]);
  const inset = field.has("inset") && field.part("inset").literal;
  if (typeof inset !== "boolean")
    field.part("inset").reject("`true` or `false`", "Write one of them, without quotes.");
  const lengths = ["offsetX", "offsetY", "blur", "spread"].map((key) =>
    field.has(key) ? toCss("dimension", field.part(key)) : "0px",
  );
  const paint = toCss("color", field.part("color"));
  return `${inset ? "inset " : ""}${lengths.join(" ")} ${field.has("alpha") ? withAlpha(paint, field.part("alpha")) : paint}`;
}

function gradientStop(field: Field): string {
  if (field.alias !== undefined) return toCss("gradient", field);
  field.expectParts("a gradient stop", ["color", "position"]);
  const position = field.part("position");
  const place =
    position.alias === undefined
      ? `${Number((Math.min(Math.max(Number(position.number()), 0), 1) * 100).toPrecision(12))}%`
      : `clamp(0%, ${position.number()} * 100%, 100%)`;
  return `${toCss("color", field.part("color"))} ${place}`;
}

/** For a type whose text form, from earlier drafts of the format, is CSS already. */
function orText(write: (field: Field) => string): (field: Field) => string {
  return (field) => (typeof field.value === "string" ? text(field) : write(field));
}

const WRITERS = new Map<string | undefined, (field: Field) => string>(
  Object.entries({
    color: orText(color),
    dimension: (field: Field) => measure(field, "a dimension", LENGTH_UNIT, "px"),
    duration: (field: Field) => measure(field, "a duration", TIME_UNIT, "ms"),
    number: (field: Field) => (typeof field.value === "string" ? arithmetic(field) : field.number()),
    fontFamily,
    fontWeight,
    cubicBezier: orText(cubicBezier),
    strokeStyle,
    border: orText(border),
    transition: orText(transition),
    shadow: orText((field) =>
      (Array.isArray(field.value) ? field.items("shadows") : [field]).map(shadowLayer).join(", "),
    ),
    gradient: orText((field) => field.items("gradient stops").map(gradientStop).join(", ")),
  }),
);

/** The file of a mode often leaves the types to its base. These parts belong to one type only. */
const TELLING_PARTS = {
  colorSpace: "color",
  dashArray: "strokeStyle",
  offsetX: "shadow",
  position: "gradient",
  duration: "transition",
  width: "border",
};

function typeByShape(value: unknown): string | undefined {
  const first: unknown = Array.isArray(value) ? value.find(isInput) : value;
  if (!isInput(first)) return undefined;
  if ("unit" in first) return TIME_UNIT.test(String(first.unit)) ? "duration" : "dimension";
  return Object.entries(TELLING_PARTS).find(([part]) => part in first)?.[1];
}

function otherType(type: string | undefined, field: Field): string {
  const { value, references, at } = field;
  if (typeof value === "string")
    return type === undefined ? text(field) : asCss(value, references, at) || quote(value);
  if (typeof value === "number") return field.number();
  if (typeof value === "boolean") return String(value);
  const write = WRITERS.get(typeByShape(value));
  if (write) return write(field);
  const fix = offer(
    type ?? "",
    [...WRITERS.keys(), "typography"] as string[],
    "Give the token a `$type` of the format.",
  );
  return field.reject(
    type === undefined ? "a value of any clear type" : `a known value of the type \`${excerpt(type)}\``,
    fix,
  );
}

const NUMERIC = ["number", "dimension", "fontWeight"];

function checkAlias(type: string | undefined, path: string, { references, at }: Field): void {
  const target = references.token(path);
  const found = target && references.typeOf(target);
  if (found === type || !WRITERS.has(type) || !(WRITERS.has(found) || found === "typography")) return;
  if (NUMERIC.includes(type!) && NUMERIC.includes(found!)) return;
  fail(
    at,
    `\`{${excerpt(path)}}\` has the type \`${found}\`, but \`${type}\` is needed here.`,
    "Name another token, or correct the `$type`.",
  );
}

export function toCss(type: string | undefined, field: Field): string {
  if (field.alias === undefined) return WRITERS.get(type)?.(field) ?? otherType(type, field);
  checkAlias(type, field.alias, field);
  return field.references.alias(field.alias);
}
