import { findDeadPart } from "../check/dead-selectors.ts";
import { warn } from "../check/inspector.ts";
import { excerpt } from "../errors/error.ts";
import { lastCompound } from "../keys/compound.ts";
import { looksGenerated } from "../keys/target.ts";
import { fail } from "../errors/place.ts";
import { scan } from "../text/scanner.ts";
import { trimEnd } from "../text/trim-end.ts";
import { type Block, type Declaration, orderedChildren } from "../model/tree.ts";
import { textsOf } from "../write/declarations.ts";

/** CSS that is ready to print, in its final order and nesting. */
export interface SheetNode {
  /** A selector list, a frame, or an at-rule with its name. */
  readonly prelude: string;
  /** Each is a property, in camelCase or as `--name`, and its finished value. */
  readonly declarations: readonly (readonly [string, string])[];
  /** Missing in a statement, such as `@import`. */
  readonly children?: readonly SheetNode[];
}

export function finish(declarations: readonly Declaration[]): SheetNode["declarations"] {
  return declarations
    .filter(({ output }) => output !== undefined)
    .flatMap((declaration) => textsOf(declaration).map((text) => [declaration.property.name, text] as const));
}

function preludeOf({ condition, at, parent }: Block): string {
  if (condition!.type === "at-rule") return trimEnd(`${condition!.kind} ${condition!.text}`);
  for (const { text, mask } of condition!.parts) {
    for (const { 0: found, index } of mask.matchAll(/&[\w-]+/g)) {
      const suffix = text.slice(index + 1, index + found.length);
      if (looksGenerated(suffix)) continue;
      fail(
        at,
        `nesting in CSS cannot add the suffix \`${excerpt(suffix)}\` to a selector.`,
        "Write the selector in full.",
      );
    }
  }
  // Native nesting cannot put a condition inside the brackets of `:host`.
  const host = parent!.selectors.find((outer) => lastCompound(outer).mask.startsWith(":host"));
  const narrowing = host && condition!.parts.find(({ mask }) => mask.startsWith("&"));
  const dead = narrowing && findDeadPart(scan(host.text + narrowing.text.slice(1), at));
  if (dead?.fix.includes(":host(")) warn(at, dead);
  return condition!.text;
}

/** A resolved style, with its conditions as native CSS nesting. */
export function nestedNode(block: Block, prelude: string): SheetNode {
  const children = orderedChildren(block).map((child) => nestedNode(child, preludeOf(child)));
  return { prelude, declarations: finish(block.declarations), children };
}
