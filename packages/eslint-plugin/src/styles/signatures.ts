import type * as ES from "estree";
import { isFunction, type Node } from "../source/ast.ts";
import type { Library, LibraryFunction } from "../source/library.ts";
import type { Module } from "../source/modules.ts";
import { RECIPE_OPTIONS } from "./keys.ts";
import type { Site } from "./tree.ts";

/** Where the styles are in an argument. */
export type Shape =
  | ({ readonly is: "site" } & Pick<Site, "role" | "global" | "selector" | "variants" | "named"> &
      Partial<Pick<Site, "open">>)
  /** Every value of an object or an array, or every result of a function. */
  | { readonly is: "each" | "results"; readonly of: Shape }
  /** `top` reads the object itself as a style. */
  | { readonly is: "fields"; readonly fields: ReadonlyMap<string, Shape>; readonly top?: Shape };

function site(is: "class" | "style" | "frames" | "face" | "rules", more?: Partial<Site>): Shape {
  return { is: "site", role: { is }, global: is !== "class", ...more };
}

function each(of: Shape): Shape {
  return { is: "each", of };
}

function optionsOf(style: Shape, base: Shape): Map<string, Shape> {
  const compound: Shape = { is: "fields", fields: new Map([["style", style]]) };
  return new Map([
    ["base", base],
    ["variants", each(each(style))],
    ["toggles", each(style)],
    ["compoundVariants", each(compound)],
  ]);
}

/** `base` and the styles beside it make one class, so each may refer to what the other sets. */
function mayShareBase(options: Node, library: Library, module: Module): boolean {
  const keys = library.keysOf(library.origins.of(options, module));
  return (
    !keys || (keys.includes("base") && keys.some((key) => key !== "slots" && !RECIPE_OPTIONS.includes(key)))
  );
}

function recipe(open: boolean): Shape {
  const style = site("class", { variants: [] });
  const fields = optionsOf(style, site("class", { variants: [], open }));
  return { is: "fields", fields, top: site("class", { role: { is: "top" }, variants: [], open }) };
}

function slotRecipe(slots: string[] | undefined, open: boolean): Shape {
  const base = site("class", { variants: slots, open });
  const options = optionsOf(each(site("class", { variants: slots })), each(base));
  const beside = (slots ?? []).filter((slot) => slot !== "slots" && !RECIPE_OPTIONS.includes(slot));
  return { is: "fields", fields: new Map([...options, ...beside.map((slot) => [slot, base] as const)]) };
}

function slotsOf(options: Node, library: Library, module: Module): string[] | undefined {
  const { origins } = library;
  const slots = origins.select(origins.of(options, module), ["slots"]);
  if (!("node" in slots) || slots.path.length > 0 || slots.node.type !== "ArrayExpression") return undefined;
  const names = slots.node.elements.map((slot) => (slot ? origins.constant(slot, slots.module) : undefined));
  return names.every((name) => name !== undefined) ? names : undefined;
}

/** The shape of each argument in a call of the library's function. */
export function signatureOf(
  { name, dialect }: LibraryFunction,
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
    case "recipe": {
      if (!dialect.vanilla) return [recipe(mayShareBase(first, library, module))];
      const style = site("class", { variants: [] });
      return [{ is: "fields", fields: optionsOf(style, style) }];
    }
    case "styled":
      return second ? [undefined, recipe(mayShareBase(second, library, module))] : [];
    case "slotRecipe":
      return [slotRecipe(slotsOf(first, library, module), mayShareBase(first, library, module))];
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
