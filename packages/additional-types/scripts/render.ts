import * as atRules from "./at-rules.ts";
import { propertyFamilies } from "./families.ts";
import * as properties from "./properties.ts";
import * as pseudos from "./pseudos.ts";
import * as values from "./values.ts";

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

/** A table that only Menthol's own packages read. */
function fact(name: string, type: string, value: object, summary: string): string {
  const rows = Object.entries(value).map(
    ([key, entry]) => `  ${Array.isArray(value) ? "" : `${quote(key)}: `}${JSON.stringify(entry)},\n`,
  );
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  return `/** ${summary} */\nexport const ${name}: ${type} = ${open}\n${rows.join("")}${close};\n`;
}

const NAMES = "readonly string[]";
const SYNTAXES = "Readonly<Record<string, string>>";
const FEATURES = "Readonly<Record<string, { readonly syntax: string; readonly isRange: boolean }>>";

function file(...parts: string[]): string {
  return ["// Written by `npm run generate`. Do not edit.\n", ...parts].join("\n");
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
  "facts.ts": file(
    fact("percentProperties", NAMES, properties.percentProperties, "Their numbers are percentages."),
    fact("slashProperties", NAMES, properties.slashProperties, "In these, a `/` is a separator."),
    fact("mathFunctions", NAMES, values.mathFunctions, "They take arithmetic as it stands."),
    fact("slashFunctions", NAMES, values.slashFunctions, "In these, a `/` is a separator."),
    fact("plainFunctions", NAMES, values.plainFunctions, "They take quantities, and no `/`."),
    fact("cssWideKeywords", NAMES, values.cssWideKeywords, "Every property takes them."),
    fact("colorKeywords", NAMES, values.colorKeywords, "The words that are colours, in lower case."),
    fact("contentKeywords", NAMES, values.contentKeywords, "The words that `content` takes beside those."),
    fact(
      "atRuleBodies",
      'Readonly<Record<string, "rules" | "frames" | "descriptors" | "none">>',
      atRules.atRuleBodies,
      "What each at-rule of a stylesheet holds.",
    ),
    fact("bareAtRules", NAMES, atRules.bareAtRules, "They need nothing after their name."),
    fact("innerAtRules", NAMES, atRules.innerAtRules, "They stand among another at-rule's descriptors."),
  ),
  "families.ts": file(
    fact(
      "propertyFamilies",
      "Readonly<Record<string, readonly [family: string, sets: number, touches: number]>>",
      propertyFamilies,
      "For each property that overlaps another, without a vendor's prefix: the longhands that it sets, and those that it may set in some writing mode, as bits.",
    ),
  ),
  "grammar.ts": file(
    fact("propertySyntaxes", SYNTAXES, values.propertySyntaxes, "By the property's name in CSS."),
    fact(
      "typeSyntaxes",
      SYNTAXES,
      values.typeSyntaxes,
      "Of types such as `color`, and functions such as `rgb()`.",
    ),
    fact(
      "descriptorSyntaxes",
      `Readonly<Record<string, ${SYNTAXES}>>`,
      atRules.descriptorSyntaxes,
      "By at-rule, and then by descriptor.",
    ),
    fact("mediaFeatures", FEATURES, atRules.featuresOf("@media"), "A range takes `min-`, `max-` and `<`."),
    fact("containerFeatures", FEATURES, atRules.featuresOf("@container"), "Those of scroll states too."),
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
      "PercentPropertiesKey",
      properties.percentProperties,
      "The properties whose numbers are percentages.",
      "fontStretch",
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
