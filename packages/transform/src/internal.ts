// What Menthol's other packages build on. It is not a public interface.
export { colorKeywords } from "@menthol/additional-types/tables";
export { atomMakers, useAtomMakers } from "./atom-maker.ts";
export { HIGHEST_LINE_HEIGHT, noteNumber } from "./check/bare-numbers.ts";
export { DIMENSIONS } from "./check/units.ts";
export { currentInspector, inspecting, useInspectors, warn } from "./check/inspector.ts";
export { type ClassOptions, writeClassRule } from "./class-rule.ts";
export { dump } from "./debug/dump.ts";
export { Definitions, inCurrentFile } from "./definitions.ts";
export { writeFontFace } from "./font-face.ts";
export { writeGlobalRule, writeGlobalRules, writeSheet } from "./global-rules.ts";
export { describe, type Input, isAbsent, isInput } from "./input.ts";
export { writeKeyframes } from "./keyframes.ts";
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
export type { Lexicon } from "./lexicon.ts";
export { checkDepth, RepeatGuard } from "./limits.ts";
export { type Composition, readComposition } from "./read/composition.ts";
export { bodyOf, isInnerAtRule, isSheetAtRule } from "./sheet/at-rules.ts";
export type { SheetNode } from "./sheet/nodes.ts";
export { offer } from "./suggest.ts";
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
