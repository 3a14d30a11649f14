import type { ComplexStyleRule } from "@menthol/transform";
import { type Lexicon, readComposition } from "@menthol/transform/rules";
import { nameClass } from "./class.ts";
import { currentFile } from "./file-scope.ts";

export function makeClass(style: unknown, debugId: string | undefined, lexicon?: Lexicon): string {
  const file = currentFile("css");
  const named = nameClass(readComposition(style, undefined), debugId, file, lexicon);
  named.write();
  return named.classList;
}

/**
 * Makes a scoped class from a style, or from an array of styles and other classes.
 *
 * @param debugId A readable part for the class name in development. The plugins infer it.
 * @example
 * export const button = css({
 *   padding: { Block: 4, Inline: 12 },
 *   color: { base: "teal", _hover: "navy" },
 * });
 */
export function css(style: ComplexStyleRule, debugId?: string): string {
  return makeClass(style, debugId);
}
