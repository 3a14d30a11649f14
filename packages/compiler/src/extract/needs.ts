import type { ESTree } from "rolldown/utils";
import { walk } from "../load/walk.ts";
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
  /** The constants of the functions around it. */
  readonly locals: Set<Binding>;
  obstacle?: Obstacle | undefined;
}

const words = (list: string): Set<string> => new Set(list.split(" "));
const BROWSER = words(
  "window document navigator location history screen localStorage sessionStorage matchMedia getComputedStyle " +
    "innerWidth innerHeight devicePixelRatio scrollX scrollY",
);
const ACTIVE = /^(?:Call|New|Await|Yield|Import|TaggedTemplate|Assignment|Update)Expression$|^Class|^Meta/;
const CLOCKS = words("Date performance crypto");
const MUTATORS = words("push pop shift unshift splice sort reverse fill copyWithin set add delete clear");
const OBJECT_MUTATORS = words("assign defineProperty defineProperties setPrototypeOf");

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
    const needs: Needs = { units: new Set(), locals: new Set() };
    needs.obstacle = this.#read(place.node, needs, !isEager(place));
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
      const cause =
        (isLifted ? varies(reference) : undefined) ??
        (!binding
          ? BROWSER.has(name) && "is known only in a browser"
          : binding.scope === this.#outline.program
            ? this.#addTopLevel(binding, needs)
            : this.#addLocal(binding, needs, isLifted));
      if (cause) return typeof cause === "string" ? { node, cause: `\`${name}\` ${cause}` } : cause;
    }
    return undefined;
  }

  #addTopLevel(binding: Binding, needs: Needs): string | undefined {
    const units = this.#outline.unitsOf(binding);
    if (isReassigned(binding) || units.some(({ kind }) => kind === "statement"))
      return "is a variable that is assigned again";
    for (const unit of units) needs.units.add(unit);
    for (const change of this.#changesOf(binding)) {
      const unit = this.#outline.unitAround(change.node)!;
      const isSetUp = isEager(change) && !this.#styles.some((style) => contains(unit.node, style));
      const isCache = !isEager(change) && binding.references.every(({ node }) => contains(unit.node, node));
      if (!isCache && !isSetUp) return "is changed while the app runs";
      needs.units.add(unit);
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

  /** The references by which the module changes what a variable holds. */
  #changesOf(binding: Binding): Reference[] {
    if (!this.#changes.has(binding)) {
      const { node } = binding.places[0]!;
      const init = node.type === "VariableDeclarator" && node.init && unwrapped(node.init).type;
      // The `add` of a `calc()` changes nothing.
      const isCollection =
        init === "ArrayExpression" || init === "ObjectExpression" || init === "NewExpression";
      this.#changes.set(
        binding,
        binding.references.filter((reference) => changes(reference, isCollection)),
      );
    }
    return this.#changes.get(binding)!;
  }
}

function isReassigned({ kind, places, references }: Binding): boolean {
  return (kind === "variable" && places.length > 1) || references.some(isWritten);
}

function changes(reference: Reference, isCollection: boolean): boolean {
  const member = withMembers(reference);
  if (isWritten(member)) return true;
  if (callOf(member)) return isCollection && MUTATORS.has(memberName(unwrapped(member.node))!);
  const call = member.up?.node;
  if (call?.type !== "CallExpression" || call.arguments[0] !== member.node) return false;
  const { callee } = call;
  const isOfObject =
    callee.type === "MemberExpression" && "name" in callee.object && callee.object.name === "Object";
  return isOfObject && OBJECT_MUTATORS.has(memberName(callee)!);
}

function varies(reference: Reference): string | undefined {
  const { binding, name } = reference;
  const member = wrapped(reference).up!.node;
  if (!binding && (CLOCKS.has(name) || (name === "Math" && memberName(member) === "random")))
    return "gives another value each time";
  const called = withMembers(reference);
  const isHook = /^use(?:[A-Z]|$)/.test(memberName(unwrapped(called.node)) ?? name) && callOf(called);
  return isHook ? "reads the state of a component" : undefined;
}
