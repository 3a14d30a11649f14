// From the tokens that each choice of contexts gives, to one base and the modes that override it.
import { offer } from "@menthol/transform/rules";
import { excerpt, fail } from "@menthol/transform/syntax";
import type { Findings } from "../findings.ts";
import { expectObject } from "../options.ts";
import type { Part, Parts } from "./parts.ts";
import type { Choice, Modifier } from "./plan.ts";

/** By the JSON of the keys that lead to each. */
type Flat = Map<string, Part>;

function flatten(parts: Parts, keys: readonly string[] = [], flat: Flat = new Map()): Flat {
  for (const [key, part] of parts) {
    if (part instanceof Map) flatten(part, [...keys, key], flat);
    else flat.set(JSON.stringify([...keys, key]), part);
  }
  return flat;
}

function nest(flat: Flat): Parts {
  const root: Parts = new Map();
  for (const [path, part] of flat) {
    const keys = JSON.parse(path) as string[];
    const at = { up: undefined, key: keys.join("."), entry: part.entry };
    const clash = (): never =>
      fail(at, "one context has a token where another has a group.", "Give it the same shape in all.");
    const group = keys.slice(0, -1).reduce((outer, key) => {
      const inner = outer.get(key) ?? new Map();
      outer.set(key, inner);
      return inner instanceof Map ? inner : clash();
    }, root);
    if (group.has(keys.at(-1)!)) clash();
    group.set(keys.at(-1)!, part);
  }
  return root;
}

/** The `defaults` option, then the document, then a telling name, then the first. */
export function chooseDefaults(modifiers: readonly Modifier[], defaults: unknown = {}): Choice {
  const up = { up: undefined, key: "defaults" };
  expectObject(defaults, "a table of contexts", '{ size: "mobile" }', up);
  const names = modifiers.map(({ name }) => name);
  for (const [key, context] of Object.entries(defaults)) {
    const contexts = modifiers.find(({ name }) => name === key)?.contexts;
    if (!contexts) fail({ up, key }, "the tokens have no such modifier.", offer(key, names, "Remove it."));
    if (!contexts.includes(context as string))
      fail({ up, key }, "the modifier has no such context.", offer(String(context), contexts, "Name one."));
  }
  return new Map(
    modifiers.map((modifier) => {
      const { name, contexts, usual } = modifier;
      const chosen = Object.hasOwn(defaults, name) ? (defaults[name] as string) : usual;
      return [
        modifier,
        chosen ?? contexts.find((context) => /^(?:light|default)$/i.test(context)) ?? contexts[0]!,
      ];
    }),
  );
}

/** `theme` knows `light` and `dark` in lower case. A name that two modifiers have gains the modifier's. */
function modeName(context: string, modifier: Modifier, taken: ReadonlyMap<string, unknown>): string {
  const clean = (text: string): string => text.replace(/[^\p{L}\p{N}_ -]+/gu, "-").trim() || "-";
  const plain = /^(?:light|dark)$/i.test(context) ? context.toLowerCase() : clean(context);
  let name = plain;
  while (taken.has(name)) name = `${clean(modifier.name)}-${name}`;
  return name;
}

interface Variation {
  readonly modifier: Modifier;
  readonly context: string;
  readonly values: Flat;
}

/** Modes cannot express a token that depends on two modifiers at once, other than through its aliases. */
function checkPairs(
  variations: readonly Variation[],
  usual: Choice,
  resolve: (choice: Choice) => Flat,
  findings: Findings,
): void {
  const told = new Set<string>();
  const others = variations.filter(({ modifier, context }) => usual.get(modifier) !== context);
  others.forEach((later, index) => {
    for (const earlier of others.slice(0, index)) {
      const pair = `\`${excerpt(earlier.modifier.name)}\` and \`${excerpt(later.modifier.name)}\``;
      if (earlier.modifier === later.modifier || told.has(pair)) continue;
      const shared = [...later.values.keys()].filter((path) => earlier.values.has(path));
      if (shared.length === 0) continue;
      const both = resolve(
        new Map([...usual, [earlier.modifier, earlier.context], [later.modifier, later.context]]),
      );
      const path = shared.find((key) => both.get(key)?.css !== later.values.get(key)!.css);
      if (path === undefined) continue;
      told.add(pair);
      findings.warn(
        { up: undefined, key: (JSON.parse(path) as string[]).join("."), entry: both.get(path)?.entry },
        "token-ignored",
        `${pair} both change this token, and where \`${excerpt(earlier.context)}\` meets \`${excerpt(later.context)}\` it gets the value of the latter alone.`,
        "Let one modifier set it, and reach the other's part through an alias.",
      );
    }
  });
}

/**
 * Each context sets every token that its modifier varies, so that it also undoes another context around it.
 * A token that only some contexts have is unset in the base.
 */
export function toModes(
  usual: Choice,
  convert: (choice: Choice) => Parts,
  findings: Findings,
): { base: Parts; modes: Map<string, Parts> } {
  const resolve = (choice: Choice): Flat => flatten(convert(choice));
  const start = resolve(usual);
  const base = new Map(start);
  const variations: Variation[] = [];
  for (const [modifier, chosen] of usual) {
    const all = modifier.contexts.map((context) =>
      context === chosen ? start : resolve(new Map([...usual, [modifier, context]])),
    );
    const varied = new Map(
      all.flatMap((flat) => [...flat].filter(([path, { css }]) => start.get(path)?.css !== css)),
    );
    if (varied.size === 0) continue;
    for (const [path, part] of varied) if (!base.has(path)) base.set(path, { ...part, css: "initial" });
    modifier.contexts.forEach((context, index) => {
      const values = new Map(
        Array.from(varied.keys(), (path) => [path, all[index]!.get(path) ?? base.get(path)!]),
      );
      variations.push({ modifier, context, values });
    });
  }
  checkPairs(variations, usual, resolve, findings);

  const modes = new Map<string, Parts>();
  for (const { modifier, context, values } of variations) {
    const name = modeName(context, modifier, modes);
    // `light` brings the base back by itself.
    modes.set(name, nest(name === "light" && usual.get(modifier) === context ? new Map() : values));
  }
  return { base: nest(base), modes };
}
