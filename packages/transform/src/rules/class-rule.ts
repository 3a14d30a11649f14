import { inspectTree } from "../check/inspect-tree.ts";
import { currentInspector, inspecting } from "../check/inspector.ts";
import type { TransformContext } from "./context.ts";
import { Definitions, type Register } from "./definitions.ts";
import { excerpt } from "../errors/error.ts";
import { isAbsent, isInput } from "../model/input.ts";
import { AT_RULE_KINDS, parseAtRule } from "../keys/at-rules.ts";
import { parseProperty, type Property } from "../keys/properties.ts";
import type { Classes } from "../keys/target.ts";
import { hasVariantReference } from "../keys/variants.ts";
import type { Lexicon } from "../model/lexicon.ts";
import { type At, fail } from "../errors/place.ts";
import { type Composition, letLaterPartsWin } from "../read/composition.ts";
import { enter, enterLayer, enterSelector, type Surroundings } from "../read/enter.ts";
import { Reader } from "../read/reader.ts";
import { AMPERSAND, type Block, rootBlock } from "../model/tree.ts";
import { type Outer, Resolver } from "../values/resolver.ts";
import type { Output } from "../write/declarations.ts";
import { defer } from "../write/defer.ts";
import { hoist } from "../write/hoist.ts";
import { mirror } from "../write/mirror.ts";
import { type GlobalRule, writeClass, writeFlat, writeGlobals } from "../write/rules.ts";

export interface ClassOptions extends Partial<TransformContext> {
  readonly classes: Classes;
  readonly register: Register;
  readonly lexicon?: Lexicon | undefined;
  /** Takes the rules of `globals`, in which `&` is still the class. Without it they are refused. */
  readonly takeGlobals?: (rules: GlobalRule[]) => void;
  /**
   * For an atomic class: takes an object for each part, or nothing for one that `continues` another. References
   * still reach across them. A style with a `selectors` getter cannot be taken apart, and is returned as ever.
   */
  readonly takeParts?: (rules: (Output | undefined)[]) => void;
}

const NO_VARIANTS = {};

function startBlock(
  root: Block,
  { parentAtRules, parentSelector }: ClassOptions,
  surroundings: Surroundings,
): Block {
  let block = enterLayer(root, surroundings);
  if (parentAtRules) {
    for (const kind of AT_RULE_KINDS) {
      const prelude = (parentAtRules as Record<string, string | undefined>)[kind];
      const at = { up: undefined, key: kind };
      if (prelude) block = enter(block, parseAtRule(kind, prelude, at), "style", 0, surroundings, at);
    }
  }
  return parentSelector
    ? enterSelector(block, parentSelector, surroundings, { up: undefined, key: parentSelector })
    : block;
}

function basedProperty(key: string): Property {
  const property = parseProperty(key, undefined);
  return (
    property ??
    fail(undefined, `the \`basedKey\` \`${excerpt(key)}\` is not a property.`, "Name a CSS property.")
  );
}

/** Outer values are a style of their own, read only when a reference needs one. */
function outerValues(
  values: TransformContext["propertyReference"],
  definitions: Definitions,
  surroundings: Surroundings,
): Outer {
  return {
    names: () => Object.keys(values),
    find(name, at) {
      if (!Object.hasOwn(values, name) || isAbsent(values[name])) return undefined;
      const block = rootBlock(AMPERSAND, "&");
      new Reader(surroundings).readStyle(values, block, at);
      const declaration = block.declarations.find(({ property }) => property.name === name);
      const texts =
        declaration &&
        new Resolver(block, definitions.options(undefined)).valuesOf(declaration).map(({ text }) => text);
      return texts?.length ? { texts, unit: declaration!.property.unit } : undefined;
    },
  };
}

function mergeOver(base: object, over: Output): Output {
  const merged: Output = { ...base };
  for (const [key, value] of Object.entries(over)) {
    const held = merged[key];
    merged[key] = isInput(held) && isInput(value) ? mergeOver(held, value) : value;
  }
  return merged;
}

