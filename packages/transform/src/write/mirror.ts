import type { AtRuleKind } from "../keys/at-rules.ts";
import type { Block } from "../tree.ts";
import { vanillaPseudos } from "../vanilla-keys.ts";
import { type Output, writeDeclarations } from "./declarations.ts";
import { addAtRule, protectAmpersands } from "./rules.ts";

/**
 * Writes a style in the shape that it was written in, if vanilla-extract takes that shape.
 * At-rules inside a `selectors` entry are ordered there in a way that no hoisted form can match.
 */
export function mirror(
  block: Block,
  kinds: readonly AtRuleKind[] = [],
  inSelector = false,
): Output | undefined {
  const rule = writeDeclarations(block.declarations);
  const atStart = block.condition?.type === "at-rule" && block.condition.kind === "@starting-style";

  for (const child of block.children) {
    const condition = child.condition!;
    if (condition.type === "at-rule") {
      const { kind, text } = condition;
      const siblings = rule[kind] as Output | undefined;
      const repeated = siblings !== undefined && (kind === "@starting-style" || text in siblings);
      const joins = kinds.includes(kind) && kind !== "@scope" && kind !== "@layer";
      const direct = block.condition?.type === "at-rule" && block.condition.kind === kind;
      const inner = !(atStart || repeated || joins || direct) && mirror(child, [...kinds, kind], inSelector);
      if (!inner) return undefined;
      addAtRule(rule, condition, inner);
      continue;
    }

    const inBlock = child.origin === "selectors";
    // Spaces at the end keep two entries of one selector apart.
    const written = String(child.at!.key);
    const key = inBlock
      ? protectAmpersands(condition.text) + written.slice(written.trimEnd().length)
      : condition.text.slice(1);
    const holder = inBlock ? ((rule.selectors ??= {}) as Output) : rule;
    const fits =
      inBlock || (condition.text.startsWith("&") && vanillaPseudos.has(key) && child.children.length === 0);
    const inner = fits && !inSelector && !(key in holder) && mirror(child, kinds, true);
    if (!inner) return undefined;
    holder[key] = inner;
  }
  return rule;
}
