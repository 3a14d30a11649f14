import { excerpt } from "../errors/error.ts";
import { describe, type Input, isAbsent, isInput } from "../model/input.ts";
import { type AtRule, type AtRuleMap, parseAtRule } from "../keys/at-rules.ts";
import { classifyKey, CONDITION, NESTED_NAME } from "../keys/classify.ts";
import { extendProperty, isKnownProperty, type Property, withMergeIfMeant } from "../keys/properties.ts";
import { parseSelectorKey, parseSelectorList, type SelectorKey, selectorKey } from "../keys/selectors.ts";
import type { Lexicon } from "../model/lexicon.ts";
import { checkDepth, RepeatGuard } from "../errors/limits.ts";
import { type At, fail, type Place } from "../errors/place.ts";
import type { Block, Origin } from "../model/tree.ts";
import { definitionKind } from "../values/inline.ts";
import { enter, type Surroundings } from "./enter.ts";
import { checkNamedCondition, needsElement, notACondition, notAnObject } from "./mistakes.ts";

/** The property whose value is being read, when conditions stand under one. */
interface Subject {
  readonly property: Property;
  readonly series: Place;
}

/** Tells the conditions of a util from an object that is its argument. */
function holdsConditions(value: unknown): boolean {
  if (!isInput(value)) return false;
  return Object.keys(value).some(
    (key) => key === "base" || key === "selectors" || NESTED_NAME.test(key) || CONDITION.test(key),
  );
}

/** Walks a style object once, and adds what it says to a tree of blocks. */
export class Reader {
  /** Which object of a composition is being read. */
  part = 0;
  /** Whether a `selectors` getter is called, or only noted in `metGetter`. */
  callsGetters = true;
  metGetter = false;
  metSelectorsBlock = false;
  /** Where the `globals` blocks stand. */
  readonly globals: Place[] = [];
  /** Names the kind of rule being read, if it is one that takes no conditions. */
  flat: string | undefined;

