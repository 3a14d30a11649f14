import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import ts from "typescript";

const require = createRequire(import.meta.url);

export interface Definition {
  name: string;
  syntax?: string;
  longhands?: string[];
  resetLonghands?: string[];
  legacyAliasOf?: string;
  logicalPropertyGroup?: string;
  /** What it may stand in, if not everywhere. */
  for?: string[];
  descriptors?: Definition[];
  /** For a feature of a query: `range` or `discrete`. */
  type?: string;
}

type Mdn = Record<string, { syntax: string; computed?: string | string[] }>;

/** What the W3C's drafts define. */
export const webref: Record<
  "properties" | "types" | "functions" | "selectors" | "atrules",
  Definition[]
> = require("@webref/css/css.json");

/** What MDN documents, which covers the vendors' extensions. */
export const mdn: Record<"properties" | "syntaxes" | "selectors", Mdn> = require("mdn-data/css");

const csstype = ts.createSourceFile(
  "index.d.ts",
  readFileSync(require.resolve("csstype/index.d.ts"), "utf8"),
  ts.ScriptTarget.Latest,
);

/** Each property, and the one whose values csstype gives it: `msFlexPositive` has those of `FlexGrow`. */
export const csstypeProperties: Map<string, string> = new Map(
  csstype.statements
    .filter(ts.isInterfaceDeclaration)
    .filter(({ name }) => name.text.endsWith("Properties"))
    .flatMap(({ members }) => members.filter(ts.isPropertySignature))
    .map(({ name, type }) => [name.getText(csstype), /Property\.(\w+)/.exec(type!.getText(csstype))![1]!]),
);

/** A pseudo that takes arguments ends in `()`. */
export const csstypePseudos: string[] = csstype.statements
  .filter(ts.isTypeAliasDeclaration)
  .filter(({ name }) => name.text === "SimplePseudos" || name.text === "AdvancedPseudos")
  .flatMap(({ type }) => [...type.getText(csstype).matchAll(/"(.+?)"/g)].map((match) => match[1]!));

/** vanilla-extract does not export its tables, so they are read from its build. */
function vanillaTable(name: string): string[] {
  const dist = dirname(require.resolve("@vanilla-extract/css"));
  const file = readdirSync(dist).find((entry) => /^transformCss-\w+\.esm\.js$/.test(entry));
  const table = file && new RegExp(`${name} = \\{([^}]+)\\}`).exec(readFileSync(join(dist, file), "utf8"));
  if (!table) throw new Error(`Found no table \`${name}\` in ${dist}: vanilla-extract has moved it.`);
  return [...table[1]!.matchAll(/(?<![\w:-])([\w:-]+)'?: true/g)].map((match) => match[1]!);
}

export const vanillaUnitless: string[] = vanillaTable("UNITLESS");
export const vanillaPseudos: string[] = vanillaTable("simplePseudoMap");
