// The joining of stylesheets, for hosts that do not leave it to a bundler. It is not a public interface.
export { dataUrl } from "./files/data-url.ts";
export { selfContainedCss } from "./sheets/self-contained.ts";
export { joinCss, Joiner, type Joining } from "./sheets/joiner.ts";
export { type Line, mapOf, plainSheet, type Sheet, SheetError } from "./sheets/sheet.ts";
