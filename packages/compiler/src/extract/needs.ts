import type { ESTree } from "rolldown/utils";
import { walk } from "../load/walk.ts";
import { chainOf } from "./chains.ts";
import { changesOf } from "./changes.ts";
import { FRAMEWORK, STYLED_ENTRY } from "./frameworks.ts";
import type { Outline, Unit } from "./outline.ts";
import {
  callOf,
  contains,
  isEager,
  isFunction,
  isWritten,
  memberName,
  type Range,
  unwrapped,
  withMembers,
  wrapped,
} from "./places.ts";
import type { Binding, Place, Reference } from "./scopes.ts";

/** Why some code cannot run at build time. */
export interface Obstacle {
  readonly node: Range;
  /** A sentence without its full stop. */
  readonly cause: string;
  readonly fix?: string;
}

/** What some code needs in order to run at build time. */
export interface Needs {
  readonly units: Set<Unit>;
  /** Those of the units that fill in a constant, which the app may read too. */
  readonly setUp: Set<Unit>;
  /** The constants of the functions around it. */
  readonly locals: Set<Binding>;
  /** In the app it would run after the module has, when state may have changed. */
  readonly isLate: boolean;
  obstacle?: Obstacle | undefined;
}

const words = (list: string): Set<string> => new Set(list.split(" "));
const BROWSER = words(
  "window document navigator location history screen localStorage sessionStorage matchMedia getComputedStyle " +
    "innerWidth innerHeight devicePixelRatio scrollX scrollY self CSS",
);
const ACTIVE = /^(?:Call|New|Await|Yield|Import|TaggedTemplate|Assignment|Update)Expression$|^Class|^Meta/;
const CLOCKS = words("Date performance crypto");

/** Works out what pieces of a module need. `styles` are the ranges of its style calls. */
export class NeedFinder {
  readonly #outline: Outline;
  readonly #styles: readonly Range[];
  readonly #changes = new Map<Binding, Reference[]>();

  constructor(outline: Outline, styles: readonly Range[]) {
    this.#outline = outline;
    this.#styles = styles;
  }

  of(place: Place): Needs {
    const needs: Needs = { units: new Set(), setUp: new Set(), locals: new Set(), isLate: !isEager(place) };
    needs.obstacle = this.#read(place.node, needs, needs.isLate);
    // The set grows meanwhile.
    for (const { node, kind } of needs.units)
      if (kind !== "import") needs.obstacle ??= this.#read(node, needs, false);
    return needs;
  }

  /** `isLifted`: in the app it would run again and again, and might give another value each time. */
  #read(range: Range, needs: Needs, isLifted: boolean): Obstacle | undefined {
    for (const reference of this.#outline.referencesIn(range)) {
      const { binding, name, node } = reference;
      if (binding && contains(range, binding.places[0]!.node) && binding.scope !== this.#outline.program)
        continue;
      const cause = varies(reference, isLifted) ?? this.#add(reference, needs, isLifted);
      if (cause) return typeof cause === "string" ? { node, cause: `\`${name}\` ${cause}` } : cause;
    }
    return undefined;
  }

  /** Adds what a name stands for to `needs`, or says why that cannot run at build time. */
  #add(reference: Reference, needs: Needs, isLifted: boolean): string | Obstacle | undefined {
    const { binding, name } = reference;
    if (!binding) {
      const global = name === "globalThis" ? memberName(wrapped(reference).up!.node) : name;
      return BROWSER.has(global!) ? "is known only in a browser" : undefined;
    }
    if (binding.scope !== this.#outline.program) return this.#addLocal(binding, needs, isLifted);
    return this.#ofFramework(reference, needs) ?? this.#addTopLevel(binding, needs);
  }

