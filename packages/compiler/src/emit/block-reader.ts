import { type At, checkMediaQuery, fail, orderInside, type Place } from "@menthol/transform/syntax";
import type { CssBlock } from "./blocks.ts";
import type { ClassIndex } from "./class-index.ts";
import { Group } from "./conditions.ts";
import { checkNesting, readDeclarations, readDescriptors, type StyleObject } from "./declarations.ts";
import { escapeIdentifier } from "./escape.ts";
import { checkSelector } from "./selector-target.ts";
import { SelectorResolver } from "./selector.ts";
import { Stylesheet } from "./stylesheet.ts";

const AT_RULES: readonly string[] = orderInside(undefined);
const PSEUDO = /^::?[a-z-]+$/;

/** One style object, and what it applies to. */
interface Scope {
  readonly rule: StyleObject;
  readonly selector: string;
  /** The innermost condition. */
  readonly group: Group | undefined;
  readonly at: At;
  readonly depth: number;
}

function isNested(key: string): boolean {
  if (key[0] === "@") return AT_RULES.includes(key);
  return key[0] === ":" ? PSEUDO.test(key) : key === "selectors";
}

/** Nothing, as `condition && { ... }` can give, is an empty object. */
function asObject(value: unknown, at: At): StyleObject {
  if (!value) return {};
  if (typeof value === "object" && !Array.isArray(value)) return value as StyleObject;
  return fail(
    at,
    `expected an object, but this is ${Array.isArray(value) ? "an array" : `a ${typeof value}`}.`,
    'Write the styles as an object, such as { color: "teal" }.',
  );
}

function innerScope(
  outer: Scope,
  value: unknown,
  selector: string,
  group: Group | undefined,
  at: Place,
): Scope {
  checkNesting(outer.depth + 1, at);
  return { rule: asObject(value, at), selector, group, at, depth: outer.depth + 1 };
}

/** Reads the blocks of one module into a stylesheet. */
export class BlockReader {
  sheet: Stylesheet = new Stylesheet();
  readonly selectors: SelectorResolver;
  readonly #classes: ClassIndex;
  readonly #openConditions: string[] = [];
  #block = 0;
  #blockConditions: Group | undefined;
  /** The selector of the block's class, unless the block is global. */
  #ownClass: string | undefined;

  constructor(classes: ClassIndex) {
    this.#classes = classes;
    this.selectors = new SelectorResolver(classes);
  }

