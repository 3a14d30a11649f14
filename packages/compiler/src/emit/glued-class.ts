import { excerpt, type Problem, scanned, type SelectorSubject } from "@menthol/transform/syntax";
import type { ClassIndex } from "./class-index.ts";

/** Pseudos and attributes, which is all that most selectors have beside `&`, hold no class. */
const MAY_HOLD_CLASS = /(?:^|[\s>+~&.(,])[\w-]/;
const MARK = "\u2400";
const SUFFIX = /\u2400([\w-]+)/;

function suffixIn(selector: string, classes: ClassIndex): string | undefined {
  // As the emitter does. The list of an atomic class ends in an atom, which the index does not know.
  const collapsed = classes.collapseCompositions(selector, new Set());
  const marked = classes.replaceClasses(collapsed, (_, before) => (/[-_:]/.test(before ?? "") ? "_" : MARK));
  const found = SUFFIX.exec(marked);
  // In a string, it is only text.
  return found && scanned(marked)?.mask[found.index + 1] === found[1]![0] ? found[1] : undefined;
}

/** `${card}-title` names a class that no element has. */
export function findGluedClass({ text, outer }: SelectorSubject, classes: ClassIndex): Problem | undefined {
  const suffix = MAY_HOLD_CLASS.test(text) ? suffixIn(text, classes) : undefined;
  if (suffix === undefined || suffix === suffixIn(outer, classes)) return undefined;
  return {
    code: "glued-text",
    reason: `\`${excerpt(suffix)}\` is added to the name of a generated class, so no element has it.`,
    fix: "Put a space or a `.` between the two, or make it a class of its own.",
    culprit: suffix,
  };
}
