import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import { propertyNames, pseudoClasses, pseudoElements } from "@menthol/additional-types/tables";

function pseudoKeys(prefix: string, names: readonly string[]): Completion[] {
  return names
    .filter((name) => !name.startsWith("-"))
    .map((name) => ({ label: prefix + name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()) }));
}

const KEYS: readonly Completion[] = [
  // Vendor prefixes would crowd out the names that are wanted.
  ...propertyNames.filter((name) => /^(?!ms[A-Z])[a-z]/.test(name)).map((label) => ({ label })),
  ...pseudoKeys("_", pseudoClasses),
  ...pseudoKeys("__", pseudoElements),
];

/** Offers properties and pseudos for the key of an object. */
export function completeKey({ state, pos }: CompletionContext): CompletionResult | null {
  const node = syntaxTree(state).resolveInner(pos, -1);
  return node.name === "PropertyDefinition" ? { from: node.from, options: KEYS, validFor: /^\w*$/ } : null;
}
