// The text layer, shared with Menthol's other packages. It is not a public interface.
export { propertyFamilies } from "@menthol/additional-types/tables";
export type { AtomMaker } from "./rules/atom-maker.ts";
export { type Comment, IGNORE, isIgnored } from "./check/ignore.ts";
export { inspectVanilla } from "./check/inspect-vanilla.ts";
export { quickProblems, scanned } from "./check/quick.ts";
export type { Inspector, Problem, SelectorSubject, Subject } from "./check/subject.ts";
export { StyleWarning } from "./check/warning.ts";
export { excerpt, type KeyPath, StyleError } from "./errors/error.ts";
export { orderInside } from "./keys/at-rules.ts";
export { atPseudoElement, lastCompound, pseudosOf, subjectHas } from "./keys/compound.ts";
export { checkMediaQuery } from "./keys/media.ts";
export { isKnownProperty } from "./keys/properties.ts";
export { looksGenerated } from "./keys/target.ts";
export { memo } from "./text/memo.ts";
export { type At, type Entry, fail, pathOf, type Place } from "./errors/place.ts";
export { nearest, slipForName } from "./errors/suggest.ts";
export { toCamelCase, toCssName } from "./text/case.ts";
export { quote } from "./text/quote.ts";
export {
  closingIndex,
  outline,
  replaceSyntax,
  scan,
  type Scanned,
  slice,
  splitList,
  splitTerms,
  trim,
  tryScan,
} from "./text/scanner.ts";
export { trimEnd } from "./text/trim-end.ts";
export { quoteContent } from "./values/content.ts";
export { vanillaPseudos, vanillaUnitless, withVanillaUnit } from "./keys/vanilla-keys.ts";
