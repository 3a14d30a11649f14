import type { ESTree } from "rolldown/utils";
import { LINE_BREAK } from "../files/text-position.ts";
import { applyEdits, type Edit } from "../load/edits.ts";
import type { Rewritten } from "../results.ts";
import type { Home } from "./origins.ts";
import type { Outline, Unit } from "./outline.ts";
import { contains, type Range, wrapped } from "./places.ts";
import { onlyForStyles } from "./reach.ts";
import { isType, type Place } from "./scopes.ts";
import type { Site } from "./sites.ts";
import { mapOfEdits } from "./source-map.ts";
import { isStatement, siteName } from "./style-module.ts";

/** How a component changes on its way to the app. No line moves. */
export interface Rewrite {
  /** They take out what only the styles used. */
  readonly removals: readonly Edit[];
  /** Where values go, with the export of the style module that has each. */
  readonly holes: readonly Hole[];
  /** Where the stylesheets are imported: after the other imports, so that the file's own rules come last. */
  readonly start: number;
}

interface Hole extends Range {
  readonly name: string;
  /** Brackets there would join the line before. */
  readonly startsStatement: boolean;
}

export function planRewrite(
  text: string,
  outline: Outline,
  sites: readonly Site[],
  homes: ReadonlyMap<Unit, Home>,
): Rewrite {
  const removals: Edit[] = [];
  const replace = ({ start, end }: Range, code: string): void =>
    void removals.push({
      start,
      end,
      text: code.replace(LINE_BREAK, " ") + breaksOf(text.slice(start, end)),
    });
  const gone = onlyForStyles(outline, sites);
  for (const statement of new Set([...gone].map((unit) => unit.statement))) {
    const units = outline.units.filter((unit) => unit.statement === statement);
    if (statement.type === "ImportDeclaration") {
      const isUsed = (unit: Unit): boolean => !gone.has(unit) && isNeededImport(unit.node, outline);
      const bringsCss = units.some((unit) => homes.get(unit)?.bringsCss);
      const kept = units.some(isUsed) ? units.filter((unit) => !gone.has(unit)) : [];
      replace(statement, importOfOnly(text, statement, kept, bringsCss));
    } else if (units.every((unit) => gone.has(unit))) replace(statement, ";");
    else for (const unit of units) if (gone.has(unit)) replace(unit.node, "{} = 0");
  }

  const holes = sites.flatMap((site, index): Hole | [] => {
    const { start, end } = site.place.node;
    if (removals.some((removal) => contains(removal, site.place.node))) return [];
    const parent = isStatement(site) ? site.place.node : wrapped(site.place).up!.node;
    if (!isStatement(site) && parent.type !== "ExpressionStatement")
      return { start, end, name: siteName(site, index), startsStatement: startsStatement(site.place) };
    replace(parent, ";");
    return [];
  });
  return { removals, holes, start: endOfImports(outline.program) };
}

/** A function of its own, so that the result keeps no syntax tree alive. */
export function rewriter(
  file: string,
  text: string,
  rewrite: Rewrite,
): (preamble: string, values: ReadonlyMap<string, string>) => Rewritten {
  return (preamble, values) => {
    const edits = editsOf(text, rewrite, preamble, values);
    return { code: applyEdits(text, edits), map: () => mapOfEdits(file, text, edits) };
  };
}

function editsOf(
  text: string,
  { removals, holes, start }: Rewrite,
  preamble: string,
  values: ReadonlyMap<string, string>,
): Edit[] {
  const filled = holes.map(({ start, end, name, startsStatement }) => {
    const breaks = startsStatement ? "" : breaksOf(text.slice(start, end));
    // A line may not end before an `as` or a `!`.
    return { start, end, text: breaks ? `(${values.get(name)}${breaks})` : values.get(name)! };
  });
  const inserted = { start, end: start, text: `;${preamble.replaceAll("\n", " ")}` };
  return [inserted, ...removals, ...filled].sort((a, b) => a.start - b.start);
}

function breaksOf(text: string): string {
  return text.match(LINE_BREAK)?.join("") ?? "";
}

/** One that no code mentions is a type, or else the default import that JSX compiles to. */
function isNeededImport(node: ESTree.Node, { scopes }: Outline): boolean {
  if (isType(node)) return false;
  const { references } = scopes.top.get((node as ESTree.ImportDeclarationSpecifier).local.name)!;
  return references.length > 0 || (node.type !== "ImportSpecifier" && scopes.markup.length > 0);
}

function importOfOnly(
  text: string,
  { source, end }: ESTree.ImportDeclaration,
  kept: readonly Unit[],
  bringsCss: boolean,
): string {
  const from = text.slice(source.start, end) + (text[end - 1] === ";" ? "" : ";");
  if (kept.length === 0) return bringsCss ? `import ${from}` : ";";
  const spell = (isNamed: boolean): string[] =>
    kept
      .filter(({ node }) => (node.type === "ImportSpecifier") === isNamed)
      .map(({ node }) => text.slice(node.start, node.end));
  const named = spell(true).length > 0 ? [`{ ${spell(true).join(", ")} }`] : [];
  return `import ${[...spell(false), ...named].join(", ")} from ${from}`;
}

function startsStatement({ node, up }: Place): boolean {
  return up?.node.start === node.start && (up.node.type === "ExpressionStatement" || startsStatement(up));
}

/** Values are declared there too, so it is before any code that could read them. */
function endOfImports({ body }: ESTree.Program): number {
  const isHead = (node: ESTree.Node): boolean =>
    ("source" in node && node.source !== null) ||
    ("directive" in node && Boolean(node.directive)) ||
    isType(node);
  const first = body.findIndex((node) => !isHead(node));
  return first > 0 ? body[first - 1]!.end : body[0]!.start;
}
