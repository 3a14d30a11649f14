import { inspectFlat, inspectTree } from "../check/inspect-tree.ts";
import { currentInspector } from "../check/inspector.ts";
import type { Definitions } from "../rules/definitions.ts";
import { excerpt } from "../errors/error.ts";
import { readFlat } from "../rules/flat.ts";
import { asDescriptor } from "../rules/font-face.ts";
import { isAbsent, isInput } from "../model/input.ts";
import { checkFrame } from "../rules/keyframes.ts";
import { atRuleName } from "../keys/at-rules.ts";
import type { Property } from "../keys/properties.ts";
import { parseSelectorList } from "../keys/selectors.ts";
import type { Lexicon } from "../model/lexicon.ts";
import { checkDepth, RepeatGuard } from "../errors/limits.ts";
import { type At, fail, type Place } from "../errors/place.ts";
import { needsElement, notAnObject } from "../read/mistakes.ts";
import type { Reader } from "../read/reader.ts";
import { scan, trim } from "../text/scanner.ts";
import { rootBlock } from "../model/tree.ts";
import { Resolver } from "../values/resolver.ts";
import { bodyOf, checkedPrelude, isInnerAtRule } from "./at-rules.ts";
import { finish, nestedNode, type SheetNode } from "./nodes.ts";
import { asRegistration } from "./registration.ts";

const asItIs = (property: Property): Property => property;

/** Two at-rules hold ordinary properties, whose numbers are lengths. A function's result may be arithmetic. */
const ADAPTERS = new Map<string, (property: Property) => Property>([
  ["@page", asItIs],
  ["@position-try", asItIs],
  ["@function", (property) => ({ ...asDescriptor(property), slash: property.slash })],
]);

/** Reads `globalCss([...])`, whose rules keep the order and the nesting that they were written in. */
export class SheetReader {
  readonly #reader: Reader;
  readonly #definitions: Definitions;
  readonly #lexicon: Lexicon | undefined;
  readonly #repeats = new RepeatGuard();
  #depth = 0;
  /** The `@supports` conditions around what is being read. */
  #guard = "";
  /** Whether anything has been read that an `@import` may not follow. */
  #pastImports = false;

  constructor(reader: Reader, definitions: Definitions, lexicon?: Lexicon) {
    this.#lexicon = lexicon;
    this.#reader = reader;
    this.#definitions = definitions;
  }

