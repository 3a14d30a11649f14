import type { LocalNames } from "./local-names.ts";
import { isAnimation, localizeAnimations, readName } from "./module-scope.ts";
import { type AtRule, type Declaration, isKeyframes, type Node, type Note, type Rule } from "./source.ts";

/** A stylesheet read as a CSS module. */
export interface LocalSheet {
  readonly nodes: Node[];
  /** By the placeholder of their name. */
  readonly animations: Map<string, AtRule>;
  /** What each class `composes`: placeholders of local classes, and the names of global ones. */
  readonly composed: Map<string, string[]>;
}

function eachNode(
  nodes: readonly Node[],
  visit: (node: Node) => void,
  enters: (node: Node) => boolean = () => true,
): void {
  for (const node of nodes) {
    visit(node);
    if (node.type !== "declaration" && enters(node)) eachNode(node.nodes ?? [], visit, enters);
  }
}

/** Those that are defined once, at the top, and that only `animation` and `animation-name` mention. */
function scopableAnimations(nodes: readonly Node[], canScope: (rule: AtRule) => boolean): AtRule[] {
  const definitions = new Map<string, number>();
  const inVariables = new Set<string>();
  eachNode(nodes, (node) => {
    if (isKeyframes(node))
      definitions.set((node as AtRule).prelude, (definitions.get((node as AtRule).prelude) ?? 0) + 1);
    else if (node.type === "declaration" && node.property.startsWith("--"))
      for (const word of node.value.split(/[^\w-]+/)) inVariables.add(word);
  });
  return nodes.filter(
    (node): node is AtRule =>
      node.type === "at-rule" &&
      node.name === "@keyframes" &&
      /^[\w-]+$/.test(node.prelude) &&
      definitions.get(node.prelude) === 1 &&
      !inVariables.has(node.prelude) &&
      canScope(node),
  );
}

/** Puts placeholders in the place of classes and animations, and takes out what only CSS Modules understand. */
export function localize(
  source: readonly Node[],
  names: LocalNames,
  notes: Note[],
  canScope: (rule: AtRule) => boolean,
): LocalSheet {
  const composed = new Map<string, string[]>();
  const scoped = scopableAnimations(source, canScope);
  // Classes choose their constants first.
  eachNode(
    source,
    (node) => node.type === "rule" && names.localize(node.selector),
    (node) => !isKeyframes(node),
  );
  const placeholders = new Map(scoped.map(({ prelude }) => [prelude, names.ofAnimation(prelude)]));

  const reaches = (from: string, to: string): boolean =>
    from === to || (composed.get(from) ?? []).some((next) => reaches(next, to));
  const compose = ({ value, line }: Declaration, rule: Rule | undefined): void => {
    const [list = "", from] = value.split(" from ");
    const [owner] = names.mentionedIn(rule?.selector ?? "");
    const others = list
      .split(/,? /)
      .map(readName)
      .map(({ name, isGlobal }) => (from || isGlobal ? name : names.ofClass(name)));
    const problem =
      owner === undefined || rule!.selector !== `.${owner}`
        ? "only a single class can compose others."
        : from !== undefined && from !== "global"
          ? "convert that file too, then import its class and put it in this one's array."
          : others.some((other) => reaches(other, owner)) && "the classes compose each other.";
    if (problem) notes.push({ line, message: `Left out \`composes: ${value}\`: ${problem}` });
    else composed.set(owner!, [...(composed.get(owner!) ?? []), ...others]);
  };

  const visit = (nodes: readonly Node[], rule: Rule | undefined): Node[] =>
    nodes.flatMap((node): Node[] => {
      if (node.type === "declaration") {
        if (isAnimation(node.property))
          return [{ ...node, value: localizeAnimations(node.value, placeholders) }];
        if (node.property !== "composes") return [node];
        compose(node, rule);
        return [];
      }
      if (node.type === "rule") {
        const localized = { ...node, selector: names.localize(node.selector) };
        return [{ ...localized, nodes: visit(node.nodes, localized) }];
      }
      if (scoped.includes(node)) return [];
      if (isKeyframes(node)) return [{ ...node, prelude: readName(node.prelude).name }];
      const prelude = node.name === "@scope" ? names.localize(node.prelude) : node.prelude;
      return [{ ...node, prelude, nodes: node.nodes && visit(node.nodes, undefined) }];
    });

  const animations = new Map(scoped.map((rule) => [placeholders.get(rule.prelude)!, rule]));
  return { nodes: visit(source, undefined), animations, composed };
}
