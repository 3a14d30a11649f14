// The `url()`s and `@import`s of a stylesheet. It is not a public interface.
export { findReferences } from "./files/css-references.ts";
export { isFixedUrl, splitUrl } from "./files/css-urls.ts";