  readonly #surroundings: Surroundings;
  readonly #lexicon: Lexicon | undefined;
  /** The utils whose results are being read. In its own result, a util's name is the property. */
  #expanding: Set<string> | undefined;
  readonly #repeats = new RepeatGuard();
  #depth = -1;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
    this.#lexicon = surroundings.lexicon;
  }

  #open(value: unknown, expected: string, at: At): Input {
    if (!isInput(value)) notAnObject(value, expected, at);
    checkDepth(++this.#depth, at);
    this.#repeats.enter(value, at);
    return value;
  }

  #close(object: Input): void {
    this.#depth--;
    this.#repeats.leave(object);
  }

  #enter(parent: Block, key: SelectorKey | AtRule, origin: Origin, at: At): Block {
    const block = enter(parent, key, origin, this.part, this.#surroundings, at);
    const written = key.type === "selector" ? key.parts.length : 1;
    this.#repeats.budget.spend(Math.max(0, block.selectors.length - written), block.selector.length, at);
    return block;
  }

  #each(
    value: unknown,
    expected: string,
    up: At,
    visit: (key: string, value: unknown, at: Place) => void,
  ): void {
    const object = this.#open(value, expected, up);
    for (const key in object) {
      this.#repeats.countKey(up);
      const inner = object[key];
      if (!isAbsent(inner)) visit(key, inner, { up, key });
    }
    this.#close(object);
  }

  readStyle(value: unknown, block: Block, up: At, series?: Place): void {
    const style = this.#open(value, "a style object", up);
    let hasSelectors = false;
    for (const name in style) {
      this.#repeats.countKey(up);
      if (name === "selectors") {
        hasSelectors = true;
        continue;
      }
      const inner = style[name];
      if (isAbsent(inner)) continue;
      const at = { up, key: name };
      if (this.#lexicon && this.#readNamedCondition(name, inner, block, "style", at, undefined)) continue;
      const key = classifyKey(name, at);
      if (name === "globals" && isInput(inner) && !this.#lexicon?.utils.has(name)) {
        this.globals.push(at);
        this.#readGlobals(inner, block, at);
      } else if (key.type === "property") this.readProperty(key, inner, block, at, series);
      else if (key.type === "vars") this.#readVars(inner, block, at);
      else if (key.type === "base") {
        fail(
          at,
          "`base` only has a meaning under a property.",
          "Write these declarations beside their conditions.",
        );
      } else if (key.type !== "selectors") this.#readCondition(key, inner, block, "style", at, undefined);
    }
    if (hasSelectors) {
      if (this.callsGetters || !Object.getOwnPropertyDescriptor(style, "selectors")?.get) {
        this.#readSelectors(style.selectors, block, { up, key: "selectors" }, undefined);
      } else this.metGetter = true;
    }
    this.#close(style);
  }

  /** The keys are selectors, and at-rules around more of them. */
  readGlobalRules(value: unknown, block: Block, up: At): void {
    this.#each(value, "an object of selectors", up, (name, inner, at) => {
      if (this.#lexicon?.conditions.has(name))
        this.#readNamedCondition(name, inner, block, "style", at, undefined);
      else if (name.startsWith("@"))
        this.#readCondition(
          classifyKey(name, at) as AtRule | AtRuleMap,
          inner,
          block,
          "style",
          at,
          undefined,
        );
      else if (isInput(inner))
        this.#readCondition(selectorKey(parseSelectorList(name, at)), inner, block, "style", at, undefined);
      else
        fail(
          at,
          `\`${excerpt(name)}\` stands outside any selector.`,
          "Put it in the style object of a selector.",
        );
    });
  }

  readProperty(key: Property, value: unknown, block: Block, at: Place, series: Place | undefined): void {
    const property = key.custom ? withMergeIfMeant(key, value) : key;
    if (this.#lexicon && this.#readUtil(property, value, block, at, series)) return;
    if (!isInput(value) || definitionKind(property, value)) {
      block.declarations.push({
        up: at.up,
        key: at.key,
        property,
        input: value,
        part: this.part,
        series,
        block,
        replaced: undefined,
        isReported: false,
        values: undefined,
        output: undefined,
      });
      return;
    }

    const subject = { property, series: series ?? at };
    this.#each(value, "conditions", at, (name, inner, innerAt) => {
      if (name === "base") this.readProperty(property, inner, block, innerAt, subject.series);
      else if (name === "selectors") return;
      else if (NESTED_NAME.test(name)) {
        this.readProperty(extendProperty(property, name, innerAt), inner, block, innerAt, series);
      } else if (CONDITION.test(name)) {
        if (this.#lexicon && this.#readNamedCondition(name, inner, block, "property", innerAt, subject))
          return;
        const condition = classifyKey(name, innerAt) as SelectorKey | AtRule | AtRuleMap;
        this.#readCondition(condition, inner, block, "property", innerAt, subject);
      } else notACondition(property, innerAt);
    });
    if ("selectors" in value)
      this.#readSelectors(value.selectors, block, { up: at, key: "selectors" }, subject);
  }

  /** Reads what a util makes of its value. False if this is no util, or its conditions come first. */
  #readUtil(property: Property, value: unknown, block: Block, at: Place, series: Place | undefined): boolean {
    const { name, separator } = property;
    const util = this.#lexicon!.utils.get(name);
    if (!util || this.#expanding?.has(name)) return false;
    if (separator) {
      if (isKnownProperty(name)) return false;
      fail(at, `the util \`${name}\` cannot be merged.`, "Remove the last character of the key.");
    }
    if (holdsConditions(value)) return false;
    const style = util(value);
    if (isAbsent(style)) return true;
    if (!isInput(style))
      fail(at, `the util \`${name}\` returned ${describe(style)}.`, "Return a style object.");
    (this.#expanding ??= new Set()).add(name);
    this.readStyle(style, block, at, series);
    this.#expanding.delete(name);
    return true;
  }

  /** Reads a condition that the project has named. False if `name` is none. */
  #readNamedCondition(
    name: string,
    value: unknown,
    parent: Block,
    origin: Origin,
    at: Place,
    subject: Subject | undefined,
  ): boolean {
    const { conditions } = this.#lexicon!;
    const keys = conditions.get(name);
    if (!keys) {
      checkNamedCondition(name, conditions, at);
      return false;
    }
    if (parent.selectors.length === 0 && keys.some(({ type }) => type === "selector")) {
      needsElement(name, at);
    }
    let block = parent;
    for (const key of keys.slice(0, -1)) block = this.#enter(block, key, origin, at);
    this.#readCondition(keys.at(-1)!, value, block, origin, at, subject);
    return true;
  }

  #readVars(value: unknown, block: Block, up: Place): void {
    this.#each(value, "an object of variables", up, (name, inner, at) => {
      const key = classifyKey(name, at);
      // vanilla-extract prints any key of `vars`, and so real properties work there.
      if (key.type !== "property" || !(key.custom || isKnownProperty(key.name))) {
        fail(
          at,
          `\`${excerpt(name)}\` is not a variable.`,
          "Write `$name`, `--name`, or the result of createVar().",
        );
      }
      this.readProperty(key, inner, block, at, undefined);
    });
  }

  #readSelectors(value: unknown, block: Block, up: Place, subject: Subject | undefined): void {
    if (isAbsent(value)) return;
    this.metSelectorsBlock = true;
    this.#each(value, "an object of selectors", up, (name, inner, at) => {
      if (name.startsWith("@"))
        fail(at, "`selectors` holds only selectors.", "Move the at-rule beside it, or into a selector.");
      this.#readCondition(parseSelectorKey(name, at), inner, block, "selectors", at, subject);
    });
  }

  /** The keys are selectors that may style any element, and at-rules. */
  #readGlobals(value: Input, block: Block, up: Place): void {
    this.#each(value, "an object of selectors", up, (name, inner, at) => {
      if (this.#lexicon && this.#readNamedCondition(name, inner, block, "globals", at, undefined)) return;
      if (!isInput(inner) && !CONDITION.test(name))
        fail(at, "`globals` holds only selectors.", 'Put the declaration under one, such as "& > svg".');
      const key = name.startsWith("@")
        ? (classifyKey(name, at) as AtRule | AtRuleMap)
        : parseSelectorKey(name, at);
      this.#readCondition(key, inner, block, "globals", at, undefined);
    });
  }

  #readCondition(
    key: SelectorKey | AtRule | AtRuleMap,
    value: unknown,
    parent: Block,
    origin: Origin,
    at: Place,
    subject: Subject | undefined,
  ): void {
    if (this.flat)
      fail(
        at,
        `${this.flat} cannot hold a selector or an at-rule.`,
        "Put the condition around the property that uses it.",
      );
    if (key.type === "at-rule-map") {
      this.#each(value, "an object of conditions", at, (prelude, inner, innerAt) => {
        this.#readCondition(parseAtRule(key.kind, prelude, innerAt), inner, parent, origin, innerAt, subject);
      });
      return;
    }
    const block = this.#enter(parent, key, origin, at);
    if (subject) this.readProperty(subject.property, value, block, at, subject.series);
    else if (block.selectors.length === 0) this.readGlobalRules(value, block, at);
    else this.readStyle(value, block, at);
  }
}
