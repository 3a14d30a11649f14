import type { SheetNode } from "@menthol/transform/rules";

/**
 * One piece of a module's CSS, as vanilla-extract's adapter receives it in `appendCss`.
 *
 * @example
 * const block: CssBlock = { type: "global", selector: "body", rule: { margin: 0 } };
 */
export type CssBlock =
  | { readonly type: "local" | "global" | "selector"; readonly selector: string; readonly rule: object }
  | { readonly type: "keyframes" | "property"; readonly name: string; readonly rule: object }
  | { readonly type: "fontFace"; readonly rule: object }
  | { readonly type: "layer"; readonly name: string }
  /** From `globalCss([...])`: printed as it stands, after all that came before it. */
  | { readonly type: "sheet"; readonly nodes: readonly SheetNode[] }
  /** Finished rules, printed after all others. `layers` are those to declare, each after the at-rules around it. */
  | {
      readonly type: "atoms";
      readonly atoms: readonly {
        readonly name: string;
        readonly css: string;
        readonly standsAlone: boolean;
      }[];
      readonly layers: readonly (readonly string[])[];
    };
