import type { Stylesheet } from "@menthol/compiler";
import { atomsIn, findAtoms, withoutSpans } from "@menthol/compiler/stylesheets";
import { closingIndex, outline, splitList, tryScan } from "@menthol/transform/syntax";
import { type AtRule, type ChildNode, type Container, parse, type Root, type Rule } from "postcss";

export type Sheet = Pick<Stylesheet, "css" | "classNames" | "scopedNames" | "owners">;

/** Other names may be spelled with escapes, so a search for them proves nothing. They stay. */
const PLAIN_NAME = /^[\w-]+$/;
/** At-rules that mean nothing when empty. An empty `@layer` still takes its place in the order. */
const CONDITION = /^(?:media|supports|container|scope|starting-style)$/i;

/**
 * The CSS of each sheet, less the rules of unreachable classes and the scoped keyframes and fonts that
 * nothing then uses. `users` are all the other texts of the build: scripts, pages and stylesheets.
 */
export function withoutUnused(sheets: readonly Sheet[], users: readonly string[]): string[] {
  const mentioned = new Set<string>();
  for (const text of users) addWords(text, mentioned);
  const classes = new Set(sheets.flatMap(({ classNames }) => classNames));
  // A responsive recipe appends the number of a range to its classes at run time.
  const isUnreachable = (name: string): boolean =>
    classes.has(name) && !mentioned.has(name) && !mentioned.has(name.replace(/-\d+$/, ""));

  const owners = new Set(sheets.flatMap((sheet) => sheet.owners));
  const isDead = (selector: string, isScope = false): boolean =>
    neededClasses(selector).every(
      (needed) =>
        needed.some(({ name }) => isUnreachable(name)) &&
        // Any other global rule may serve markup that the build never saw.
        needed.some(
          ({ name, inSubject }) =>
            (owners.has(name) && isUnreachable(name)) || (inSubject && classes.has(name) && !isScope),
        ),
    );

  const scopedNames = new Set(sheets.flatMap((sheet) => sheet.scopedNames));
  // The runtime adds a range to an atom's name.
  const stem = (name: string): string => name.split("-", 3).join("-");
  const atoms = new Set(users.flatMap(atomsIn).map(stem));
  const roots = sheets.map(({ css }) => {
    const unreached = findAtoms(css, true).filter(({ name, text }) => {
      if (!/^@[\w-]*keyframes/.test(text)) return !atoms.has(stem(name));
      scopedNames.add(name);
      return false;
    });
    return parse(withoutSpans(css, unreached), { map: false });
  });
  for (const root of roots) {
    root.walkRules((rule) => {
      // A nested rule such as `:not(&)` matches without its parent.
      if (rule.some((node) => node.type !== "decl" && node.type !== "comment")) return;
      if (isDead(rule.selector) || scopeRootsOf(rule).some((selector) => isDead(selector, true)))
        remove(rule);
    });
  }
  removeUnusedDefinitions(roots, scopedNames, mentioned);
  return roots.map(String);
}

/** In a script, a name may follow an escape, as in `"a\nname"`. */
function addWords(text: string, words: Set<string>): void {
  for (const [word, escape] of text.matchAll(/(\\(?:x..|u\{\w+\}|u\w{4}|\w))?[\w-]+/g)) {
    words.add(word.replace(/^\\/, ""));
    if (escape) words.add(word.slice(escape.length));
  }
}

/** For each selector of a list, the classes that have to be on the page for it to match. */
function neededClasses(selector: string): { name: string; inSubject: boolean }[][] {
  const scanned = tryScan(selector, undefined);
  if (!("mask" in scanned)) return [[]];
  return splitList(scanned).map(({ text, mask }) => {
    // What is in brackets, as in `:not(.a)` or `:is(.a, .b)`, need not match. `:where(.a)` alone has to.
    const outer = outline(mask.replace(/(?<=^|[\s>+~]):where\((\.[\w-]+)\)/g, "*******$1*"));
    const subject = outer.length - outer.split(/[\s>+~]/).at(-1)!.length;
    return Array.from(outer.matchAll(/(?<=\.)[\w-]+/g), ({ 0: { length }, index }) => ({
      name: text.slice(index, index + length),
      inSubject: index > subject,
    })).filter(({ name }) => PLAIN_NAME.test(name));
  });
}

function scopeRootsOf({ parent }: Rule | AtRule): string[] {
  if (parent?.type !== "atrule") return [];
  const { name, params } = parent as AtRule;
  const scanned = name === "scope" && params.startsWith("(") ? tryScan(params, undefined) : {};
  const own = "mask" in scanned ? [params.slice(1, closingIndex(scanned.mask as string, 0))] : [];
  return [...own, ...scopeRootsOf(parent as AtRule)];
}

function remove(node: ChildNode): void {
  const parent = node.parent as Container;
  node.remove();
  if (parent.type === "atrule" && parent.nodes?.length === 0 && CONDITION.test((parent as AtRule).name)) {
    remove(parent as AtRule);
  }
}

function definedName(rule: AtRule): string | undefined {
  if (/^(?:-\w+-)?keyframes$/i.test(rule.name)) return rule.params;
  if (rule.name.toLowerCase() !== "font-face") return undefined;
  const family = rule.nodes?.find((node) => node.type === "decl" && node.prop === "font-family");
  return family?.type === "decl" ? family.value.replace(/["']/g, "") : undefined;
}

/** Keyframes may use a font, so a definition counts as a user only once it is used itself. */
function removeUnusedDefinitions(roots: Root[], scoped: Set<string>, mentioned: Set<string>): void {
  const unused = new Map<string, AtRule[]>();
  const used = new Set(mentioned);
  const visit = (node: ChildNode): void => {
    const name = node.type === "atrule" ? definedName(node) : undefined;
    if (name !== undefined && scoped.has(name) && PLAIN_NAME.test(name)) {
      unused.set(name, [...(unused.get(name) ?? []), node as AtRule]);
    } else if (node.type === "decl") addWords(node.value, used);
    else if (node.type !== "comment") {
      if (node.type === "atrule") addWords(node.params, used);
      node.nodes?.forEach(visit);
    }
  };
  for (const root of roots) root.nodes.forEach(visit);
  // The loop also visits the words that it adds.
  for (const word of used) {
    for (const definition of unused.get(word) ?? []) addWords(String(definition), used);
    unused.delete(word);
  }
  for (const definitions of unused.values()) definitions.forEach(remove);
}
