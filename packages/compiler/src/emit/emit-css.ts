import type { SheetNode } from "@menthol/transform/rules";
import { BlockReader } from "./block-reader.ts";
import type { CssBlock } from "./blocks.ts";
import type { ClassIndex } from "./class-index.ts";
import { countImports, printNodes, resolveClasses } from "./ordered.ts";
import { Printer, type RulePosition } from "./printer.ts";
import { Stylesheet } from "./stylesheet.ts";

/**
 * What `emitCss` makes of a module.
 *
 * @example
 * const { css, usedCompositions }: EmittedCss = emitCss(blocks, classes);
 */
export interface EmittedCss {
  css: string;
  /** The identifiers of the compositions that a selector mentions. */
  usedCompositions: Set<string>;
  /** One for each rule and at-rule, in the order of `css`. Only with `positions: true`. */
  positions?: RulePosition[];
  parts?: AtomicParts | undefined;
}

/** A stylesheet that has atoms, as `findAtoms` would take it apart. Known only if all of them stand alone. */
export interface AtomicParts {
  /** All that is no atom. */
  readonly rest: string;
  readonly atoms: readonly string[];
}

/**
 * Prints the blocks of one module as CSS, with the cascade that vanilla-extract gives them.
 * A mistake throws a `StyleError` whose `block` is the index of the block that holds it.
 *
 * @example
 * const classes = new ClassIndex();
 * classes.addClass("card");
 * emitCss([{ type: "local", selector: "card", rule: { padding: 8 } }], classes).css;
 * // ".card {\n  padding: 8px;\n}"
 */
export function emitCss(
  blocks: readonly CssBlock[],
  classes: ClassIndex,
  options?: { positions?: boolean },
): EmittedCss {
  const reader = new BlockReader(classes);
  const ordered: { before: Stylesheet; nodes: SheetNode[]; block: number }[] = [];
  let block = 0;
  try {
    for (; block < blocks.length; block++) {
      const source = blocks[block]!;
      if (source.type !== "sheet") reader.read(source, block);
      else {
        ordered.push({ before: reader.sheet, nodes: resolveClasses(source.nodes, reader.selectors), block });
        reader.sheet = new Stylesheet();
      }
    }
  } catch (error) {
    // By name: a getter's error may come from the copy of the class that the style module loaded.
    if (error instanceof Error && error.name === "StyleError") Object.assign(error, { block });
    throw error;
  }
  const printer = new Printer(options?.positions === true);
  for (const { nodes, block } of ordered) printNodes(nodes.splice(0, countImports(nodes)), printer, block);
  for (const { before, nodes, block } of ordered) {
    before.print(printer);
    printNodes(nodes, printer, block);
  }
  reader.sheet.print(printer);
  const parts = printAtoms(blocks, printer);
  const { css, positions } = printer;
  const { usedCompositions } = reader.selectors;
  return { css, usedCompositions, ...(positions && { positions }), ...(parts && { parts }) };
}

function printAtoms(blocks: readonly CssBlock[], printer: Printer): AtomicParts | undefined {
  if (!blocks.some(({ type }) => type === "atoms")) return undefined;
  const rules = printer.css;
  const printed = new Set<string>();
  const atoms: string[] = [];
  let isKnown = !rules.includes("_-");
  blocks.forEach((source, block) => {
    if (source.type !== "atoms") return;
    for (const { name, css, standsAlone } of source.atoms) {
      if (printed.has(name) || css === "") continue;
      printed.add(name);
      printer.paste(css, block);
      atoms.push(css);
      isKnown &&= standsAlone;
    }
  });
  return isKnown && atoms.length > 0 ? { rest: rules && `${rules}\n`, atoms } : undefined;
}
