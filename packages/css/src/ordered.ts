import type { StyleInput } from "@menthol/transform";
import type { SheetNode } from "@menthol/transform/rules";
import type { FileScope } from "@vanilla-extract/css";
import { appendCss } from "@vanilla-extract/css/adapter";

type Text = string | number | false | null | undefined;

/**
 * An entry of `globalCss([...])`. Existing stylesheets hold properties and at-rules that no table lists,
 * so it refuses no key.
 *
 * @example
 * const print: OrderedRules = { "@page": { margin: "2cm" }, a: { color: "black" } };
 */
export interface OrderedRules<Style = StyleInput> {
  readonly [key: string]:
    Style | OrderedRules<Style> | Text | readonly (OrderedRules<Style> | Text | readonly Text[])[];
}

export function appendSheet(nodes: readonly SheetNode[], file: FileScope): void {
  // Menthol's emitter goes by the type. vanilla-extract's asks every block that it does not know for its rule.
  const block = Object.defineProperty({ type: "sheet", nodes, isInspected: true }, "rule", {
    get() {
      throw new Error(
        `${file.filePath}: globalCss([...]) keeps rules in their written order, which vanilla-extract's plugins cannot do.\n` +
          "Build with one of Menthol's plugins, or use globalCss({ ... }), whose at-rules follow the plain rules.",
      );
    },
  });
  appendCss(block as never, file);
}