function awaitsVariant(block: Block): boolean {
  return block.selectors.some(hasVariantReference);
}

/** Hands the rules that name an unknown variant to the caller, and writes the rest. */
function writeApart(root: Block, pending: Record<string, object>): Output {
  for (const { selector, rule } of writeFlat(hoist(root, true, awaitsVariant), "&").slice(1)) {
    if (selector !== "&") pending[selector] = mergeOver(pending[selector] ?? {}, rule);
  }
  return writeClass(hoist(root, false, (block) => !awaitsVariant(block)));
}

function refuseGlobals(at: At, cause: string): never {
  return fail(
    at,
    `\`globals\` makes rules of their own, but ${cause}.`,
    "Use it directly in css(), or use globalCss().",
  );
}

/** What some parts say. `start` is the block that all parts were read into. */
function onlyParts(block: Block, start: Block, accepts: (part: number) => boolean): Block {
  const children =
    block === start
      ? block.children.filter(({ part }) => accepts(part))
      : block.children.map((child) => onlyParts(child, start, accepts));
  return { ...block, declarations: block.declarations.filter(({ part }) => accepts(part)), children };
}

function writeTree(root: Block, reader: Reader): Output {
  if (reader.globals.length > 0) return writeClass(hoist(root, false, (block) => !block.inGlobals));
  return (reader.metSelectorsBlock && mirror(root)) || writeClass(hoist(root, false));
}

/** The vanilla-extract object for the style objects of one class. */
export function writeClassRule(parts: Composition["parts"], options: ClassOptions): Output {
  const { basedKey, propertyReference, variantReference, result, takeParts } = options;
  let first = 0;
  const surroundings: Surroundings = {
    groups: takeParts && parts.map(({ continues }, index) => (continues ? first : (first = index))),
    classes: options.classes,
    variants: options.variantMap ?? NO_VARIANTS,
    keepUnknownVariants: variantReference !== undefined,
    lexicon: options.lexicon,
  };
  const definitions = new Definitions(options.register, options.lexicon);
  const outer = propertyReference && outerValues(propertyReference, definitions, surroundings);

  const write = (reader: Reader, root: Block): Output => {
    const start = startBlock(root, options, surroundings);
    for (const { style, at } of parts) {
      if (basedKey)
        reader.readProperty(basedProperty(basedKey), style, start, { up: at, key: basedKey }, undefined);
      else reader.readStyle(style, start, at);
      reader.part++;
    }
    const groups = reader.callsGetters || reader.metGetter ? undefined : surroundings.groups;
    if (parts.length > 1) letLaterPartsWin(root, groups);
    new Resolver(root, definitions.options(outer)).resolveAll();
    inspectTree(root);
    if (groups) {
      const treeOf = (group: number): Block =>
        first === 0 ? root : onlyParts(root, start, (part) => groups[part] === group);
      takeParts!(
        groups.map((group, index) => (group === index ? writeTree(treeOf(group), reader) : undefined)),
      );
      return {};
    }
    const rule = variantReference ? writeApart(root, variantReference) : writeTree(root, reader);
    return result ? mergeOver(result, rule) : rule;
  };

  const reader = new Reader(surroundings);
  reader.callsGetters = false;
  const root = rootBlock(AMPERSAND, "&");
  const rule = write(reader, root);
  if (reader.globals.length > 0) {
    const take = options.takeGlobals ?? refuseGlobals(reader.globals[0], "transform() gives one object");
    take(writeGlobals(hoist(root, true, (block) => block.inGlobals)));
  }
  if (!reader.metGetter) return rule;
  definitions.close();
  const inspector = currentInspector();
  inspector?.keepPlace();
  return defer(rule, () => {
    const late = new Reader(surroundings);
    const finished = inspecting(inspector, () => write(late, rootBlock(AMPERSAND, "&")));
    if (late.globals.length > reader.globals.length)
      refuseGlobals(late.globals.at(-1), "a `selectors` getter is read after its file has run");
    return finished;
  });
}
