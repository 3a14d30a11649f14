import type * as ES from "estree";
import { isFunction, type Node } from "../source/ast.ts";
import type { Library } from "../source/library.ts";
import type { Module } from "../source/modules.ts";
import type { Site } from "./tree.ts";

/** Where the styles are in an argument. */
export type Shape =
  | ({ readonly is: "site" } & Pick<Site, "role" | "global" | "selector" | "variants" | "named">)
  /** Every value of an object or an array, or every result of a function. */
  | { readonly is: "each" | "results"; readonly of: Shape }
  | { readonly is: "fields"; readonly fields: ReadonlyMap<string, Shape> };

function site(is: "class" | "style" | "frames" | "face" | "rules", more?: Partial<Site>): Shape {
  return { is: "site", role: { is }, global: is !== "class", ...more };
}

function each(of: Shape): Shape {
  return { is: "each", of };
}

function recipe(style: Shape): Shape {
  const compound: Shape = { is: "fields", fields: new Map([["style", style]]) };
  const fields = new Map([
    ["base", style],
    ["variants", each(each(style))],
    ["toggles", each(style)],
    ["compoundVariants", each(compound)],
  ]);
  return { is: "fields", fields };
}

function slotsOf(options: Node, library: Library, module: Module): string[] | undefined {
  const { origins } = library;
  const slots = origins.select(origins.of(options, module), ["slots"]);
  if (!("node" in slots) || slots.path.length > 0 || slots.node.type !== "ArrayExpression") return undefined;
  const names = slots.node.elements.map((slot) => (slot ? origins.constant(slot, slots.module) : undefined));
  return names.every((name) => name !== undefined) ? names : undefined;
}

/** The shape of each argument in a call of the library's function `name`. */
export function signatureOf(
  name: string,
  call: ES.CallExpression,
  library: Library,
  module: Module,
): (Shape | undefined)[] {
  const { origins } = library;
  const [first, second] = call.arguments;
  if (!first) return [];
  switch (name) {
    case "css":
      return [site("class", { variants: [] })];
    case "cssVariant": {
      const style = site("class", { variants: library.keysOf(origins.of(first, module)) });
      const given = second && origins.expression(second, module)?.node;
      const isDebugId = given?.type === "Literal" || given?.type === "TemplateLiteral";
      if (!second || isDebugId) return [each(style)];
      return given && isFunction(given) ? [undefined, { is: "results", of: style }] : [];
    }
    case "globalCss":
      if (second) {
        const selector = { node: first, text: library.textOf(first, module) };
        return [undefined, site("style", { selector, variants: [] })];
      }
      return [site("rules")];
    case "recipe":
      return [recipe(site("class", { variants: [] }))];
    case "slotRecipe":
      return [recipe(each(site("class", { variants: slotsOf(first, library, module) })))];
    case "keyframes":
      return [site("frames")];
    case "globalKeyframes":
      return [undefined, site("frames")];
    case "fontFace":
      return [site("face")];
    case "globalFontFace":
      return [undefined, site("face", { named: true })];
    default:
      return [];
  }
}
