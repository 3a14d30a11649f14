import { StyleError } from "@menthol/transform";
import type { CssBlock } from "./blocks.ts";
import type { ClassIndex } from "./class-index.ts";
import { Group } from "./conditions.ts";
import { type Declarations, readDeclarations, readDescriptors, type StyleObject } from "./declarations.ts";
import { escapeIdentifier } from "./escape.ts";
import { findMediaQueryProblem } from "./media-query.ts";
import type { Problem } from "./problem.ts";
import { findSelectorProblem, plainlyTargetsParent } from "./selector-target.ts";
import { SelectorResolver } from "./selector.ts";
import { Stylesheet } from "./stylesheet.ts";

/** Among at-rules of different kinds, the kind decides which comes first. */
const AT_RULES = ["@layer", "@scope", "@media", "@supports", "@container", "@starting-style"];
/** The order inside `selectors` and `@container`, where vanilla-extract has two of them swapped. */
const SUPPORTS_FIRST = ["@layer", "@scope", "@supports", "@media", "@container", "@starting-style"];
const PSEUDO = /^::?[a-z-]+$/;
const DEEPEST = 1000;
const NO_KEYS: readonly string[] = [];

function isNested(key: string): boolean {
  if (key[0] === "@") return AT_RULES.includes(key);
  return key[0] === ":" ? PSEUDO.test(key) : key === "selectors";
}

/** Reads the blocks of one module into a stylesheet. */
export class BlockReader {
  readonly sheet: Stylesheet = new Stylesheet();
  readonly selectors: SelectorResolver;
  readonly #classes: ClassIndex;
  readonly #keyPath: string[] = [];
  readonly #conditions: string[] = [];
  #block = 0;
  #blockConditions: Group | undefined;
  /** The selector of the block's class, unless the block is global. */
  #ownClass: string | undefined;

  constructor(classes: ClassIndex) {
    this.#classes = classes;
    this.selectors = new SelectorResolver(classes);
  }

  read(source: CssBlock, block: number): void {
    const { sheet } = this;
    this.#block = block;
    if (source.type === "layer") return sheet.declareLayer(NO_KEYS, `@layer ${source.name}`, block);
    const rule = this.#object(source.rule);
    switch (source.type) {
      case "fontFace":
        sheet.fontFaces.push({ selector: "@font-face", declarations: readDescriptors(rule), block });
        break;
      case "property":
        sheet.properties.push({
          selector: `@property ${source.name}`,
          declarations: readDescriptors(rule),
          block,
        });
        break;
      case "keyframes": {
        const frames = Object.keys(rule).map((selector) => {
          const declarations = readDeclarations(this.#enter(rule, selector));
          this.#keyPath.pop();
          return { selector, declarations, block };
        });
        sheet.keyframes.push({ name: source.name, frames, block });
        break;
      }
      default:
        this.#readStyleBlock(source.selector, source.type === "local", rule);
    }
  }

  #readStyleBlock(written: string, isLocal: boolean, rule: StyleObject): void {
    const selector = this.#classes.hasClass(written)
      ? `.${escapeIdentifier(written)}`
      : this.selectors.resolve(written, "&");
    this.#ownClass = isLocal ? selector : undefined;
    const keys = this.#readOwnRule(rule, selector, undefined);
    if (keys.length === 0) return;
    this.#readAtRules(rule, keys, selector, undefined, AT_RULES);
    this.#readSelectors(rule, keys, selector, undefined);
    if (this.#blockConditions) this.sheet.addConditions(this.#blockConditions);
    this.#blockConditions = undefined;
  }

  /** Adds the rule's declarations, and returns its other keys. */
  #readOwnRule(rule: StyleObject, selector: string, group: Group | undefined): readonly string[] {
    let keys: string[] | undefined;
    const declarations: Declarations = readDeclarations(rule, (key) => {
      if (!isNested(key)) return false;
      (keys ??= []).push(key);
      return true;
    });
    // Even when empty: it holds the place of later rules for this selector.
    (group ?? this.sheet).rules.push({ selector, declarations, block: this.#block });
    return keys ?? NO_KEYS;
  }

  #readSelectors(rule: StyleObject, keys: readonly string[], outer: string, group: Group | undefined): void {
    // As in native nesting, `&` stands for a whole list.
    const parent = outer !== this.#ownClass && outer.includes(",") ? `:is(${outer})` : outer;
    for (const key of keys) {
      if (key[0] !== ":") continue;
      const inner = this.#enter(rule, key);
      this.#refuseInGlobal(group);
      this.#readSelectorRule(inner, parent + key, group);
      this.#keyPath.pop();
    }
    if (!keys.includes("selectors")) return;
    const selectors = this.#enter(rule, "selectors");
    for (const key in selectors) {
      const inner = this.#enter(selectors, key);
      this.#refuseInGlobal(group);
      const selector = this.selectors.resolve(key, parent);
      if (this.#ownClass !== undefined && !plainlyTargetsParent(key)) {
        this.#check(findSelectorProblem(selector, this.#ownClass));
      }
      this.#readSelectorRule(inner, selector, group);
      this.#keyPath.pop();
    }
    this.#keyPath.pop();
  }

  #readSelectorRule(rule: StyleObject, selector: string, group: Group | undefined): void {
    const keys = this.#readOwnRule(rule, selector, group);
    if (keys.length === 0) return;
    this.#readAtRules(rule, keys, selector, group, SUPPORTS_FIRST);
    this.#readSelectors(rule, keys, selector, group);
  }

