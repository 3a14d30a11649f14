import { type DSNode, definitionSyntax } from "css-tree";
import { kebabCase, unprefixed } from "./names.ts";
import { csstypeProperties, mdn, webref } from "./sources.ts";

/** Something that a value may hold outside any function: a kind of quantity, or a separator. */
export type Trait = "number" | "length" | "time" | "angle" | "percentage" | "space" | "comma" | "slash";

const quantities: Partial<Record<string, Trait>> = {
  number: "number",
  integer: "number",
  length: "length",
  time: "time",
  angle: "angle",
  percentage: "percentage",
};

function syntaxes(kind: "Property" | "Type", name: string): string[] {
  const [drafted, documented] =
    kind === "Property" ? [webref.properties, mdn.properties] : [webref.types, mdn.syntaxes];
  return [...drafted.filter((entry) => entry.name === name), documented[name]].flatMap(
    (entry) => entry?.syntax ?? [],
  );
}

/** The parser lists a function's arguments beside its name: `fit(`, `<length>`, `)`. */
function withoutArguments(terms: DSNode[]): DSNode[] {
  let depth = 0;
  return terms.filter((term) => {
    const outside = depth === 0;
    if (term.type === "Function" || (term.type === "Token" && term.value === "(")) depth++;
    if (term.type === "Token" && term.value === ")") depth--;
    return outside;
  });
}

function collect(node: DSNode, traits: Set<Trait>, seen: Set<string>): void {
  switch (node.type) {
    case "Comma":
      traits.add("comma");
      break;
    case "Token":
      if (node.value === "/") traits.add("slash");
      break;
    case "Multiplier":
      if (node.max !== 1) traits.add(node.comma ? "comma" : "space");
      collect(node.term, traits, seen);
      break;
    case "Group": {
      const terms = withoutArguments(node.terms);
      if (terms.length > 1 && node.combinator !== "|") traits.add("space");
      for (const term of terms) collect(term, traits, seen);
      break;
    }
    case "Type":
    case "Property": {
      const quantity = node.type === "Type" && quantities[node.name];
      const id = `${node.type} ${node.name}`;
      if (quantity) traits.add(quantity);
      else if (!node.name.endsWith("()") && !seen.has(id)) {
        seen.add(id);
        for (const syntax of syntaxes(node.type, node.name))
          collect(definitionSyntax.parse(syntax), traits, seen);
      }
    }
  }
}

/** A prefixed or renamed property with no grammar of its own has the standard one's. Undefined if neither has any. */
export function traitsOf(property: string): Set<Trait> | undefined {
  const alias = csstypeProperties.get(property)?.replace(/^./, (letter) => letter.toLowerCase());
  const name = [property, unprefixed(property), alias ?? property]
    .map(kebabCase)
    .find((each) => syntaxes("Property", each).length > 0);
  if (name === undefined) return undefined;
  const traits = new Set<Trait>();
  collect({ type: "Property", name }, traits, new Set());
  return traits;
}

/** What a function's arguments may hold. `syntax` has the name and the brackets. */
export function traitsOfArguments(syntax: string): Set<Trait> {
  const traits = new Set<Trait>();
  const inside = syntax.slice(syntax.indexOf("(") + 1, syntax.lastIndexOf(")"));
  const isOneCall = !/[()]/.test(inside.replaceAll("()>", ""));
  // Alternatives that are each a call, as those of `rgb()`, are types or spelt out.
  if (isOneCall && syntax.includes("(")) collect(definitionSyntax.parse(inside), traits, new Set());
  else if (syntax.includes("/")) traits.add("slash");
  return traits;
}