  /** An array goes on where an object would have to repeat a key. */
  #entries(
    value: unknown,
    up: At,
    read: (key: string, value: unknown, at: Place) => SheetNode[],
  ): SheetNode[] {
    if (!Array.isArray(value) && !isInput(value))
      notAnObject(value, "an object of rules, or an array of such objects", up);
    checkDepth(++this.#depth, up);
    this.#repeats.enter(value, up);
    const nodes = Object.entries(value).flatMap(([key, inner]) => {
      if (isAbsent(inner)) return [];
      return Array.isArray(value)
        ? this.#entries(inner, { up, key: Number(key) }, read)
        : read(key, inner, { up, key });
    });
    this.#repeats.leave(value);
    this.#depth--;
    return nodes;
  }

  readRules(value: unknown, up: At): SheetNode[] {
    return this.#entries(value, up, (key, inner, at) => {
      if (key.startsWith("@")) return this.#atRule(key, inner, at);
      if (this.#lexicon?.conditions.has(key)) return this.#namedCondition(key, inner, at);
      if (!isInput(inner))
        fail(at, `\`${excerpt(key)}\` has no style object.`, "Put declarations in the object of a selector.");
      this.#pastImports = true;
      const root = { ...rootBlock(parseSelectorList(key, at), key), at };
      this.#reader.readStyle(inner, root, at);
      new Resolver(root, this.#definitions.options(undefined)).resolveAll();
      inspectTree(root, this.#guard);
      return [nestedNode(root, trim(scan(key, at)).text)];
    });
  }

  #namedCondition(name: string, value: unknown, at: Place): SheetNode[] {
    this.#pastImports = true;
    const preludes = this.#lexicon!.conditions.get(name)!.map((key) =>
      key.type === "at-rule" ? `${key.kind} ${key.text}`.trimEnd() : needsElement(name, at),
    );
    return preludes.reduceRight<SheetNode[]>(
      (children, prelude) => [{ prelude, declarations: [], children }],
      this.readRules(value, at),
    );
  }

  #atRule(key: string, value: unknown, at: Place): SheetNode[] {
    const name = atRuleName(key);
    const prelude = key.slice(name.length);
    const body = bodyOf(name, at);
    const texts: unknown[] = [value].flat();
    if (body === "none" || (key === "@layer" && texts.every((text) => typeof text === "string"))) {
      return texts.map((text) => this.#statement(name, prelude, text, at));
    }

    this.#pastImports = true;
    if (body === "descriptors") {
      const head = checkedPrelude(name, prelude, at);
      return Array.isArray(value)
        ? value.map((inner, index) => this.#descriptors(name, head, inner, { up: at, key: index }))
        : [this.#descriptors(name, head, value, at)];
    }
    const block = (condition: string, inner: unknown, innerAt: Place): SheetNode[] => {
      if (name === "@layer" && condition.includes(","))
        fail(innerAt, "a block belongs to one layer.", "Name only one.");
      const head = checkedPrelude(name, condition, innerAt);
      currentInspector()?.inspect({ type: "at-rule", name, prelude: head.slice(name.length), at: innerAt });
      const outerGuard = this.#guard;
      if (name === "@supports") this.#guard += head;
      const children = body === "rules" ? this.readRules(inner, innerAt) : this.#frames(inner, innerAt);
      this.#guard = outerGuard;
      return [{ prelude: head, declarations: [], children }];
    };
    const isMap = prelude.trim() === "" && name !== "@starting-style" && name !== "@else";
    return isMap ? this.#entries(value, at, block) : block(prelude, value, at);
  }

  #statement(name: string, prelude: string, text: unknown, at: Place): SheetNode {
    if (prelude !== "" || typeof text !== "string" || text.trim() === "") {
      fail(
        at,
        `\`${name}\` takes its text as the value.`,
        `Write \`"${name}": "..."\`, or an array of such texts.`,
      );
    }
    if (name.startsWith("@custom-")) this.#pastImports = true;
    else if (name !== "@layer" && this.#pastImports) {
      fail(
        at,
        `browsers ignore an \`${name}\` that follows a rule or stands inside one.`,
        "Move it to the top.",
      );
    }
    return { prelude: checkedPrelude(name, text, at), declarations: [] };
  }

  #frames(value: unknown, up: Place): SheetNode[] {
    return this.#entries(value, up, (key, frame, at) => {
      checkFrame(key, at);
      const declarations = readFlat(frame, "a keyframe", this.#definitions.options(undefined), at);
      inspectFlat(declarations, undefined, this.#guard);
      return [{ prelude: key.trim(), declarations: finish(declarations), children: [] }];
    });
  }

  /** `name` is that of the outermost at-rule. */
  #descriptors(name: string, prelude: string, value: unknown, up: Place, depth = 0): SheetNode {
    if (!isInput(value)) notAnObject(value, "an object of descriptors", up);
    checkDepth(depth, up);
    this.#repeats.enter(value, up);
    const given = name === "@property" ? asRegistration(value) : value;
    const entries = Object.entries(given).filter(([, inner]) => !isAbsent(inner));
    // A function's result may depend on conditions.
    const isRule = ([key]: [string, unknown]): boolean =>
      name === "@function" ? /^@(?:media|supports|container)\W/.test(key) : depth === 0 && isInnerAtRule(key);
    const descriptors = Object.fromEntries(entries.filter((entry) => !isRule(entry)));
    const options = this.#definitions.options(undefined);
    const declarations = readFlat(
      descriptors,
      `\`${excerpt(prelude)}\``,
      options,
      up,
      ADAPTERS.get(name) ?? asDescriptor,
    );
    const children = entries.filter(isRule).map(([key, inner]) => {
      const at = { up, key };
      const kind = atRuleName(key);
      const head = name === "@function" ? checkedPrelude(kind, key.slice(kind.length), at) : key;
      return this.#descriptors(name, head, inner, at, depth + 1);
    });
    this.#repeats.leave(value);
    const node = { prelude, declarations: finish(declarations), children };
    if (name !== "@property") inspectFlat(declarations, name, this.#guard);
    else
      currentInspector()?.inspect({
        type: "at-rule",
        name,
        prelude,
        descriptors: Object.fromEntries(node.declarations),
        at: up,
      });
    return node;
  }
}
