import { definitionSyntax, lexer } from "css-tree";
import { traitsOfArguments } from "./grammar.ts";
import { sortedSet } from "./names.ts";
import { type Definition, webref } from "./sources.ts";

/** A name that several drafts define, each for its own use, takes what any of them does. */
function syntaxesOf(definitions: readonly Definition[]): Record<string, string> {
  const byName = new Map<string, string[]>();
  for (const { name, syntax: written } of definitions) {
    // css-tree skips a bound that has a unit.
    const syntax = written?.replaceAll("[0s,", "[0,");
    if (syntax && isReadable(syntax)) byName.set(name, [...(byName.get(name) ?? []), syntax]);
  }
  return Object.fromEntries(
    [...byName].map(([name, all]) => [
      name,
      all.length > 1 ? all.map((one) => `[ ${one} ]`).join(" | ") : all[0]!,
    ]),
  );
}

function isReadable(syntax: string): boolean {
  try {
    definitionSyntax.parse(syntax);
    return true;
  } catch {
    return false;
  }
}

export const propertySyntaxes: Record<string, string> = syntaxesOf(
  webref.properties.filter(({ name }) => !name.startsWith("--")),
);
export const typeSyntaxes: Record<string, string> = syntaxesOf([...webref.types, ...webref.functions]);

function functionsWhere(test: (syntax: string) => boolean): string[] {
  const fitting = webref.functions.filter(({ syntax }) => syntax && test(syntax));
  return sortedSet(fitting.map(({ name }) => name.slice(0, -2).toLowerCase()));
}

/** The syntax of a function, with the types that spell out its call filled in, as those of `rgb()` do. */
function spelt(syntax: string): string {
  return syntax.includes("(")
    ? syntax
    : syntax.replace(/<([\w-]+)>/g, (_, name: string) => typeSyntaxes[name] ?? "");
}

export const mathFunctions: string[] = functionsWhere((syntax) => syntax.includes("<calc-sum>"));

export const slashFunctions: string[] = functionsWhere((syntax) =>
  traitsOfArguments(spelt(syntax)).has("slash"),
).filter((name) => !mathFunctions.includes(name));

const QUANTITIES = ["number", "length", "percentage", "angle", "time"] as const;

/** The drafts define `repeat()` in prose. */
export const plainFunctions: string[] = sortedSet([
  ...functionsWhere((syntax) => QUANTITIES.some((kind) => traitsOfArguments(spelt(syntax)).has(kind))),
  "repeat",
]).filter((name) => !mathFunctions.includes(name) && !slashFunctions.includes(name));

export const cssWideKeywords: string[] = sortedSet(propertySyntaxes.all!.split(" | "));

/** Not `contents` and the like, which no browser has: those words are shown as text. */
export const contentKeywords: string[] = sortedSet(
  ["none", "normal", ...typeSyntaxes.quote!.split(" | ")].filter(
    (word) => lexer.matchProperty("content", word).matched,
  ),
);

export const colorKeywords: string[] = sortedSet([
  "currentcolor",
  "transparent",
  ...["named-color", "system-color"]
    .flatMap((type) => typeSyntaxes[type]!.toLowerCase().split(" | "))
    .filter((word) => !word.startsWith("<")),
]);
