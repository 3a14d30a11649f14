import { offer } from "@menthol/transform/rules";
import { close, literal, withoutUnit } from "./arithmetic.ts";
import type { Field } from "./field.ts";
import type { Quantity } from "./reading.ts";
import { cssText, fontNames } from "./text.ts";

// Some foundries name their weights in German.
const WEIGHTS = new Map(
  Object.entries({
    100: "thin hairline",
    200: "extralight ultralight extraleicht",
    300: "light leicht",
    400: "normal regular book roman buch",
    500: "medium kräftig kraeftig",
    600: "semibold demibold demi halbfett",
    700: "bold dreiviertelfett",
    800: "extrabold ultrabold fett",
    900: "black heavy extrafett",
    950: "extrablack ultrablack",
  }).flatMap(([weight, names]) => names.split(" ").map((name) => [name, weight] as const)),
);

/** Design tools name a face of a font, such as `Semi Bold Italic`. */
export function readFace(text: string): { weight: string | undefined; style: string | undefined } {
  const plain = text.toLowerCase().replace(/[\s_-]/g, "");
  const style = /(?:italic|oblique)$/.exec(plain)?.[0];
  const name = style ? plain.slice(0, -style.length) || "normal" : plain;
  const isNumber = /^\d+$/.test(name) && Number(name) >= 1 && Number(name) <= 1000;
  return { weight: isNumber ? name : WEIGHTS.get(name), style };
}

export function fontWeight(field: Field): Quantity {
  const { value, alias, reading, references, at } = field;
  if (alias !== undefined) return close(withoutUnit(reading.quantityOf(alias)));
  if (typeof value !== "string") return literal(field.number(1, 1000), "");
  const { weight, style } = readFace(value);
  if (weight && style) {
    const fix = "Typography tokens that use this one get it as `fontStyle`. Elsewhere, set that yourself.";
    reading.findings.warnOfAll(at, "token-ignored", `a font weight cannot hold \`${style}\`.`, fix);
  }
  if (weight) return literal(weight, "");
  if (/^(?:bolder|lighter|inherit)$|\(/i.test(value))
    return { css: cssText(value, references, at), sort: "unknown" };
  const name = value.toLowerCase().replace(/[ -]/g, "");
  return field.reject(
    "a font weight",
    offer(name, [...WEIGHTS.keys()], "Write a number from 1 to 1000, or a name."),
  );
}

export function familyName(name: Field, alone: boolean): string {
  if (typeof name.value !== "string") return name.reject("the name of a font", "Write it as a text.");
  return fontNames(name.value, alone, name.references, name.at);
}

function keyword(what: string, names: Readonly<Record<string, string>>): (field: Field) => string {
  const known = new Map(
    Object.entries(names).flatMap(([css, others]) => [css, ...others.split(" ")].map((name) => [name, css])),
  );
  return (field) =>
    known.get(String(field.value).toLowerCase()) ??
    field.reject(what, offer(String(field.value), Object.keys(names), "Name one."));
}

export const textCase: (field: Field) => string = keyword("a value of `text-transform`", {
  none: "original",
  uppercase: "upper",
  lowercase: "lower",
  capitalize: "title",
});

export const textDecoration: (field: Field) => string = keyword("a text decoration", {
  none: "none",
  underline: "underline",
  overline: "overline",
  "line-through": "strikethrough",
});
