// The writing of each kind of rule, and the reading of keys and values behind it. It is not a public interface.
export { colorKeywords } from "@menthol/additional-types/tables";
export { atomMakers, useAtomMakers } from "./rules/atom-maker.ts";
export { HIGHEST_LINE_HEIGHT, noteNumber } from "./check/bare-numbers.ts";
export { DIMENSIONS } from "./check/units.ts";
export { currentInspector, inspecting, useInspectors, warn } from "./check/inspector.ts";
export { type ClassOptions, writeClassRule } from "./rules/class-rule.ts";
export { dump } from "./debug/dump.ts";
export { Definitions, inCurrentFile } from "./rules/definitions.ts";
export { writeFontFace } from "./rules/font-face.ts";
export { writeGlobalRule, writeGlobalRules, writeSheet } from "./rules/global-rules.ts";
export { describe, type Input, isAbsent, isInput } from "./model/input.ts";
export { writeKeyframes } from "./rules/keyframes.ts";
export { type AtRule, joinAtRules, parseAtRule } from "./keys/at-rules.ts";
export { classifyKey, CONDITION, type Key, NESTED_NAME } from "./keys/classify.ts";
export {
  extendProperty,
  isKnownProperty,
  parseProperty,
  type Property,
  withoutVendor,
} from "./keys/properties.ts";
export { lookUpPseudo } from "./keys/pseudos.ts";
export { isStyleKey } from "./keys/style-key.ts";
export { looksGenerated } from "./keys/target.ts";
export type { Lexicon } from "./model/lexicon.ts";
export { checkDepth, RepeatGuard } from "./errors/limits.ts";
export { type Composition, readComposition } from "./read/composition.ts";
export { bodyOf, isInnerAtRule, isSheetAtRule } from "./sheet/at-rules.ts";
export type { SheetNode } from "./sheet/nodes.ts";
export { offer } from "./errors/suggest.ts";
export { toCamelCase, toKebabCase } from "./text/case.ts";
export { definitionKind } from "./values/inline.ts";
export type { List } from "./types/containers.ts";
export { withUnit } from "./values/numbers.ts";
export { isRaw, RawCss } from "./values/raw.ts";
export { isPlainText, parseText } from "./values/text.ts";
export { overlaps } from "./write/overlap.ts";
export { canTie } from "./write/specificity.ts";
export type { GlobalRule } from "./write/rules.ts";
export { globalsOf } from "./write/globals.ts";
