import type { Property } from "../keys/properties.ts";
import { type At, fail } from "../errors/place.ts";
import { outsideClass } from "../read/enter.ts";
import { Reader } from "../read/reader.ts";
import { AMPERSAND, type Declaration, rootBlock } from "../model/tree.ts";
import { type ResolveOptions, Resolver } from "../values/resolver.ts";

/** Reads and resolves a keyframe or a font face: declarations, with no conditions and no `!important`. */
export function readFlat(
  input: unknown,
  what: string,
  options: ResolveOptions,
  at: At,
  adapt?: (property: Property) => Property,
): Declaration[] {
  const block = rootBlock(AMPERSAND, "&");
  const reader = new Reader(outsideClass(options.lexicon));
  reader.flat = what;
  reader.readStyle(input, block, at);
  options.budget.spend(1 + block.declarations.length, 0, at);
  if (adapt)
    block.declarations = block.declarations.map((declaration) => ({
      ...declaration,
      property: adapt(declaration.property),
    }));
  new Resolver(block, options).resolveAll();

  const important = block.declarations.find(({ values }) => values?.some((value) => value.important));
  if (important)
    fail(important, `browsers ignore an \`!important\` declaration in ${what}.`, "Remove the `!`.");
  return block.declarations;
}
