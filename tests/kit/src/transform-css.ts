import { mockAdapter, removeAdapter, setAdapter } from "@vanilla-extract/css/adapter";
import { transformCss } from "@vanilla-extract/css/transformCss";

type Input = Parameters<typeof transformCss>[0];

const EMPTY_RULE = /^(?!@keyframes)[^\n]*\{\n *\}\n/gm;

interface Printed {
  css: string;
  usedCompositions: Set<string>;
}

/** What vanilla-extract prints for the blocks of a module, as it stands. */
export function exactVanillaCss(
  blocks: readonly object[],
  classNames: string[],
  compositions: Input["composedClassLists"] = [],
): Printed {
  const usedCompositions = new Set<string>();
  setAdapter({ ...mockAdapter, markCompositionUsed: (identifier) => usedCompositions.add(identifier) });
  try {
    // It writes to the keyframes that it is given.
    const cssObjs = (blocks as Input["cssObjs"]).map((block) =>
      block.type === "keyframes" ? { ...block } : block,
    );
    const rules = transformCss({ cssObjs, localClassNames: classNames, composedClassLists: compositions });
    return { css: `${rules.join("\n")}\n`, usedCompositions };
  } finally {
    removeAdapter();
  }
}

/**
 * The same, less blank lines, empty rules and the trailing spaces of selectors and conditions.
 *
 * @example
 * vanillaCss([{ type: "local", selector: "a", rule: { top: 1 } }], ["a"]).css; // ".a {\n  top: 1px;\n}"
 */
export function vanillaCss(...module: Parameters<typeof exactVanillaCss>): Printed {
  const { css: exact, usedCompositions } = exactVanillaCss(...module);
  let css = exact
    .replace(/\n+/g, "\n")
    .replace(/ +\{$/gm, " {")
    .replace(/^( *@.*?(?<!\\)) +;$/gm, "$1;");
  for (let before; before !== css; css = css.replace(EMPTY_RULE, "")) before = css;
  return { css: css.replace(/^\n|\n$/g, ""), usedCompositions };
}
