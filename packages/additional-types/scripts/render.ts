import * as properties from "./properties.ts";
import * as pseudos from "./pseudos.ts";

const quote = (text: string): string => JSON.stringify(text);

function documented(summary: string, example: string, code: string): string {
  return `/**\n * ${summary}\n *\n * @example\n * ${example}\n */\n${code}\n`;
}

function table(name: string, values: string[], summary: string, member: string): string {
  const rows = values.map((value) => `  ${quote(value)},\n`).join("");
  return documented(
    summary,
    `${name}.includes(${quote(member)}); // true`,
    `export const ${name}: readonly string[] = [\n${rows}];`,
  );
}

function union(name: string, values: string[], summary: string, member: string): string {
  const rows = values.map((value) => `\n  | ${quote(value)}`).join("");
  return documented(summary, `const key: ${name} = ${quote(member)};`, `export type ${name} =${rows};`);
}

/** A constant, and its type under the same name capitalised. */
function object(name: string, value: object, summary: string, access: string, result: string): string {
  const type = name[0]!.toUpperCase() + name.slice(1);
  const rows = Object.entries(value).map(([key, entry]) => `  ${key}: ${JSON.stringify(entry)},\n`);
  return [
    documented(
      summary,
      `${name}${access}; // ${quote(result)}`,
      `export const ${name} = {\n${rows.join("")}} as const;`,
    ),
    documented(
      `The type of \`${name}\`.`,
      `type Property = ${type}${access}; // ${quote(result)}`,
      `export type ${type} = typeof ${name};`,
    ),
  ].join("\n");
}

function file(...parts: string[]): string {
  return ["// Written by `pnpm generate`. Do not edit.\n", ...parts].join("\n");
}

/** The text of each file of `src/generated`, by name. */
export const generatedFiles: Record<string, string> = {
  "tables.ts": file(
    table(
      "propertyNames",
      properties.propertyNames,
      "Every known property, in camelCase.",
      "WebkitLineClamp",
    ),
    table(
      "unitlessProperties",
      properties.unitlessProperties,
      "The properties that take a bare number.",
      "order",
    ),
    table(
      "timeProperties",
      properties.timeProperties,
      "The properties whose numbers are times.",
      "transition",
    ),
    table(
      "angleProperties",
      properties.angleProperties,
      "The properties whose numbers are angles.",
      "rotate",
    ),
    table(
      "pseudoClasses",
      pseudos.pseudoClasses,
      "Every known pseudo-class, with no colon.",
      "focus-visible",
    ),
    table(
      "pseudoElements",
      pseudos.pseudoElements,
      "Every known pseudo-element, with no colons.",
      "first-line",
    ),
    table("functionalPseudos", pseudos.functionalPseudos, "The pseudos that need arguments.", ":nth-child"),
  ),
  "keys.ts": file(
    union(
      "CamelPseudos",
      pseudos.camelPseudos,
      "The style keys of pseudos that need no arguments.",
      "_hover",
    ),
    union(
      "SpacePropertiesKey",
      properties.spaceProperties,
      "The properties that take a list with spaces.",
      "margin",
    ),
    union(
      "CommaPropertiesKey",
      properties.commaProperties,
      "The properties that take a list with commas.",
      "mask",
    ),
    union(
      "AnglePropertiesKey",
      properties.angleProperties,
      "The properties whose numbers are angles.",
      "rotate",
    ),
  ),
  "shorthands.ts": file(
    object(
      "shorthandProperties",
      properties.shorthandProperties,
      "The properties that each shorthand sets.",
      '["gap"][0]',
      "rowGap",
    ),
  ),
  "nested.ts": file(
    object(
      "nestedPropertiesMap",
      properties.nestedPropertiesMap,
      "For each property, the endings that extend its name to another property's.",
      '["border"]["TopWidth"]',
      "borderTopWidth",
    ),
  ),
};
