import type { StyleCall } from "./calls.ts";
import { onlyStyles } from "./effects.ts";
import { NeedFinder, type Needs, type Obstacle } from "./needs.ts";
import type { Outline, Unit } from "./outline.ts";
import { callOf, contains, functionAround, isConditional, type Range, runnerOf, wrapped } from "./places.ts";
import type { Binding, Place } from "./scopes.ts";

/** Code that runs at build time, and that its value replaces in the app. */
export interface Site extends StyleCall {
  readonly needs: Needs;
  /** It stands in a function, and so runs after the module's top level. */
  readonly isLifted: boolean;
}

/** A call that has to stay where it is, and that only a style file could make. */
export interface Stuck {
  readonly place: Place;
  readonly obstacle: Obstacle;
}

export interface Sites {
  /** In the written order. None holds another. */
  readonly sites: readonly Site[];
  readonly stuck: readonly Stuck[];
  readonly finder: NeedFinder;
}

/**
 * Decides what runs at build time. A function with a call that cannot be lifted out is a mixin: it stays as it
 * is, and each call of it is a style call in its turn.
 */
export function findSites(outline: Outline, direct: readonly StyleCall[]): Sites {
  const calls = [...direct];
  const mixins = new Set<Binding>();
  for (;;) {
    const ranges = calls.map(({ place }) => place.node);
    const finder = new NeedFinder(outline, ranges);
    const all = outermost(outermost(calls).map((call) => widest(call, outline, finder, ranges)));
    const stuck = all.flatMap(({ place, needs: { obstacle } }) => (obstacle ? { place, obstacle } : []));
    const count = calls.length;
    const functions = stuck.flatMap(({ place }) => outermostFunction(place) ?? []);
    for (const place of functions) {
      const binding = bindingOfFunction(place, outline);
      if (!binding || mixins.has(binding) || outline.hasMarkup(place.node)) continue;
      const inner = calls.filter((call) => contains(place.node, call.place.node));
      // What `styled` makes belongs to the app.
      if (inner.some(({ recipeFrom }) => recipeFrom) || !onlyStyles(place.node, outline, ranges)) continue;
      mixins.add(binding);
      const isOnce = inner.some(({ effect }) => effect === "once");
      for (const reference of binding.references) {
        const call = callOf(reference) ?? runnerOf(reference);
        if (call) calls.push({ place: call, effect: isOnce ? "once" : "class" });
      }
    }
    if (calls.length > count) continue;
    const isInMixin = ({ place }: Site): boolean => functions.some(({ node }) => contains(node, place.node));
    return { sites: all.filter((site) => !site.needs.obstacle && !isInMixin(site)), stuck, finder };
  }
}

function outermost<Call extends StyleCall>(calls: readonly Call[]): Call[] {
  let end = 0;
  return calls
    .toSorted(({ place: { node: a } }, { place: { node: b } }) => a.start - b.start || b.end - a.end)
    .filter(({ place: { node } }) => node.start >= end && (end = node.end));
}

function outermostFunction(place: Place): Place | undefined {
  const around = functionAround(place);
  return around && (outermostFunction(around) ?? around);
}

function bindingOfFunction(place: Place, { scopes }: Outline): Binding | undefined {
  const owner = place.node.type === "FunctionDeclaration" ? place.node : wrapped(place).up!.node;
  const id = owner.type === "FunctionDeclaration" || owner.type === "VariableDeclarator" ? owner.id : null;
  const binding = id?.type === "Identifier" ? scopes.top.get(id.name) : undefined;
  return binding?.places[0]!.node === owner ? binding : undefined;
}

/** The call if that will do, or else the loop or the branch around it, as in `sizes.map((size) => css(…))`. */
function widest(call: StyleCall, outline: Outline, finder: NeedFinder, styles: readonly Range[]): Site {
  const { place } = call;
  const needs = finder.of(place);
  if (call.effect === "once") needs.obstacle ??= uncertainty(place, outline);
  const site = { ...call, needs, isLifted: needs.isLate };
  if (!needs.obstacle) return site;

  const around = functionAround(place);
  const unit = outline.unitAround(place.node)!;
  const wider = around ? runnerOf(around) : statementAround(place, unit);
  if (!wider || call.recipeFrom || outline.hasMarkup(wider.node)) return site;
  const statement = wrapped(wider).up!.node;
  if (!onlyStyles(statement.type === "ExpressionStatement" ? statement : wider.node, outline, styles))
    return site;
  const outer = widest({ place: wider, effect: call.effect }, outline, finder, styles);
  // The name that stands in the way of the whole tells more than the callback's parameter.
  return outer.needs.obstacle ? { ...site, needs: outer.needs } : outer;
}

/** A rule for the whole page applies always or never, and a new name is new once. */
function uncertainty(place: Place, outline: Outline): Obstacle | undefined {
  const around = functionAround(place);
  const isComponent =
    around && !runnerOf(around) && !functionAround(around) && outline.hasMarkup(around.node);
  if (!isConditional(place) && (!around || isComponent)) return undefined;
  return {
    node: place.node,
    cause: "Whether and how often this call runs is known only in the app",
    fix: "Move it to the top level of the file. For rules that come and go, switch a class.",
  };
}

function statementAround(place: Place, unit: Unit): Place | undefined {
  if (unit.kind !== "statement" || place.node === unit.node) return undefined;
  let { up } = place;
  while (up!.node !== unit.node) up = up!.up;
  return up;
}
