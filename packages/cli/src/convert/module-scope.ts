// CSS Modules' `:global` and `:local`, in selectors, as blocks, and around the names of animations.
import { closingIndex, outline, replaceSyntax, scan, type Scanned, slice } from "@menthol/transform/syntax";
import { partsOf } from "./flatten.ts";
import { without } from "./leave-out.ts";
import { isKeyframes, type Node, type Note } from "./source.ts";
import { selectorSyntax } from "./tidy.ts";

const SWITCH = /:(global|local)(?![\w(-])/g;
const MARKED_NAME = /^:?(global|local)\((.*)\)$/;

/** Takes `:global` and `:local` out of a selector, and renames the classes that are local. */
export function replaceLocalClasses(
  source: Scanned,
  rename: (name: string) => string,
  startsLocal: boolean,
): string {
  const landmarks = /:(global|local)(?![\w-])(\(| ?)|[(,]/g;
  let result = "";
  let done = 0;
  let local = startsLocal;
  const plain = (end?: number): string =>
    replaceSyntax(slice(source, done, end), /\.[\w-]+/g, (name) =>
      local ? `.${rename(name.slice(1))}` : name,
    );
  for (let match; (match = landmarks.exec(source.mask)); done = landmarks.lastIndex) {
    const { 0: found, 1: mode, index } = match;
    result += plain(index);
    if (found.endsWith("(")) {
      const close = closingIndex(source.mask, landmarks.lastIndex - 1);
      const inner = replaceLocalClasses(
        slice(source, landmarks.lastIndex, close),
        rename,
        mode ? mode === "local" : local,
      );
      result += mode ? inner : `(${inner})`;
      landmarks.lastIndex = close + 1;
    } else if (mode) {
      local = mode === "local";
      if (found.endsWith(" ") && /\S$/.test(result)) result += " ";
    } else [result, local] = [`${result},`, startsLocal];
  }
  return result + plain();
}

export function isAnimation(property: string): boolean {
  return /^(?:-\w+-)?animation(?:-name)?$/.test(property);
}

/** A name without its `global()` or `local()`. */
export function readName(written: string): { name: string; isGlobal: boolean } {
  const [, scope, name = written] =
    MARKED_NAME.exec(written.replace(/^(:global|:local) (.*)/, "$1($2)")) ?? [];
  return { name, isGlobal: scope === "global" };
}

/** Replaces the names of local animations in the value of `animation` or `animation-name`. */
export function localizeAnimations(value: string, placeholders: ReadonlyMap<string, string>): string {
  const pattern = /(?<![\w-])(?::?(?:global|local)\([^()]*\)|[\w-]+(?![\w(-]))/g;
  return replaceSyntax(scan(value, undefined), pattern, (written) => {
    const { name, isGlobal } = readName(written);
    return isGlobal ? name : (placeholders.get(name) ?? name);
  });
}

/** Marks each rule inside `:global { }` or `.a :global { }` by itself, and dissolves the former. */
export function withoutScopeBlocks(nodes: readonly Node[], isGlobal = false): Node[] {
  return nodes.flatMap((node): Node[] => {
    if (node.type === "declaration") return [node];
    if (node.type === "at-rule") {
      if (!isKeyframes(node))
        return [{ ...node, nodes: node.nodes && withoutScopeBlocks(node.nodes, isGlobal) }];
      const { name, isGlobal: isMarked } = readName(node.prelude);
      return [
        { ...node, prelude: isMarked || (isGlobal && name === node.prelude) ? `:global(${name})` : name },
      ];
    }
    const parts = partsOf(node.selector);
    const last = [...outline(parts.at(-1)!.mask).matchAll(SWITCH)].at(-1)?.[1];
    const [first, ...rest] = withoutScopeBlocks(node.nodes, last ? last === "global" : isGlobal);
    if (/^(?:& ?)?:(?:global|local)$/.test(node.selector))
      return first ? [{ ...first, comments: [...node.comments, ...first.comments] }, ...rest] : [];
    const selector = isGlobal ? parts.map(({ text }) => `:global ${text}`).join(", ") : node.selector;
    return [{ ...node, selector, nodes: first ? [first, ...rest] : [] }];
  });
}

/** A CSS module whose names all stay global. */
export function withoutScopes(source: readonly Node[], notes: Note[]): Node[] {
  const visit = (node: Node): Node => {
    if (node.type === "declaration")
      return isAnimation(node.property)
        ? { ...node, value: localizeAnimations(node.value, new Map()) }
        : node;
    if (node.type === "at-rule")
      return {
        ...node,
        prelude: isKeyframes(node) ? readName(node.prelude).name : node.prelude,
        nodes: node.nodes?.map(visit),
      };
    const selector = replaceLocalClasses(selectorSyntax(node.selector), (name) => name, true).trim();
    return { ...node, selector, nodes: node.nodes.map(visit) };
  };
  const reasonFor = (node: Node): string | undefined =>
    node.type === "declaration" && node.property === "composes"
      ? "only a scoped class can compose others.\nPass `--scoped`."
      : undefined;
  return without(source, reasonFor, notes).map(visit);
}
