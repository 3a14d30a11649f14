// What a component file offers to the styles of other modules, which must not run the rest of it.
import { OWN_STYLES } from "../file-kinds.ts";
import { quotedName } from "../files/quoted-name.ts";
import { CONTEXT } from "../load/es-module.ts";
import type { Outline, Unit } from "./outline.ts";
import { contains, type Range } from "./places.ts";
import { isForTheApp, reachedFrom, unitsOfExport } from "./reach.ts";
import type { Site, Sites } from "./sites.ts";
import { sharedName } from "./style-module.ts";

/**
 * The exports that cost nothing to offer: classes, data and mixins that call nothing, and import nothing, beyond
 * what the file's own styles do. Adds what they need to `units`.
 */
export function sharedExports(outline: Outline, { sites, stuck, finder }: Sites, units: Set<Unit>): string[] {
  return [...outline.exports.keys()].filter((name) => {
    const declaring = unitsOfExport(outline, name);
    if (declaring.length === 0 || declaring.some((unit) => isForTheApp(unit, outline))) return false;
    const needs = declaring.map(({ node }) => finder.of({ node, up: undefined }));
    if (needs.some(({ obstacle }) => obstacle)) return false;
    const added = [...declaring, ...needs.flatMap((one) => [...one.units])].filter(
      (unit) => !units.has(unit),
    );
    const isMixin = [...reachedFrom(declaring, outline, sites)].some(({ node }) =>
      stuck.some(({ place }) => contains(node, place.node)),
    );
    const isData = ({ node }: Unit): boolean =>
      !finder.hasFunction(node) && !readsGlobal(node, outline, sites);
    const isHarmless = (unit: Unit): boolean =>
      unit.kind === "import"
        ? isMixin
        : !isForTheApp(unit, outline) && finder.isInert(unit.node) && (isMixin || isData(unit));
    if (!added.every(isHarmless)) return false;
    for (const unit of added) units.add(unit);
    return true;
  });
}

function readsGlobal(range: Range, outline: Outline, sites: readonly Site[]): boolean {
  return outline
    .referencesIn(range)
    .filter(({ binding, name }) => !binding && !["undefined", "NaN", "Infinity"].includes(name))
    .some(({ node }) => !sites.some(({ place }) => contains(place.node, node)));
}

/** The module that style files get in the component's place. */
export function standInModule(outline: Outline, shared: readonly string[], label: string): string {
  const statements = [...outline.exports].map(([name, what], index) => {
    const exported = quotedName(name);
    if (shared.includes(name))
      return `export { ${sharedName(shared.indexOf(name))} as ${exported} } from "${OWN_STYLES}";`;
    if ("specifier" in what) {
      const names =
        what.name === undefined ? `* as ${exported}` : `{ ${quotedName(what.name)} as ${exported} }`;
      return `export ${names} from ${JSON.stringify(what.specifier)};`;
    }
    const message =
      `\`${name}\` of ${label} exists only in the app, since that file has styles and does not run at build time.\n` +
      "Styles can use its classes and its plain data. Move anything else to a module of its own.";
    return `const _${index} = ${CONTEXT}.standIn(${JSON.stringify(message)});\nexport { _${index} as ${exported} };`;
  });
  const stars = outline.stars.map((specifier) => `export * from ${JSON.stringify(specifier)};`);
  return [...stars, `import "${OWN_STYLES}";`, ...statements].join("\n");
}
