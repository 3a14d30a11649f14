import type { ComplexStyleRule as VanillaComplexRule, StyleRule as VanillaRule } from "@vanilla-extract/css";
import { writeClassRule } from "./class-rule.ts";
import type { TransformContext } from "./context.ts";
import { inCurrentFile } from "./definitions.ts";
import { type Classes, looksGenerated } from "../keys/target.ts";
import { readComposition } from "../read/composition.ts";
import type { ComplexStyleRule, StyleRule } from "../types/index.ts";

const classes: Classes = { own: undefined, mayBeClass: looksGenerated };
const register = inCurrentFile();

/**
 * Rewrites a style in Menthol's language as the object that vanilla-extract's `style()` takes.
 * A composition becomes an array of its class names and one object. The input is not changed.
 *
 * @throws {StyleError} If part of the style has no meaning.
 * @example
 * transform({ padding: { Block: 4 }, _hover: { color: "$ink" } });
 * // { paddingBlock: 4, ":hover": { color: "var(--ink)" } }
 */
export function transform(
  style: readonly (ComplexStyleRule | string | false | null | undefined)[],
  context?: Partial<TransformContext>,
): VanillaComplexRule;
export function transform(style: StyleRule, context?: Partial<TransformContext>): VanillaRule;
export function transform(
  style: object,
  context: Partial<TransformContext> & { basedKey: string },
): VanillaRule;
export function transform(style: unknown, context?: Partial<TransformContext>): VanillaComplexRule {
  const composition = readComposition(style, undefined);
  const rule = writeClassRule(composition.parts, { ...context, classes, register });
  return composition.classes.length > 0 ? [...composition.classes, rule] : rule;
}