  #readAtRules(
    rule: StyleObject,
    keys: readonly string[],
    selector: string,
    group: Group | undefined,
    kinds: readonly string[],
  ): void {
    for (const kind of kinds) {
      if (!keys.includes(kind)) continue;
      const value = rule[kind];
      if (!value) continue;
      this.#keyPath.push(kind);
      const body = this.#object(value);
      const parent = group ?? (this.#blockConditions ??= new Group(this.#block));
      if (kind === "@starting-style") this.#readCondition(body, kind, selector, parent, AT_RULES);
      else this.#readQueries(body, kind, selector, parent);
      this.#keyPath.pop();
    }
  }

  #readQueries(queries: StyleObject, kind: string, selector: string, parent: Group): void {
    const order: string[] = [];
    for (const query in queries) {
      const rule = this.#enter(queries, query);
      const condition = `${kind} ${kind === "@scope" ? this.selectors.resolve(query, selector) : query}`;
      if (kind === "@media") this.#check(findMediaQueryProblem(query));
      if (kind === "@layer") this.sheet.declareLayer(this.#conditions, condition, this.#block);
      order.push(condition);
      this.#readCondition(
        rule,
        condition,
        selector,
        parent,
        kind === "@container" ? SUPPORTS_FIRST : AT_RULES,
      );
      this.#keyPath.pop();
    }
    parent.keepOrder(order);
  }

  #readCondition(
    rule: StyleObject,
    condition: string,
    selector: string,
    parent: Group,
    kinds: readonly string[],
  ): void {
    const group = parent.child(condition, this.#block);
    const keys = this.#readOwnRule(rule, selector, group);
    if (keys.length === 0) return;
    this.#conditions.push(condition);
    this.#readSelectors(rule, keys, selector, group);
    this.#readAtRules(rule, keys, selector, group, kinds);
    this.#conditions.pop();
  }

  #refuseInGlobal(group: Group | undefined): void {
    if (this.#ownClass !== undefined || group) return;
    this.#fail(
      "vanilla-extract's global styles cannot hold selectors of their own.",
      'Write the whole selector in another call, as in globalStyle("a:hover", { ... }), or use globalCss().',
    );
  }

  /** Steps into `key`. The caller pops the key path. */
  #enter(parent: StyleObject, key: string): StyleObject {
    const value = parent[key];
    this.#keyPath.push(key);
    return this.#object(value);
  }

  #object(value: unknown): StyleObject {
    if (!value) return {};
    if (this.#keyPath.length > DEEPEST) {
      this.#fail("this style is nested too deeply.", "Look for an object that contains itself.");
    }
    if (typeof value === "object" && !Array.isArray(value)) return value as StyleObject;
    return this.#fail(
      `expected an object, but this is ${Array.isArray(value) ? "an array" : `a ${typeof value}`}.`,
      'Write the styles as an object, such as { color: "teal" }.',
    );
  }

  #check(problem: Problem | undefined): void {
    if (problem) this.#fail(...problem);
  }

  #fail(reason: string, fix: string): never {
    throw new StyleError([...this.#keyPath], reason, fix);
  }
}
