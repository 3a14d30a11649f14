// The CSS for each type: https://www.designtokens.org/TR/2025.10/format/#types
import { isInput, offer } from "@menthol/transform/rules";
import { excerpt, fail, nearest, StyleError } from "@menthol/transform/syntax";
import { color } from "./color.ts";
import { colorText, withAlpha, withFadedColors } from "./color-text.ts";
import type { Field } from "./field.ts";
import { familyName, fontWeight, textCase, textDecoration } from "./fonts.ts";
import { isTextType, kindOf, TYPES } from "./kinds.ts";
import { dimension, duration, lineHeight, number, opacity, untypedQuantity } from "./measures.ts";
import type { Quantity } from "./reading.ts";
import { asCss, cssText, quote } from "./text.ts";
import { isTimeUnit } from "./units.ts";

const LINE_STYLES = ["solid", "dashed", "dotted", "double", "groove", "ridge", "outset", "inset", "none"];

function text(field: Field): string {
  return withFadedColors(cssText(field.value as string, field.references, field.at), field);
}

function fontFamily(field: Field): string {
  const names = typeof field.value === "string" ? [field] : field.items("font names");
  const write = (name: Field): string =>
    name.alias === undefined ? familyName(name, names.length === 1) : toCss("fontFamily", name);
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
  const parts = ["width", "style", "color"];
  // Tokens Studio lets a designer fill in only some of them.
  field.expectParts("a border", field.reading.hasBarePixels ? [] : parts, parts);
  const css = join(field, { width: "dimension", style: "strokeStyle", color: "color" });
  return field.has("style") ? css : `${css} solid`.trimStart();
}

function transition(field: Field): string {
  field.expectParts("a transition", ["duration"], ["timingFunction", "delay"]);
  return join(field, { duration: "duration", timingFunction: "cubicBezier", delay: "duration" });
}

/** The format's name for each length of a shadow, then those of design tools. */
const SHADOW_LENGTHS = [["offsetX", "x"], ["offsetY", "y"], ["blur", "radius"], ["spread"]];
const SHADOW_NOTES = ["inset", "alpha", "type", "shadowType", "blendMode"];

function isInset(field: Field): boolean {
  const key = ["type", "shadowType"].find((name) => field.has(name));
  if (key) {
    const type = String(field.part(key).literal);
    if (/^(?:inner|drop)_?shadow$/i.test(type)) return /^inner/i.test(type);
    field.part(key).reject("a type of shadow", "Write `dropShadow` or `innerShadow`.");
  }
  const inset = field.has("inset") && field.part("inset").literal;
  if (typeof inset === "boolean") return inset;
  return field.part("inset").reject("`true` or `false`", "Write one of them, without quotes.");
}

