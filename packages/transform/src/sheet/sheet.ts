import type { Definitions } from "../definitions.ts";
import { excerpt } from "../error.ts";
import { readFlat } from "../flat.ts";
import { asDescriptor } from "../font-face.ts";
import { isAbsent, isInput } from "../input.ts";
import { checkFrame } from "../keyframes.ts";
import { parseSelectorList } from "../keys/selectors.ts";
import type { Lexicon } from "../lexicon.ts";
import { checkDepth, RepeatGuard } from "../limits.ts";
import { type At, fail, type Place } from "../place.ts";
import { notAnObject } from "../read/mistakes.ts";
import type { Reader } from "../read/reader.ts";
import { scan, trim } from "../text/scanner.ts";
import { rootBlock } from "../tree.ts";
import { Resolver } from "../values/resolver.ts";
import { bodyOf, checkedPrelude, isInnerAtRule } from "./at-rules.ts";
import { finish, nestedNode, type SheetNode } from "./nodes.ts";

/** Reads `globalCss([...])`, whose rules keep the order and the nesting that they were written in. */
export class SheetReader {
  readonly #reader: Reader;
  readonly #definitions: Definitions;
  readonly #lexicon: Lexicon | undefined;
  readonly #repeats = new RepeatGuard();
  #depth = 0;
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
      const root = rootBlock(parseSelectorList(key, at), key);
      this.#reader.readStyle(inner, root, at);
      new Resolver(root, this.#definitions.options(undefined)).resolveAll();
      return [nestedNode(root, trim(scan(key, at)).text)];
    });
  }

  #namedCondition(name: string, value: unknown, at: Place): SheetNode[] {
    this.#pastImports = true;
    const preludes = this.#lexicon!.conditions.get(name)!.map((key) =>
      key.type === "at-rule"
        ? `${key.kind} ${key.text}`.trimEnd()
        : fail(at, `\`${name}\` needs an element to apply to.`, "Put it in the style object of a selector."),
    );
    return preludes.reduceRight<SheetNode[]>(
      (children, prelude) => [{ prelude, declarations: [], children }],
      this.readRules(value, at),
    );
  }

  #atRule(key: string, value: unknown, at: Place): SheetNode[] {
    const name = /^@[\w-]*/.exec(key)![0];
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
        ? value.map((one, index) => this.#descriptors(head, one, { up: at, key: index }))
        : [this.#descriptors(head, value, at)];
    }
    const block = (condition: string, inner: unknown, innerAt: Place): SheetNode[] => {
      if (name === "@layer" && condition.includes(","))
        fail(innerAt, "a block belongs to one layer.", "Name only one.");
      const head = checkedPrelude(name, condition, innerAt);
      const children = body === "rules" ? this.readRules(inner, innerAt) : this.#frames(inner, innerAt);
      return [{ prelude: head, declarations: [], children }];
    };
    const isMap = prelude.trim() === "" && name !== "@starting-style";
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
    if (name === "@custom-media") this.#pastImports = true;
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
      return [{ prelude: key.trim(), declarations: finish(declarations), children: [] }];
    });
  }

  #descriptors(prelude: string, value: unknown, up: Place, outermost = true): SheetNode {
    if (!isInput(value)) notAnObject(value, "an object of descriptors", up);
    const entries = Object.entries(value).filter(([, inner]) => !isAbsent(inner));
    const isRule = ([key]: [string, unknown]): boolean => outermost && isInnerAtRule(key);
    // These two hold ordinary properties, whose numbers are lengths.
    const lengths = /^@(?:page|position-try|top|bottom|left|right)\b/.test(prelude);
    const own = Object.fromEntries(entries.filter((entry) => !isRule(entry)));
    const options = this.#definitions.options(undefined);
    return {
      prelude,
      declarations: finish(
        readFlat(own, `\`${excerpt(prelude)}\``, options, up, lengths ? undefined : asDescriptor),
      ),
      children: entries
        .filter(isRule)
        .map(([key, inner]) => this.#descriptors(key, inner, { up, key }, false)),
    };
  }
}
