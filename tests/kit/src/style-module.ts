import { mockAdapter, removeAdapter, setAdapter } from "@vanilla-extract/css/adapter";
import { endFileScope, setFileScope } from "@vanilla-extract/css/fileScope";
import { withExportNames } from "./language-cases.ts";
import { vanillaCss } from "./transform-css.ts";

/**
 * Runs `body` as a style file would run under vanilla-extract's plugin, with no bundler.
 * In `css`, generated names are those of the exports that `body` returns.
 *
 * @example
 * runStyleModule(() => ({ a: css({ top: 1 }) })).css; // ".a {\n  top: 1px;\n}"
 */
export function runStyleModule<Exports extends object>(
  body: () => Exports,
  identifiers: ReturnType<typeof mockAdapter.getIdentOption> = "short",
): { css: string; exports: Exports } {
  const blocks: object[] = [];
  const classNames: string[] = [];
  const compositions: { identifier: string; classList: string }[] = [];
  setAdapter({
    ...mockAdapter,
    appendCss: (block) => blocks.push(block),
    registerClassName: (name) => classNames.push(name),
    registerComposition: (composition) => compositions.push(composition),
    getIdentOption: () => identifiers,
  });
  setFileScope("src/card.css.ts", "app");
  let exports: Exports;
  try {
    exports = body();
  } finally {
    endFileScope();
    removeAdapter();
  }
  return { css: withExportNames(vanillaCss(blocks, classNames, compositions).css, exports), exports };
}
