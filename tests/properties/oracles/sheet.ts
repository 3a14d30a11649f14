import postcss, { type Container } from "postcss";

/** Where something stands in a stylesheet. */
export interface Context {
  /** Facts that must all hold. `@media (a) and (b)` gives the same two as one rule inside the other. */
  readonly conditions: readonly string[];
  readonly scopes: readonly string[];
  readonly layer: readonly string[];
}

/** One declaration under one selector. */
export interface Entry extends Context {
  readonly selector: string;
  readonly property: string;
  readonly value: string;
  readonly important: boolean;
}

export interface Sheet {
  readonly entries: Entry[];
  /** Each mention of a layer, in order. */
  readonly layers: Context[];
}

function enter(outer: Context, name: string, prelude: string): Context {
  if (name === "layer") return { ...outer, layer: [...outer.layer, ...prelude.split(".")] };
  if (name === "scope") return { ...outer, scopes: [...outer.scopes, prelude.replace(/ +/g, " ")] };
  const container = name === "container" ? /^(?:\w+ )?/.exec(prelude)![0] : "";
  const terms = prelude.slice(container.length).split(" and ");
  const facts = terms.filter((term) => term !== "all").map((term) => `@${name} ${container}${term}`);
  return { ...outer, conditions: [...new Set([...outer.conditions, ...facts])].sort() };
}

/** Flattens CSS whose conditions are joined by `and` alone. */
export function readSheet(css: string): Sheet {
  const sheet: Sheet = { entries: [], layers: [] };
  const visit = (parent: Container, context: Context, selectors: readonly string[]): void => {
    for (const node of parent.nodes ?? []) {
      if (node.type === "rule") visit(node, context, [...new Set(node.selectors)].sort());
      else if (node.type === "atrule") {
        const inner = enter(context, node.name, node.params.trim());
        if (node.name === "layer") sheet.layers.push(inner);
        visit(node, inner, selectors);
      } else if (node.type === "decl") {
        const declaration = { property: node.prop, value: node.value.trim(), important: !!node.important };
        for (const selector of selectors) sheet.entries.push({ ...context, selector, ...declaration });
      }
    }
  };
  visit(postcss.parse(css), { conditions: [], scopes: [], layer: [] }, [""]);
  return sheet;
}

export function printEntry(entry: Entry): string {
  const { conditions, scopes, layer, selector, property, value, important } = entry;
  const place = [...conditions, ...scopes, layer.join("."), selector].filter(Boolean).join(" › ");
  return `${place} { ${property}: ${value}${important ? " !important" : ""} }`;
}
