// What Menthol's other packages build on. It is not a public interface.
export { type ClassOptions, writeClassRule } from "./class-rule.ts";
export { Definitions, inCurrentFile, type Register } from "./definitions.ts";
export { writeFontFace } from "./font-face.ts";
export { writeGlobalRule, writeGlobalRules } from "./global-rules.ts";
export { describe, type Input, isAbsent, isInput } from "./input.ts";
export { writeKeyframes } from "./keyframes.ts";
export { type AtRule, joinAtRules, parseAtRule } from "./keys/at-rules.ts";
export { classifyKey, type Key } from "./keys/classify.ts";
export { looksGenerated } from "./keys/target.ts";
export type { Lexicon } from "./lexicon.ts";
export { checkDepth, RepeatGuard } from "./limits.ts";
export { type Composition, readComposition } from "./read/composition.ts";
export { offer } from "./suggest.ts";
export { toKebabCase } from "./text/case.ts";
export { isPlainText, parseText } from "./values/text.ts";
