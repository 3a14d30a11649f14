import type { ComplexStyleRule } from "@menthol/transform";
import { readComposition } from "@menthol/transform/internal";
import { nameClass } from "./class.ts";
import { currentFile } from "./file-scope.ts";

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
  const file = currentFile("css");
  const named = nameClass(readComposition(style, undefined), debugId, file);
  named.write(undefined);
  return named.classList;
}
