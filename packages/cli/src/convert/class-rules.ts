import type { CssBlock } from "@menthol/compiler/emitter";
import { globalsOf, inCurrentFile, looksGenerated, writeClassRule } from "@menthol/transform/rules";
import type { LiteralObject } from "./literal.ts";

/**
 * What `css(style)` hands to the emitter for the class `name`: its rule, then those of its `globals`.
 *
 * @throws {StyleError} If `css()` would.
 */
export function blocksOf(name: string, style: LiteralObject): CssBlock[] {
  let globals: CssBlock[] = [];
  const rule = writeClassRule([{ style, at: undefined }], {
    classes: { own: name, mayBeClass: looksGenerated },
    register: inCurrentFile(),
    takeGlobals: (rules) => (globals = globalsOf(rules, name).map((one) => ({ type: "global", ...one }))),
  });
  return [{ type: "local", selector: name, rule }, ...globals];
}