  read(source: Exclude<CssBlock, { type: "sheet" }>, block: number): void {
    const { sheet } = this;
    this.#block = block;
    if (source.type === "layer") return sheet.declareLayer([], `@layer ${source.name}`, block);
    if (source.type === "atoms")
      return source.layers.forEach((path) => sheet.declareLayer(path.slice(0, -1), path.at(-1)!, block));
    const rule = asObject(source.rule, undefined);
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
        const frames = Object.keys(rule).map((key) => {
          const at = { up: undefined, key };
          const declarations = readDeclarations(asObject(rule[key], at), at);
          return { selector: key, declarations, block };
        });
        sheet.keyframes.push({ name: source.name, frames, block });
        break;
      }
      default: {
        const selector = this.#classes.hasClass(source.selector)
          ? `.${escapeIdentifier(source.selector)}`
          : this.selectors.resolve(source.selector, "&", undefined);
        this.#readStyleBlock(selector, source.type === "local", rule);
      }
    }
  }

  /** `selector` is finished CSS. */
  readClass(selector: string, rule: object): void {
    this.#readStyleBlock(selector, true, rule as StyleObject);
  }

  #readStyleBlock(selector: string, isLocal: boolean, rule: StyleObject): void {
    this.#ownClass = isLocal ? selector : undefined;
    this.#readRule({ rule, selector, group: undefined, at: undefined, depth: 0 }, AT_RULES);
    if (this.#blockConditions) this.sheet.addConditions(this.#blockConditions);
    this.#blockConditions = undefined;
  }

  #readRule(scope: Scope, kinds: readonly string[]): void {
    const keys = this.#readOwnDeclarations(scope);
    if (!keys) return;
    this.#readAtRules(scope, keys, kinds);
    this.#readSelectors(scope, keys);
  }

  /** Unlike a rule, a condition has its selectors read before its at-rules. */
  #readCondition(scope: Scope, condition: string, kinds: readonly string[]): void {
    const keys = this.#readOwnDeclarations(scope);
    if (!keys) return;
    this.#openConditions.push(condition);
    this.#readSelectors(scope, keys);
    this.#readAtRules(scope, keys, kinds);
    this.#openConditions.pop();
  }

  /** Returns the rule's other keys, if it has any. */
  #readOwnDeclarations({ rule, selector, group, at }: Scope): string[] | undefined {
    let keys: string[] | undefined;
    const declarations = readDeclarations(rule, at, (key) => {
      if (!isNested(key)) return false;
      (keys ??= []).push(key);
      return true;
    });
    // Even when empty: it holds the place of later rules for this selector.
    (group ?? this.sheet).rules.push({ selector, declarations, block: this.#block });
    return keys;
  }

  #readSelectors(scope: Scope, keys: readonly string[]): void {
    const { rule, selector: outer, group } = scope;
    // As in native nesting, `&` stands for a whole list.
    const parent = outer !== this.#ownClass && outer.includes(",") ? `:is(${outer})` : outer;
    for (const key of keys) {
      if (key[0] !== ":") continue;
      const at = { up: scope.at, key };
      this.#refuseInGlobal(scope, at);
      this.#readRule(innerScope(scope, rule[key], parent + key, group, at), orderInside("selectors"));
    }
    if (!keys.includes("selectors")) return;
    const up = { up: scope.at, key: "selectors" };
    const selectors = asObject(rule.selectors, up);
    for (const key in selectors) {
      const at = { up, key };
      this.#refuseInGlobal(scope, at);
      const selector = this.selectors.resolve(key, parent, at);
      if (this.#ownClass !== undefined) checkSelector(selector, this.#ownClass, at);
      this.#readRule(innerScope(scope, selectors[key], selector, group, at), orderInside("selectors"));
    }
  }

  #readAtRules(scope: Scope, keys: readonly string[], kinds: readonly string[]): void {
    for (const kind of kinds) {
      const value = keys.includes(kind) && scope.rule[kind];
      if (!value) continue;
      const at = { up: scope.at, key: kind };
      const parent = scope.group ?? (this.#blockConditions ??= new Group(this.#block));
      if (kind === "@starting-style") {
        const group = parent.child(kind, this.#block);
        this.#readCondition(innerScope(scope, value, scope.selector, group, at), kind, AT_RULES);
      } else this.#readQueries(scope, kind, asObject(value, at), parent, at);
    }
  }

  #readQueries(scope: Scope, kind: string, queries: StyleObject, parent: Group, up: Place): void {
    const { selector } = scope;
    const kinds = orderInside(kind);
    const order: string[] = [];
    for (const key in queries) {
      const at = { up, key };
      const condition = `${kind} ${kind === "@scope" ? this.selectors.resolve(key, selector, at) : key}`;
      if (kind === "@media") checkMediaQuery(key, at);
      if (kind === "@layer") this.sheet.declareLayer(this.#openConditions, condition, this.#block);
      order.push(condition);
      const group = parent.child(condition, this.#block);
      this.#readCondition(innerScope(scope, queries[key], selector, group, at), condition, kinds);
    }
    parent.keepOrder(order);
  }

  /** Inside an at-rule vanilla-extract lets these pass, so styles that build there must build here. */
  #refuseInGlobal({ depth }: Scope, at: At): void {
    if (this.#ownClass !== undefined || depth > 0) return;
    fail(
      at,
      "vanilla-extract's global styles cannot hold selectors of their own.",
      'Write the whole selector in another call, as in globalStyle("a:hover", { ... }), or use globalCss().',
    );
  }
}