  /** For a constant that holds what a framework has made, such as a signal. */
  #ofFramework({ binding, name, node }: Reference, { isLate }: Needs): Obstacle | undefined {
    const declarator = binding!.places[0]!.node;
    const init = declarator.type === "VariableDeclarator" && declarator.init && unwrapped(declarator.init);
    const from = (init && init.type === "CallExpression" && chainOf(init, this.#outline)?.specifier) || "";
    if (isLate && FRAMEWORK.test(from)) return { node, cause: `\`${name}\` holds state of the app` };
    if (!STYLED_ENTRY.test(from)) return undefined;
    return {
      node,
      cause: `\`${name}\` is a component, which a style cannot refer to`,
      fix: "Make its class with css() or recipe(), give that to styled(), and refer to it here.",
    };
  }

  #addTopLevel(binding: Binding, needs: Needs): string | undefined {
    const units = this.#outline.unitsOf(binding);
    if (isReassigned(binding) || units.some(({ kind }) => kind === "statement"))
      return "is a variable that is assigned again";
    for (const unit of units) needs.units.add(unit);
    for (const change of this.#changesOf(binding)) {
      const unit = this.#outline.unitAround(change.node)!;
      const isSetUp = isEager(change) && !this.#styles.some((style) => contains(unit.node, style));
      const isCache =
        !isEager(change) &&
        needs.units.has(unit) &&
        binding.references.every(({ node }) => contains(unit.node, node));
      if (!isCache && !isSetUp) return "is changed while the app runs";
      needs.units.add(unit);
      if (isSetUp) needs.setUp.add(unit);
    }
    return undefined;
  }

  #addLocal(binding: Binding, needs: Needs, isLifted: boolean): string | Obstacle | undefined {
    if (binding.kind === "parameter") return "is a parameter";
    if (binding.kind === "context") return "belongs to one call of its function";
    if (needs.locals.has(binding)) return undefined;
    const { node, up } = binding.places[0]!;
    if (binding.kind === "variable" || up?.up?.node.type.startsWith("For")) return "is a variable";
    if (node.type !== "VariableDeclarator" && !isFunction(node)) return "is declared inside a function";
    if (this.#changesOf(binding).length > 0) return "is changed while the app runs";
    if (!this.isInert(node)) return "is worked out each time that its function runs";
    needs.locals.add(binding);
    return this.#read(node, needs, isLifted);
  }

  /** Whether evaluating it calls nothing but style functions. */
  isInert(root: ESTree.Node): boolean {
    return !this.#has(root, (node, ancestors) => ACTIVE.test(node.type) && !ancestors.some(isFunction));
  }

  hasFunction(root: ESTree.Node): boolean {
    return this.#has(root, isFunction);
  }

  /** Outside the style calls. */
  #has(root: ESTree.Node, test: (node: ESTree.Node, ancestors: readonly ESTree.Node[]) => boolean): boolean {
    if (this.#styles.includes(root.type === "VariableDeclarator" ? root.init! : root)) return false;
    let found = false;
    walk(root, (node, ancestors) => {
      found ||= test(node, ancestors) && !this.#styles.some((style) => contains(style, node));
    });
    return found;
  }

  #changesOf(binding: Binding): Reference[] {
    if (!this.#changes.has(binding)) this.#changes.set(binding, changesOf(binding, this.#outline));
    return this.#changes.get(binding)!;
  }
}

function isReassigned({ kind, places, references }: Binding): boolean {
  return (kind === "variable" && places.length > 1) || references.some(isWritten);
}

function varies(reference: Reference, isLifted: boolean): string | undefined {
  const { binding, name } = reference;
  const member = wrapped(reference).up!.node;
  if (!binding && ((isLifted && CLOCKS.has(name)) || (name === "Math" && memberName(member) === "random")))
    return "gives another value each time";
  if (!isLifted) return undefined;
  const called = withMembers(reference);
  const isHook =
    /^(?:use(?:[A-Z]|$)|getState$)/.test(memberName(unwrapped(called.node)) ?? name) && callOf(called);
  return isHook ? "reads the state of a component" : undefined;
}
