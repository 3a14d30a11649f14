// Typography becomes a group, since the `font` shorthand has no place for the letter spacing.
import { isInput } from "@menthol/transform/rules";
import type { Field } from "./field.ts";
import { readFace } from "./fonts.ts";
import type { Part } from "./parts.ts";
import { toCss, writeOrWarn } from "./values.ts";

const PARTS = new Map([
  ["fontFamily", "fontFamily"],
  ["fontSize", "dimension"],
  ["fontWeight", "fontWeight"],
  ["letterSpacing", "letterSpacing"],
  ["lineHeight", "lineHeight"],
]);

/** What design tools add, with the property that CSS has for it. */
const OTHER_PARTS = new Map<string, { kind: string; property?: string }>([
  ["textDecoration", { kind: "textDecoration", property: "textDecoration" }],
  ["textCase", { kind: "textCase", property: "textTransform" }],
  ["paragraphIndent", { kind: "dimension", property: "textIndent" }],
  ["paragraphSpacing", { kind: "dimension" }],
]);

export function isTypography(value: unknown, kind: string | undefined): boolean {
  return isInput(value) && Object.keys(value).some((key) => kind === "typography" || PARTS.has(key));
}

function writePart(key: string, part: Field): string {
  const other = OTHER_PARTS.get(key);
  if (other) return writeOrWarn(other.kind, key, part).css;
  const weight = key === "fontWeight" && typeof part.value === "string" && readFace(part.value).weight;
  return weight || toCss(PARTS.get(key), part);
}

/** `shape` is the typography itself, of which the token may be only the `alias`. */
export function typography(shape: Field, alias: string | undefined): Map<string, Part> {
  const { references, reading } = shape;
  const parts = new Map<string, Part>();
  const add = (key: string, { at }: Field, write: () => string, isHidden?: boolean): void => {
    const css = alias === undefined ? reading.findings.attempt(write) : references.alias(`${alias}.${key}`);
    parts.set(key, { css: css ?? "initial", entry: at?.entry, isHidden });
  };
  for (const key of Object.keys(shape.value as object)) {
    if (key.startsWith("$") || !shape.has(key)) continue;
    const part = shape.part(key);
    const write = (): string => writePart(key, part);
    const { property } = OTHER_PARTS.get(key) ?? { property: key };
    add(key, part, write, property !== key);
    if (property !== undefined && property !== key && !shape.has(property)) add(property, part, write);
    const face = key === "fontWeight" && !shape.has("fontStyle") ? part.literal : undefined;
    const style = typeof face === "string" && readFace(face).style;
    if (style) add("fontStyle", part, () => style);
  }
  return parts;
}
