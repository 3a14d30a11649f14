import { functionalPseudos, pseudoClasses, pseudoElements } from "@menthol/additional-types/tables";
import { excerpt } from "../errors/error.ts";
import { type At, fail } from "../errors/place.ts";
import { nearest } from "../errors/suggest.ts";
import { toCamelCase } from "../text/case.ts";

let table: Map<string, string> | undefined;

/** From `_focusVisible` to `:focus-visible`, for every known pseudo. */
export function pseudoKeys(): ReadonlyMap<string, string> {
  return (table ??= new Map([
    ...pseudoClasses.map((name) => [`_${toCamelCase(name)}`, `:${name}`] as const),
    ...pseudoElements.map((name) => [`__${toCamelCase(name)}`, `::${name}`] as const),
  ]));
}

export function lookUpPseudo(key: string): string | undefined {
  // Microsoft's prefix is `ms` in properties, and so may be either here.
  return pseudoKeys().get(toCamelCase(key).replace(/^(__?)Ms(?=[A-Z])/, "$1ms"));
}

export function expandPseudo(key: string, hasArguments: boolean, at: At): string {
  const pseudo = lookUpPseudo(key);
  if (pseudo === undefined) {
    const meant = nearest(key, pseudoKeys().keys());
    const literal = excerpt(key)
      .replace(/^_+/, (marks) => ":".repeat(marks.length))
      .replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    const otherwise = `For a pseudo that Menthol does not know, write "${literal}".`;
    fail(
      at,
      `\`${excerpt(key)}\` is not a known pseudo-class or pseudo-element.`,
      meant ? `Did you mean \`${meant}\`? ${otherwise}` : otherwise,
      at?.key === key ? meant : undefined,
    );
  }
  if (!hasArguments && functionalPseudos.includes(pseudo)) {
    fail(at, `\`${pseudo}\` needs arguments.`, `Write them in the key: "${key}(...)".`);
  }
  return pseudo;
}