function shadowLayer(field: Field): string {
  if (typeof field.value === "string") return toCss("shadow", field);
  const isStudio = field.has("x") || field.has("y") || field.has("type");
  const required = isStudio ? ["color"] : ["color", "offsetX", "offsetY"];
  field.expectParts("a shadow", required, [...SHADOW_LENGTHS.flat(), ...SHADOW_NOTES]);
  if (field.has("blendMode") && !/^normal$/i.test(String(field.part("blendMode").value))) {
    const reason = "the blend mode is not applied: a shadow has none in CSS.";
    field.reading.findings.warn(field.part("blendMode").at, "token-ignored", reason, "Remove it.");
  }
  const lengths = SHADOW_LENGTHS.map((names) => {
    const key = names.find((name) => field.has(name));
    if (key === undefined) return "0px";
    const part = field.part(key);
    return toCss(
      "dimension",
      isStudio && typeof part.value === "number" ? part.with(String(part.value)) : part,
    );
  });
  const paint = toCss("color", field.part("color"));
  const faded = field.has("alpha") ? withAlpha(paint, field.part("alpha").number(0, 1)) : paint;
  return `${isInset(field) ? "inset " : ""}${lengths.join(" ")} ${faded}`;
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

/** These also read an alias, whose number may need a unit. */
const QUANTITIES = new Map<string | undefined, (field: Field) => Quantity>(
  Object.entries({
    dimension,
    duration,
    number,
    fontWeight,
    lineHeight,
    letterSpacing: (field: Field) => dimension(field, "em"),
    opacity: (field: Field) => opacity(field, false),
    percentage: (field: Field) => opacity(field, true),
  }),
);

const WRITERS = new Map<string | undefined, (field: Field) => string>(
  Object.entries({
    color: (field: Field) => (typeof field.value === "string" ? colorText(field) : color(field)),
    fontFamily,
    cubicBezier: orText(cubicBezier),
    strokeStyle,
    border: orText(border),
    transition: orText(transition),
    shadow: orText((field) =>
      (Array.isArray(field.value) ? field.items("shadows") : [field]).map(shadowLayer).join(", "),
    ),
    gradient: orText((field) => field.items("gradient stops").map(gradientStop).join(", ")),
    textCase,
    textDecoration,
  }),
);

/** The file of a mode often leaves the types to its base. These parts belong to one type only. */
const TELLING_PARTS = {
  colorSpace: "color",
  dashArray: "strokeStyle",
  offsetX: "shadow",
  blur: "shadow",
  position: "gradient",
  duration: "transition",
  width: "border",
};

function listType(list: readonly unknown[]): string | undefined {
  if (list.every((item) => typeof item === "number")) return list.length === 4 ? "cubicBezier" : undefined;
  return list.every((item) => typeof item === "string" && /^\D/.test(item) && !/[#(]/.test(item))
    ? "fontFamily"
    : undefined;
}

function typeByShape(value: unknown): string | undefined {
  const first: unknown = Array.isArray(value) ? value.find(isInput) : value;
  if (!isInput(first)) return Array.isArray(value) ? listType(value) : undefined;
  if ("unit" in first) return isTimeUnit(String(first.unit)) ? "duration" : "dimension";
  return Object.entries(TELLING_PARTS).find(([part]) => part in first)?.[1];
}

function other(css: string): Quantity {
  return { css, sort: "other" };
}

function otherType(type: string | undefined, field: Field): Quantity {
  const { value, alias, reading, references, at } = field;
  if (alias !== undefined) return isTextType(type) ? reading.quantityOf(alias) : number(field);
  if (typeof value === "number") return number(field);
  if (typeof value === "boolean") return other(String(value));
  if (typeof value === "string") {
    const css = type === undefined ? cssText(value, references, at) : asCss(value, references, at);
    if (!css) return other(quote(value));
    return (
      (!isTextType(type) && untypedQuantity(field)) || { css: withFadedColors(css, field), sort: "unknown" }
    );
  }
  const kind = typeByShape(value);
  if (kind) return write(kind, type, field);
  const fix = offer(type ?? "", TYPES, "Give the token a `$type` of the format.");
  if (type === undefined) return field.reject("a value of any clear type", fix);
  if (nearest(type, TYPES)) return field.reject(`a known value of the type \`${excerpt(type)}\``, fix);
  const reason = `the type \`${excerpt(type)}\` has no value in CSS, so its variable stays unset.`;
  reading.findings.warnOfAll(at, "token-ignored", reason, "Give each of its parts a token of its own.");
  return other("initial");
}

function checkAlias(kind: string | undefined, path: string, { references, reading, at }: Field): void {
  const target = references.token(path);
  const type = target && references.typeOf(target);
  const found = kindOf(type);
  if (kind === undefined || found === undefined || found === kind) return;
  if (QUANTITIES.has(kind) && QUANTITIES.has(found) && (kind === "duration") === (found === "duration"))
    return;
  if (kind === "duration" && found === "number" && reading.unit) return;
  const reason = `\`{${excerpt(path)}}\` has the type \`${type}\`, but \`${kind}\` is needed here.`;
  const fix = "Name another token, or correct the `$type`.";
  if (TYPES.includes(type!) && TYPES.includes(kind)) fail(at, reason, fix);
  reading.findings.warn(at, "token-value", reason, fix);
}

/** `kind` is how we know the token's `type`, if we do. */
export function write(kind: string | undefined, type: string | undefined, field: Field): Quantity {
  const { alias } = field;
  if (alias !== undefined) checkAlias(kind, alias, field);
  const quantity = QUANTITIES.get(kind);
  if (quantity) return quantity(field);
  const writer = WRITERS.get(kind);
  if (!writer) return otherType(type, field);
  return other(alias === undefined ? writer(field) : field.references.alias(alias));
}

export function toCss(kind: string | undefined, field: Field): string {
  return write(kind, kind, field).css;
}

/** For a type that is not the format's own. A text that does not fit it is written out, with a warning. */
export function writeOrWarn(kind: string | undefined, type: string | undefined, field: Field): Quantity {
  try {
    return write(kind, type, field);
  } catch (error) {
    if (!(error instanceof StyleError) || kind === undefined || typeof field.value === "object") throw error;
    field.reading.findings.warn(field.at, "token-value", error.reason, error.fix);
    return otherType(type ?? kind, field);
  }
}
