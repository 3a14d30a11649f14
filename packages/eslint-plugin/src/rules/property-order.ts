import type { Rule } from "eslint";
import { type Compare, comparing, type Order } from "../order/ranking.ts";
import { rearrange } from "../order/rearrange.ts";
import { type Movable, runsOf, sorted } from "../order/sort.ts";
import { type Check, defineRule, STRINGS } from "../rule.ts";
import { descendants, type Node } from "../source/ast.ts";
import { bindingOf } from "../source/bindings.ts";
import { type Block, blocksOf } from "../styles/tree.ts";

interface Options {
  order: Order;
}

const EFFECT = /^(?:Call|New|Update|Assignment|Await|Yield|TaggedTemplate)Expression$/;
const PURE = new Set(["fallbackVar", "raw"]);

/** Whether evaluating a key may change, or depend on, what has been evaluated before it. */
function dependsOnTiming({ entry }: Movable, { library }: Check<Options>): boolean {
  const isPure = (node: Node): boolean =>
    PURE.has(library.calledBy(node, library.origins.modules.linted)?.name ?? "");
  return descendants(entry.node).some((node) =>
    node.type === "Identifier"
      ? bindingOf(node.name, node)?.type === "variable"
      : EFFECT.test(node.type) && !isPure(node),
  );
}

function checkRun(run: readonly Movable[], block: Block, compare: Compare, check: Check<Options>): void {
  const wanted = sorted(run, compare);
  const index = wanted.findIndex((one, i) => one !== run[i]);
  if (index < 0) return;
  const timed = run.filter((one) => dependsOnTiming(one, check));
  const keepsTiming = wanted.filter((one) => timed.includes(one)).every((one, i) => one === timed[i]);
  const nodes = (list: readonly Movable[]): Node[] => list.map(({ entry }) => entry.node);
  const edit = rearrange(nodes(run), nodes(wanted), check.source);
  const [early, late] = [wanted[index]!, run[index]!];
  const { node } = early.entry;
  check.report({
    at: node.type === "Property" ? node.key : node,
    message: `\`${early.property.name}\` should come before \`${late.property.name}\`.`,
    changes: edit && [{ label: "Sort the properties.", edits: [edit], safe: keepsTiming && !block.shared }],
  });
}

export const propertyOrder: Rule.RuleModule = defineRule<Options>({
  description: "Keep properties in one order",
  type: "suggestion",
  fixable: true,
  options: {
    order: {
      anyOf: [
        { enum: ["alphabetical", "concentric"] },
        { type: "array", items: { anyOf: [{ type: "string" }, STRINGS] } },
      ],
    },
  },
  check(styles, check) {
    const compare = comparing(check.options.order ?? "alphabetical");
    const srcFirst: Compare = (a, b) => Number(b.name === "src") - Number(a.name === "src") || compare(a, b);
    for (const block of styles.flatMap(({ root }) => blocksOf(root)))
      for (const run of runsOf(block))
        checkRun(run, block, block.role.is === "face" ? srcFirst : compare, check);
  },
});
