import type { Block, Declaration } from "../model/tree.ts";
import { findBareNumber } from "./bare-numbers.ts";
import { currentInspector } from "./inspector.ts";
import type { Inspector } from "./subject.ts";

function inspectEach(
  declarations: readonly Declaration[],
  descriptorOf: string | undefined,
  guard: string,
  inspector: Inspector,
): void {
  for (const at of declarations) {
    const { property, output: value } = at;
    if (value === undefined || at.isReported) continue;
    inspector.inspect({ type: "declaration", property: property.name, value, descriptorOf, guard, at });
    const problem = findBareNumber(property, value);
    if (problem) inspector.warn(at, problem);
  }
}

function inspectBlock(
  block: Block,
  descriptorOf: string | undefined,
  guard: string,
  inspector: Inspector,
): void {
  inspectEach(block.declarations, descriptorOf, guard, inspector);
  for (const child of block.children) {
    const { at, selector: text } = child;
    const condition = child.condition!;
    if (condition.type === "selector")
      inspector.inspect({ type: "selector", text, outer: block.selector, at });
    // An at-rule under a key such as `_md` was judged where `createCss` named it.
    else if (!String(at?.key).startsWith("_"))
      inspector.inspect({ type: "at-rule", name: condition.kind, prelude: condition.text, at });
    const isTest = condition.type === "at-rule" && condition.kind === "@supports";
    inspectBlock(child, descriptorOf, isTest ? `${guard} ${condition.text}` : guard, inspector);
  }
}

/** Shows a resolved style to whoever listens. `guard` has the `@supports` conditions around it. */
export function inspectTree(
  root: Block,
  guard = "",
  inspector: Inspector | undefined = currentInspector(),
): void {
  if (!inspector) return;
  const { selector: text, at } = root;
  // vanilla-extract's users write `globalStyle("@page :first", { ... })`.
  const atRule = text[0] === "@" ? /^@[\w-]+/.exec(text)?.[0] : undefined;
  if (!atRule && text !== "&" && text !== "") inspector.inspect({ type: "selector", text, outer: "", at });
  inspectBlock(root, atRule, guard, inspector);
}

/** The same for a keyframe, or for the descriptors of an at-rule. */
export function inspectFlat(declarations: readonly Declaration[], descriptorOf?: string, guard = ""): void {
  const inspector = currentInspector();
  if (inspector) inspectEach(declarations, descriptorOf, guard, inspector);
}
