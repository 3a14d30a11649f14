// The `url()`s and `@import`s of a stylesheet, for hosts that bundle CSS themselves. It is not a public interface.
export { findReferences, type ImportRule, type Reference } from "./files/css-references.ts";
export { isFixedUrl, splitUrl } from "./files/css-urls.ts";
