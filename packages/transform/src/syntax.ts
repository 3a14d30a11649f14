// The text layer, shared with Menthol's other packages. It is not a public interface.
export { excerpt, type KeyPath, StyleError } from "./error.ts";
export { memo } from "./memo.ts";
export { type At, fail, type Place } from "./place.ts";
export { nearest } from "./suggest.ts";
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
export { vanillaPseudos, vanillaUnitless } from "./vanilla-keys.ts";
