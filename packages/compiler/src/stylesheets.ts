// The joining of stylesheets, and their order in a split build. It is not a public interface.
export { dataUrl } from "./files/data-url.ts";
export { selfContainedCss } from "./sheets/self-contained.ts";
export { joinCss, Joiner, type Joining } from "./sheets/joiner.ts";
export { type Line, mapOf, type Sheet, SheetError } from "./sheets/sheet.ts";
export { layerStatements } from "./order/layers.ts";
export { arrange, conflictMessage } from "./order/parts.ts";
export { append, inOrder, type Load, type Part, partsInOrder, type SplitBuild } from "./order/split-build.ts";
export { findAtoms, takeAtoms, textsOf, withoutSpans } from "./atoms/find.ts";
export { type Arrival, joinAtoms, shareAtoms, sharedCss } from "./atoms/share.ts";
export { atomsIn } from "./atoms/names.ts";
