// Which parts of a module belong to the app, once the sites have left it.
import { FRAMEWORK, STYLED_ENTRY } from "./frameworks.ts";
import { importOf, type Outline, type Unit } from "./outline.ts";
import { contains, isWritten, memberName } from "./places.ts";
import type { Site } from "./sites.ts";

/** The units, and all that they refer to from outside the sites. */
export function reachedFrom(roots: Iterable<Unit>, outline: Outline, sites: readonly Site[]): Set<Unit> {
  const inSites = new Set(sites.flatMap(({ place }) => outline.referencesIn(place.node)));
  const units = new Set(roots);
  for (const unit of units) {
    for (const reference of outline.referencesIn(unit.node))
      if (!inSites.has(reference)) for (const other of outline.unitsOf(reference.binding)) units.add(other);
  }
  return units;
}

/** Whether it is plainly code for the app, and not something for a style file to call. */
export function isForTheApp({ kind, node }: Unit, outline: Outline): boolean {
  if (kind === "statement")
    return node.type !== "ExpressionStatement" || node.expression.type !== "AssignmentExpression";
  if (outline.hasMarkup(node)) return true;
  return outline.referencesIn(node).some(({ binding, name, up }) => {
    const from = (binding && importOf(binding)?.specifier) ?? "";
    if (binding ? FRAMEWORK.test(from) || STYLED_ENTRY.test(from) : name === "document") return true;
    const member = memberName(up!.node);
    return member === "classList" || (member === "className" && isWritten(up!));
  });
}

export function unitsOfExport(outline: Outline, name: string): Unit[] {
  const what = outline.exports.get(name)!;
  if ("specifier" in what) return [];
  return "node" in what ? [what] : outline.unitsOf(what);
}

/** The units that only the sites used. */
export function onlyForStyles(outline: Outline, sites: readonly Site[]): Set<Unit> {
  const needed = new Set(sites.flatMap(({ needs }) => [...needs.units]));
  const isListed = (unit: Unit): boolean => unit.kind === "statement" || !needed.has(unit);
  // A list of exports, which may pass an import on, is in no unit.
  const listed = outline.scopes.references.filter(({ node }) => !outline.unitAround(node));
  const roots = [
    ...outline.units.filter(isListed),
    ...sites.flatMap(({ needs }) => [...needs.setUp]),
    ...[...outline.exports.keys()].flatMap((name) => unitsOfExport(outline, name)),
    ...listed.flatMap(({ binding }) => outline.unitsOf(binding)),
  ];
  const live = reachedFrom(roots, outline, sites);
  return new Set([...needed].filter((unit) => !live.has(unit)));
}

export function sitesIn(range: Unit["node"], sites: readonly Site[]): Site[] {
  return sites.filter(({ place }) => contains(range, place.node));
}
