import { atPseudoElement, memo, pseudosOf, scan, type Scanned, splitList } from "@menthol/transform/syntax";
import type { Declarations, Value } from "../emit/declarations.ts";
import { Printer } from "../emit/printer.ts";
import { piecesOf } from "./selectors.ts";
import { specificityOf } from "./specificity.ts";
import type { Setting } from "./split.ts";

const IMPORTANT = /! *important$/i;

/** At level 1 an atom weighs as much as this many elements: less than a class, and more than a reset. */
const ELEMENTS = 6;

/** `&::part(a):hover` becomes `&::part(a):where(:hover)`. */
function weightless(tail: Scanned): string {
  return pseudosOf(tail)
    .map(({ isElement, start, end }) => {
      const text = tail.text.slice(start, end);
      return isElement ? text : `:where(${text})`;
    })
    .join("");
}

/** Each selector of a list, with its specificity, and in a form that has none. */
const weighed = memo((list) =>
  splitList(scan(list, undefined)).map((one) => {
    const [head, tail] = atPseudoElement(one);
    return {
      specificity: specificityOf(one),
      pieces: piecesOf(head.text, undefined),
      tail: weightless(tail),
    };
  }),
);

interface Entry extends Pick<Setting, "conditions" | "key" | "value"> {
  /** Finished. */
  readonly selector: string;
}

/**
 * The rules for `name-1` and so on, which `cx` puts in the place of an atom that a later one replaces in part.
 * All of a level have one weight, below a class, so they stand in the order in which they would have won.
 */
function weakened(settings: readonly Setting[], name: string, levels: number): Entry[] {
  const entries = settings.flatMap(({ conditions, selector, key, value }) =>
    weighed(selector, undefined).flatMap(({ specificity, pieces, tail }) => {
      const selectors = Array.from(
        { length: levels },
        (_, i) => `:where(${pieces.join(`.${name}-${i + 1}`)}):not(_${" _".repeat(ELEMENTS - 1 - i)})${tail}`,
      );
      return (Array.isArray(value) ? value : [value]).map((one) => {
        const isImportant = typeof one === "string" && IMPORTANT.test(one);
        const plain: Value = isImportant ? one.replace(IMPORTANT, "").trimEnd() : one;
        return { conditions, selector: selectors.join(", "), key, value: plain, isImportant, specificity };
      });
    }),
  );
  return entries.sort(
    (a, b) => Number(a.isImportant) - Number(b.isImportant) || a.specificity - b.specificity,
  );
}

function print(entries: readonly Entry[], printer: Printer): void {
  for (let i = 0; i < entries.length;) {
    const { conditions, selector } = entries[i]!;
    const declarations: Declarations = new Map();
    for (; entries[i]?.conditions === conditions && entries[i]!.selector === selector; i++) {
      let { key } = entries[i]!;
      while (declarations.has(key)) key += " ";
      declarations.set(key, entries[i]!.value);
    }
    for (const condition of conditions) printer.enter(condition, 0);
    printer.rule(selector, declarations, 0);
    conditions.forEach(() => printer.leave());
  }
}

export function printAtom(settings: readonly Setting[], name: string, levels: number): string {
  const printer = new Printer(false);
  const entries = settings.map((one) => ({
    ...one,
    selector: piecesOf(one.selector, undefined).join(`.${name}`),
  }));
  print(levels > 0 ? [...entries, ...weakened(settings, name, levels)] : entries, printer);
  return printer.css;
}
