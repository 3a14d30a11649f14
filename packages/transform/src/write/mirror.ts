import type { AtRuleKind } from "../keys/at-rules.ts";
import { boundsInEntry } from "../keys/scope.ts";
import { trailingSpaces } from "../errors/place.ts";
import { atRulesOf, type Block, changesSelector } from "../model/tree.ts";
import { pseudoKeys } from "../keys/vanilla-keys.ts";
import { compete } from "./compete.ts";
import { type Output, writeDeclarations } from "./declarations.ts";
import { addAtRule, protectAmpersands } from "./rules.ts";

/** Past this many rules, a rivalry is assumed. */
const MOST_COMPARED = 256;

function encloses(outer: Block, inner: Block | undefined): boolean {
  return inner !== undefined && (inner === outer || encloses(outer, inner.parent));
}

/** Inside a condition, vanilla-extract makes one rule of an entry `&` and the declarations beside it. */
function folds(a: Block, b: Block): boolean {
  return a.parent === b && a.selector === b.selector && a.condition?.type === "selector";
}

/** Whether the order decides between a conditional rule of a `selectors` entry and another conditional rule. */
function hasRivals(root: Block): boolean {
  const rules: { block: Block; inEntry: boolean }[] = [];
  const collect = (block: Block, inEntry: boolean): void => {
    if (block.declarations.length > 0 && atRulesOf(block).length > 0) rules.push({ block, inEntry });
    for (const child of block.children) collect(child, inEntry || child.origin === "selectors");
  };
  collect(root, false);
  const rival = (a: Block, b: Block): boolean =>
    (!(encloses(a, b) || encloses(b, a)) || folds(a, b)) && compete(a.declarations, b.declarations, false);
  return (
    rules.length > MOST_COMPARED ||
    rules.some(({ block, inEntry }) => inEntry && rules.some((other) => rival(block, other.block)))
  );
}

/**
 * Writes a style in the shape that it was written in, if vanilla-extract takes that shape.
 * At-rules inside a `selectors` entry are ordered there in a way that no hoisted form can match.
 * So at-rules that could join stay nested here, if that order decides anything.
 */
export function mirror(root: Block): Output | undefined {
  let rivals: boolean | undefined;
  return mirrorBlock(root, [], undefined, () => (rivals ??= hasRivals(root)));
}

/** `entry` is the key of the selector around `block`, if there is one. */
function mirrorBlock(
  block: Block,
  kinds: readonly AtRuleKind[],
  entry: string | undefined,
  orderMatters: () => boolean,
): Output | undefined {
  const rule = writeDeclarations(block.declarations);
  const atStart = block.condition?.type === "at-rule" && block.condition.kind === "@starting-style";

  for (const child of block.children) {
    const condition = child.condition!;
    if (condition.type === "at-rule") {
      const { kind, text } = condition;
      const siblings = rule[kind] as Output | undefined;
      const repeated = siblings !== undefined && (kind === "@starting-style" || text in siblings);
      const joins = kinds.includes(kind) && kind !== "@scope" && kind !== "@layer" && !orderMatters();
      const direct = block.condition?.type === "at-rule" && block.condition.kind === kind;
      const inner =
        !(atStart || repeated || joins || direct || changesSelector(child)) &&
        mirrorBlock(child, [...kinds, kind], entry, orderMatters);
      if (!inner) return undefined;
      const prelude = kind === "@scope" && entry ? boundsInEntry(text, entry, child.at) : text;
      addAtRule(rule, { kind, text: prelude }, inner);
      continue;
    }

    const inBlock = child.origin === "selectors";
    const key = inBlock
      ? protectAmpersands(condition.text) + trailingSpaces(child.at)
      : child.children.length === 0 && pseudoKeys.get(condition.text);
    const holder = inBlock ? ((rule.selectors ??= {}) as Output) : rule;
    const inner = key && !entry && !(key in holder) && mirrorBlock(child, kinds, key, orderMatters);
    if (!inner) return undefined;
    holder[key] = inner;
  }
  return rule;
}
