import type { Rewritten } from "../results.ts";
import { planRewrite, rewriter } from "./app-module.ts";
import type { StyleCall } from "./calls.ts";
import type { Cut } from "./cut.ts";
import type { Obstacle } from "./needs.ts";
import type { Home } from "./origins.ts";
import { type Imported, importOf, type Outline, type Unit } from "./outline.ts";
import { contains, isEager } from "./places.ts";
import { isForTheApp, reachedFrom, unitsOfExport } from "./reach.ts";
import { Refusal } from "./refusal.ts";
import { sharedExports, standInModule } from "./shared.ts";
import { findSites, type Stuck } from "./sites.ts";
import { styleModule } from "./style-module.ts";

/** All that is decided about a component file from its text. It holds no syntax tree. */
export interface Plan {
  /** Why the app cannot have this file. */
  readonly refusal?: Refusal | undefined;
  readonly warning?: Refusal;
  /** It has styles at its top level, and so cannot run as it is. */
  readonly isEager: boolean;
  /** Missing if nothing in it runs at build time. */
  readonly styles?: PlannedStyles;
  /** The exports that only style files can call, each with the mistake that calling it in the app is. */
  readonly mixins: ReadonlyMap<string, Refusal>;
}

interface PlannedStyles {
  readonly cut: Cut;
  readonly hasMarkup: boolean;
  /** The exports of the style module that the app uses. */
  readonly names: readonly string[];
  /** `preamble` holds statements without comments, and `values` has an expression for each of the `names`. */
  rewrite(preamble: string, values: ReadonlyMap<string, string>): Rewritten;
  /** For other modules' styles, if the file `isEager`. */
  readonly standIn: string | undefined;
  /** All its sites are in functions that may be for style files alone. */
  readonly mayBeMixins: boolean;
}

const USE_PROPS =
  "For a value from the app, declare it in the `props` of a recipe and pass it there. For a choice, use `variants`.";

export async function planComponent(
  { file, text, label }: { file: string; text: string; label: string },
  outline: Outline,
  calls: readonly StyleCall[],
  homeOf: (imported: Imported) => Promise<Home>,
): Promise<Plan> {
  const found = findSites(outline, calls);
  const { sites, stuck } = found;
  const refuse = ({ node, cause, fix }: Obstacle): Refusal =>
    new Refusal(
      fix ? `${cause}.\n${fix}` : `${cause}, but styles are made at build time.\n${USE_PROPS}`,
      text,
      node.start,
    );
  const stuckIn = (units: Iterable<Unit>): Stuck | undefined =>
    stuck.find(({ place }) => [...units].some(({ node }) => contains(node, place.node)));

  const isInDoubt = stuck.length > 0 || sites.every(({ isLifted }) => isLifted);
  const plainly = isInDoubt ? outline.units.filter((unit) => isForTheApp(unit, outline)) : [];
  const forTheApp = reachedFrom(plainly, outline, sites);
  const eager = stuck.find(({ place }) => isEager(place));
  const refused = eager ?? stuckIn(plainly) ?? stuckIn(forTheApp);
  const mixins = new Map<string, Refusal>();
  for (const name of stuck.length > 0 ? outline.exports.keys() : []) {
    const inner = stuckIn(reachedFrom(unitsOfExport(outline, name), outline, sites));
    if (inner) mixins.set(name, refuse(inner.obstacle));
  }
  const plan = { isEager: eager !== undefined || sites.some(({ isLifted }) => !isLifted), mixins };
  if (refused || sites.length === 0) return { ...plan, refusal: refused && refuse(refused.obstacle) };

  const units = new Set(sites.flatMap(({ needs }) => [...needs.units]));
  const shared = plan.isEager ? sharedExports(outline, found, units) : [];
  const homes = new Map<Unit, Home>();
  for (const binding of outline.scopes.top.values()) {
    const [unit] = binding.kind === "import" ? outline.unitsOf(binding) : [];
    if (unit && units.has(unit)) homes.set(unit, await homeOf(importOf(binding)!));
  }
  const rewrite = planRewrite(text, outline, sites, homes);
  const styles = {
    cut: styleModule(text, outline, { sites, units, homes, shared }),
    hasMarkup: [...units, ...sites.map(({ place }) => place)].some(({ node }) => outline.hasMarkup(node)),
    names: rewrite.holes.map(({ name }) => name),
    rewrite: rewriter(file, text, rewrite),
    standIn: plan.isEager ? standInModule(outline, shared, label) : undefined,
    mayBeMixins: !plan.isEager && !sites.some(({ place }) => forTheApp.has(outline.unitAround(place.node)!)),
  };
  return { ...plan, styles };
}
