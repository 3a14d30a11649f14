export type { CssBlock } from "./blocks.ts";
export { ClassIndex, type Composition } from "./class-index.ts";
export { emitCss, type EmittedCss } from "./emit-css.ts";
export type { RulePosition } from "./printer.ts";
