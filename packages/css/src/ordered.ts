import type { StyleInput } from "@menthol/transform";
import type { SheetNode } from "@menthol/transform/internal";
import type { FileScope } from "@vanilla-extract/css";
import { appendCss } from "@vanilla-extract/css/adapter";

type Text = string | number | false | null | undefined;

/** Existing stylesheets hold properties and at-rules that no table lists, so these types refuse no key. */
export interface OrderedRules {
  readonly [key: string]:
    StyleInput | OrderedRules | Text | readonly (OrderedRules | Text | readonly Text[])[];
}

export function appendSheet(nodes: readonly SheetNode[], file: FileScope): void {
  // Menthol's emitter goes by the type. vanilla-extract's asks every block that it does not know for its rule.
  const block = Object.defineProperty({ type: "sheet", nodes }, "rule", {
    get() {
      throw new Error(
        `${file.filePath}: globalCss([...]) keeps rules in their written order, which vanilla-extract's plugins cannot do.\n` +
          "Build with one of Menthol's plugins, or use globalCss({ ... }), whose at-rules follow the plain rules.",
      );
    },
  });
  appendCss(block as never, file);
}
