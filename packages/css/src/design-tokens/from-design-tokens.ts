import { isInput, offer } from "@menthol/transform/internal";
import { type At, fail } from "@menthol/transform/syntax";
import { expectObject } from "../theme/contract.ts";
import type { Tokens } from "../theme/types.ts";
import { type GroupNode, type Node, overlay, readFile, type TokenNode } from "./document.ts";
import { extendGroups } from "./extend.ts";
import { Field } from "./field.ts";
import { References } from "./references.ts";
import type { DesignTokens, DesignTokensOptions } from "./types.ts";
import { toCss, withAlpha } from "./values.ts";

const TYPOGRAPHY = new Map([
  ["fontFamily", "fontFamily"],
  ["fontSize", "dimension"],
  ["fontWeight", "fontWeight"],
  ["letterSpacing", "dimension"],
  ["lineHeight", undefined],
]);

const NO_TOKENS: GroupNode = {
  kind: "group",
  type: undefined,
  members: new Map(),
  link: undefined,
  at: undefined,
};

function isTypography(value: unknown, type: string | undefined): boolean {
  return isInput(value) && Object.keys(value).some((key) => type === "typography" || TYPOGRAPHY.has(key));
}

/** Typography becomes a group, since the `font` shorthand has no place for the letter spacing. */
function convertToken(token: TokenNode, references: References): string | Tokens {
  const field = new Field(token.value, references, { up: token.at, key: "$value" });
  const type = references.typeOf(token);
  const { alias } = field;
  const shape = alias === undefined ? field.value : references.origin(token).value;
  if (isTypography(shape, type)) {
    if (alias !== undefined && type !== "typography") toCss(type, field);
    const parts = Object.keys(shape as object).filter((key) => !key.startsWith("$"));
    const write = (key: string): string =>
      alias === undefined ? toCss(TYPOGRAPHY.get(key), field.part(key)) : references.alias(`${alias}.${key}`);
    return Object.fromEntries(parts.map((key) => [key, write(key)]));
  }
  const css = toCss(type, field);
  if (token.alpha === undefined || token.alpha === null || (type ?? "color") !== "color") return css;
  return withAlpha(css, new Field(token.alpha, references, { up: token.at, key: "alpha" }));
}

/** Converts the part of `node` that `own` has written or inherits, and so leaves out the base's tokens. */
function convert(node: Node, own: Node | undefined, references: References): string | Tokens {
  if (node.kind === "token") return convertToken(node, references);
  const written = own?.kind === "group" && !own.link ? own.members : undefined;
  const keys = [...(written ?? node.members).keys()];
  return Object.fromEntries(
    keys.map((key) => [key, convert(node.members.get(key)!, written?.get(key), references)]),
  );
}

function readFiles(json: unknown, up: At, groups?: Map<unknown, readonly string[]>): GroupNode {
  if (!Array.isArray(json)) return readFile(json, up, groups);
  return json.map((file, key) => readFile(file, { up, key }, groups)).reduce(overlay, NO_TOKENS);
}

/**
 * Turns a Design Tokens Community Group file into tokens for `theme`, or into one of its modes.
 * Of a list of files, the later one wins.
 *
 * @example
 * import light from "./light.tokens.json";
 * import dark from "./dark.tokens.json";
 *
 * export const { vars } = theme(fromDesignTokens(light), {
 *   modes: { dark: fromDesignTokens(dark, { base: light }) },
 * });
 */
export function fromDesignTokens<const Json>(json: Json, options?: DesignTokensOptions): DesignTokens<Json>;
export function fromDesignTokens(json: unknown, options: unknown = {}): unknown {
  expectObject(options, "the options of fromDesignTokens()", "{ base: file }", undefined);
  const key = Object.keys(options).find((name) => name !== "base");
  if (key !== undefined)
    fail(
      { up: undefined, key },
      "fromDesignTokens() has no such option.",
      offer(key, ["base"], "Pass several files as one array."),
    );

  const groups = new Map<unknown, readonly string[]>();
  const base = readFiles(options.base ?? [], { up: undefined, key: "base" }, groups);
  const scope = groups.get(json);
  // `json` may be a group of the base, whose type and neighbours it then has.
  if (scope?.length) {
    const root = extendGroups(base);
    const group = scope.reduce<Node | undefined>(
      (node, name) => (node?.kind === "group" ? node.members.get(name) : undefined),
      root,
    );
    if (group) return convert(group, undefined, new References(root, scope));
  }
  const own = readFiles(json, undefined);
  const root = extendGroups(overlay(base, own));
  return convert(root, own, new References(root, []));
}
