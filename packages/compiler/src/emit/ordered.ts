import type { SheetNode } from "@menthol/transform/rules";
import type { Printer } from "./printer.ts";
import type { SelectorResolver } from "./selector.ts";

/** An empty layer still takes its place in the order, and an empty animation still fires its events. */
const COUNTS_WHEN_EMPTY = /^@(?:layer |[\w-]*keyframes )/;

/** Gives the interpolated classes of an ordered sheet their dots. `&` stays, as native nesting. */
export function resolveClasses(nodes: readonly SheetNode[], selectors: SelectorResolver): SheetNode[] {
  return nodes.map(({ prelude, declarations, children }) => ({
    prelude: /^@(?!scope)/.test(prelude) ? prelude : selectors.resolve(prelude, "&", undefined),
    declarations,
    children: children && resolveClasses(children, selectors),
  }));
}

/** How many nodes have to go to the top of the stylesheet, since browsers ignore a later `@import`. */
export function countImports(nodes: readonly SheetNode[]): number {
  return nodes.findLastIndex(({ prelude }) => /^@(?:import|namespace) /.test(prelude)) + 1;
}

export function printNodes(nodes: readonly SheetNode[], printer: Printer, block: number): void {
  for (const { prelude, declarations, children } of nodes) {
    if (!children) {
      printer.statement(prelude, block);
      continue;
    }
    printer.enter(prelude, block);
    if (COUNTS_WHEN_EMPTY.test(prelude)) printer.open();
    printer.declare(declarations);
    printNodes(children, printer, block);
    printer.leave();
  }
}
