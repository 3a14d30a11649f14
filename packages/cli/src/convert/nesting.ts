// The nested rules that have to leave their parent.
import { outline, replaceSyntax, type Scanned } from "@menthol/transform/syntax";
import { partsOf } from "./flatten.ts";
import { without } from "./leave-out.ts";
import { isKeyframes, type Node, type Note, type Rule } from "./source.ts";

const SUFFIX = /&[\w-]/;
const MOST_SELECTORS = 4096;

/**
 * Cuts `parent` into rules in a row. `lift` gives what stands beside the parent in place of a nested rule,
 * or nothing if that stays. The at-rules between the two go along.
 */
function cut(parent: Rule, lift: (rule: Rule) => Node | undefined): Node[] {
  type Piece = { readonly isLifted: boolean; readonly nodes: Node[] };
  const piecesOf = (nodes: readonly Node[]): Piece[] => {
    const pieces: Piece[] = [];
    const add = (isLifted: boolean, node: Node): void => {
      if (pieces.at(-1)?.isLifted === isLifted) pieces.at(-1)!.nodes.push(node);
      else pieces.push({ isLifted, nodes: [node] });
    };
    for (const node of nodes) {
      const lifted = node.type === "rule" ? lift(node) : undefined;
      const inner = node.type === "at-rule" && !isKeyframes(node) ? piecesOf(node.nodes ?? []) : [];
      if (node.type !== "at-rule" || inner.length === 0) add(lifted !== undefined, lifted ?? node);
      else
        inner.forEach((piece, i) =>
          add(piece.isLifted, { ...partOf(node, i, inner.length), nodes: piece.nodes }),
        );
    }
    return pieces;
  };
  const pieces = piecesOf(parent.nodes);
  if (pieces.length === 0) return [parent];
  return pieces.flatMap(({ isLifted, nodes: [first, ...rest] }, i) => {
    const part = partOf(parent, i, pieces.length);
    if (!isLifted) return { ...part, nodes: [first!, ...rest] };
    const after = [...(first!.after ?? []), ...(part.after ?? [])];
    return [{ ...first!, comments: [...part.comments, ...first!.comments], after }, ...rest];
  });
}

/** Of a node that is written several times, each comment stays once. */
function partOf<N extends Node>(node: N, index: number, count: number): N {
  return {
    ...node,
    comments: index === 0 ? node.comments : [],
    after: index === count - 1 ? node.after : [],
  };
}

/** Rewrites each rule, the inner ones first. */
function rewrite(nodes: readonly Node[], change: (rule: Rule) => Node[]): Node[] {
  return nodes.flatMap((node) => {
    if (node.type === "declaration" || !node.nodes || isKeyframes(node)) return node;
    const inner = rewrite(node.nodes, change);
    return node.type === "rule" ? change({ ...node, nodes: inner }) : { ...node, nodes: inner };
  });
}

function hasPseudoElement({ mask }: Scanned): boolean {
  return /::|:(?:before|after|first-line|first-letter)(?![\w-])/.test(outline(mask));
}

/** `&` cannot stand for a pseudo-element, so a browser applies a nested rule to the rest of the list. */
export function splitPseudoElements(nodes: readonly Node[]): Node[] {
  return rewrite(nodes, (parent) => {
    const parts = partsOf(parent.selector);
    const elements = parts.filter((part) => !hasPseudoElement(part));
    if (elements.length === 0 || elements.length === parts.length) return [parent];
    const selector = elements.map(({ text }) => text).join(", ");
    return cut(parent, (rule) => ({ ...parent, selector, nodes: [rule], comments: [], after: [] }));
  });
}

function hasSuffix(selector: string): boolean {
  return partsOf(selector).some(({ mask }) => SUFFIX.test(mask));
}

/** `.panel { &-head { } }` is `.panel-head { }`, as in Sass and the PostCSS plugins that copy it. */
export function joinSuffixes(nodes: readonly Node[], notes: Note[]): Node[] {
  const joined = rewrite(nodes, (parent) => {
    const outer = partsOf(parent.selector);
    if (!outer.every(({ mask }) => /[\w&-]$/.test(mask))) return [parent];
    return cut(parent, (rule) => {
      const inner = partsOf(rule.selector);
      if (!hasSuffix(rule.selector) || outer.length * inner.length > MOST_SELECTORS) return undefined;
      const parts = outer.flatMap(({ text }) =>
        inner.map((part) =>
          part.mask.includes("&") ? replaceSyntax(part, /&/g, () => text) : `${text} ${part.text}`,
        ),
      );
      return { ...rule, selector: parts.join(", ") };
    });
  });
  const reason = "the selector around it does not end in a name that could take the suffix.";
  return without(
    joined,
    (node) => (node.type === "rule" && hasSuffix(node.selector) ? reason : undefined),
    notes,
  );
}
