import { type AtRule, type Container, type Declaration, parse, type Rule } from "postcss";

const STRING = /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')/;
const HOISTING_ORDER = ["layer", "scope", "supports", "media", "container", "starting-style"];

function tidyString(text: string): string {
  const decode = (_: string, hex: string): string => String.fromCodePoint(parseInt(hex, 16));
  return `"${text.slice(1, -1).replace(/\\([0-9a-f]{1,6}) ?/gi, decode)}"`;
}

function tidyCode(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .replace(/ ?([,>~]) ?/g, "$1")
    .replace(/: /g, ":");
}

function tidy(text: string): string {
  return text
    .split(STRING)
    .map((part, i) => (i % 2 ? tidyString(part) : tidyCode(part)))
    .join("")
    .trim();
}

function preludeOf(rule: AtRule): string | undefined {
  if (rule.name !== "font-face") return tidy(rule.params);
  return rule.nodes?.find((node): node is Declaration => node.type === "decl" && node.prop === "font-family")
    ?.value;
}

function placeOf(declaration: Declaration): string {
  const atRules: AtRule[] = [];
  let selectors = "";
  for (let node = declaration.parent as Container; node.type !== "root"; node = node.parent as Container) {
    if (node.type === "rule") selectors = (node as Rule).selectors.map(tidy).sort().join(", ");
    else atRules.unshift(node as AtRule);
  }
  const path = atRules
    .sort((a, b) => HOISTING_ORDER.indexOf(a.name) - HOISTING_ORDER.indexOf(b.name))
    .map((rule) => `@${rule.name} ${preludeOf(rule)}`.trim());
  return [...path, selectors]
    .filter(Boolean)
    .join(" | ")
    .replace(/(?<=@layer \S+) \| @layer /g, ".");
}

/**
 * A stylesheet as one line for each declaration, so that two sheets compare by meaning.
 * Lines are grouped by property family, and keep the sheet's order within a group.
 */
export function declarations(css: string): string[] {
  const rows: { group: string; text: string }[] = [];
  parse(css).walkDecls((declaration) => {
    const { prop, value, important } = declaration;
    const place = placeOf(declaration);
    const family = prop.startsWith("--") ? prop : prop.replace(/^-\w+-/, "").split("-")[0];
    const definition = /^@(keyframes|font-face|property) \S+/.exec(place)?.[0] ?? "";
    rows.push({
      group: `${definition} ${family}`,
      text: `${place} { ${prop}: ${tidy(value)}${important ? " !important" : ""} }`,
    });
  });
  return rows.sort((a, b) => (a.group < b.group ? -1 : a.group > b.group ? 1 : 0)).map((row) => row.text);
}
