// Figma's variables are only colours, numbers, strings and booleans. Their scopes say what each is for.
import { isInput } from "@menthol/transform/rules";
import type { TokenNode } from "./document.ts";
import { extensionsOf } from "./extensions.ts";

const LENGTHS =
  "CORNER_RADIUS WIDTH_HEIGHT GAP STROKE_FLOAT EFFECT_FLOAT FONT_SIZE LETTER_SPACING PARAGRAPH_SPACING PARAGRAPH_INDENT";

const KINDS = new Map([
  ...LENGTHS.split(" ").map((scope) => [scope, "dimension"] as const),
  ["LINE_HEIGHT", "lineHeight"],
  ["OPACITY", "percentage"],
  ["FONT_WEIGHT", "fontWeight"],
  ["FONT_STYLE", "fontWeight"],
  ["FONT_FAMILY", "fontFamily"],
]);

/** Figma writes `com.figma.scopes`, and its plugins also `com.figma` with `scopes` inside. */
function note(token: TokenNode, name: string): unknown {
  const { extensions } = extensionsOf(token);
  const nested = extensions["com.figma"];
  return extensions[`com.figma.${name}`] ?? (isInput(nested) ? nested[name] : undefined);
}

export function isFromFigma(token: TokenNode): boolean {
  return ["scopes", "variableId", "type"].some((name) => note(token, name) !== undefined);
}

export function isFigmaBoolean(token: TokenNode): boolean {
  return note(token, "type") === "boolean";
}

/** The kind on which all the scopes of a number or a string agree. */
export function kindByScopes(token: TokenNode): string | undefined {
  const scopes = note(token, "scopes");
  if (!Array.isArray(scopes) || scopes.length === 0) return undefined;
  // Any variable may also be shown as text.
  const kinds = new Set(scopes.filter((scope) => scope !== "TEXT_CONTENT").map((scope) => KINDS.get(scope)));
  if (kinds.has("dimension")) kinds.delete("lineHeight");
  return kinds.size === 0 ? "content" : kinds.size === 1 ? [...kinds][0] : undefined;
}

/** An alias into another collection is exported as its value, with the target's name beside it. */
export function aliasTarget(token: TokenNode): string | undefined {
  const data = note(token, "aliasData");
  const name = isInput(data) ? data.targetVariableName : undefined;
  return typeof name === "string" ? name.replaceAll("/", ".") : undefined;
}

/** Figma keeps 32 bits, and so writes 0.1 as 0.10000000149011612. */
export function withoutNoise(number: number): number {
  const short = Number(number.toPrecision(7));
  return Math.fround(short) === number ? short : number;
}
