import { excerpt } from "../errors/error.ts";
import { type AtRule, parseAtRule } from "../keys/at-rules.ts";
import { nestSelectors } from "../keys/nest-selectors.ts";
import { scopeRoot } from "../keys/scope.ts";
import { parseSelectorKey, type SelectorKey, selectorKey } from "../keys/selectors.ts";
import { checkSuffixes, type Classes, targetClass } from "../keys/target.ts";
import { hasVariantReference, replaceVariants, type VariantMap } from "../keys/variants.ts";
import type { Lexicon } from "../model/lexicon.ts";
import { type At, fail, trailingSpaces } from "../errors/place.ts";
import { scan } from "../text/scanner.ts";
import { AMPERSAND, type Block, type Origin } from "../model/tree.ts";

/** What the conditions of a style are read against. */
export interface Surroundings {
  /** Missing in a global rule, whose selectors may style any element. */
  readonly classes: Classes | undefined;
  readonly variants: VariantMap;
  readonly keepUnknownVariants: boolean;
  readonly lexicon: Lexicon | undefined;
  /** In an atomic class: for each part, the first of those that count as one style with it. */
  readonly groups?: readonly number[] | undefined;
}

/** For any rule but a class. */
export function outsideClass(lexicon: Lexicon | undefined): Surroundings {
  return { classes: undefined, variants: {}, keepUnknownVariants: false, lexicon };
}

function withVariants(
  key: SelectorKey,
  { variants, keepUnknownVariants }: Surroundings,
  at: At,
): SelectorKey {
  if (!key.parts.some(hasVariantReference)) return key;
  const replace = (parts: SelectorKey["parts"]): SelectorKey["parts"] =>
    parts.map((part) => scan(replaceVariants(part, variants, keepUnknownVariants, at), at));
  return selectorKey(replace(key.parts), replace(key.written));
}

function checkSelector(
  key: SelectorKey,
  origin: Origin,
  onlyOwn: boolean,
  surroundings: Surroundings,
  at: At,
): SelectorKey {
  const { classes } = surroundings;
  const filled = withVariants(key, surroundings, at);
  if (onlyOwn) return targetClass(filled, key, origin === "selectors", classes!, at);
  if (classes && origin === "globals") for (const part of filled.parts) checkSuffixes(part, classes, at);
  const loose = key.parts.find((part) => !part.mask.includes("&"));
  if (!loose) return filled;
  const text = excerpt(loose.text);
  return fail(
    at,
    `the nested selector \`${text}\` has no \`&\`.`,
    `Say where the outer selector is, as in "& ${text}".`,
  );
}

interface Earlier {
  read: number;
  readonly blocks: Map<string, Block>;
}

const earlierBlocks = new WeakMap<Block, Earlier>();

function identify(condition: SelectorKey | AtRule, origin: Origin, at: At): string {
  const holder = origin === "globals" ? "globals " : "";
  if (condition.type === "at-rule") return `${holder}${condition.kind} ${condition.text}`;
  return origin === "selectors"
    ? `selectors ${condition.text}${trailingSpaces(at)}`
    : holder + condition.text;
}

/** In a composition, a block goes on where an earlier object's last block of that condition is. */
function earlierBlock(
  parent: Block,
  condition: SelectorKey | AtRule,
  origin: Origin,
  part: number,
  at: At,
): Block | undefined {
  const { children } = parent;
  if (children.length === 0) return undefined;
  let earlier = earlierBlocks.get(parent);
  if (!earlier) earlierBlocks.set(parent, (earlier = { read: 0, blocks: new Map() }));
  for (let child; (child = children[earlier.read]) && child.part < part; earlier.read++) {
    earlier.blocks.set(identify(child.condition!, child.origin, child.at), child);
  }
  return earlier.blocks.get(identify(condition, origin, at));
}

/** The block for a condition inside `parent`. */
export function enter(
  parent: Block,
  key: SelectorKey | AtRule,
  origin: Origin,
  part: number,
  surroundings: Surroundings,
  at: At,
): Block {
  let condition = key;
  let { selectors, selector } = parent;
  const inGlobals = surroundings.classes !== undefined && (parent.inGlobals || origin === "globals");
  const onlyOwn = surroundings.classes !== undefined && !inGlobals;
  if (key.type === "selector") {
    const outermost = selectors.length === 0;
    const checked = (condition =
      key.simple || outermost ? key : checkSelector(key, origin, onlyOwn, surroundings, at));
    const asItStands = outermost || selectors === AMPERSAND;
    selectors = asItStands ? checked.parts : nestSelectors(checked.parts, selectors, at);
    selector = asItStands ? checked.text : selectors.map(({ text }) => text).join(", ");
  } else if (key.kind === "@scope") {
    if (key.text.includes("%"))
      condition = parseAtRule(
        key.kind,
        replaceVariants(scan(key.text, at), surroundings.variants, false, at),
        at,
      );
    const root = selectors.length > 0 && scopeRoot(condition.text, onlyOwn, at);
    // A copy, so that a scope in a scope is seen to change the selector too.
    if (root) [selectors, selector] = [[...root], root[0]!.text];
  }

  const earlier =
    part > 0 && origin !== "property" ? earlierBlock(parent, condition, origin, part, at) : undefined;
  if (earlier && earlier.part >= (surroundings.groups?.[part] ?? 0)) return earlier;
  const block: Block = {
    parent,
    at,
    condition,
    origin,
    inGlobals,
    part,
    selectors,
    selector,
    declarations: [],
    children: [],
  };
  parent.children.push(block);
  return block;
}

/** The block in which a project's rules start. */
export function enterLayer(root: Block, surroundings: Surroundings): Block {
  const layer = surroundings.lexicon?.layer;
  return layer ? enter(root, layer, "style", 0, surroundings, undefined) : root;
}

export function enterSelector(parent: Block, selector: string, surroundings: Surroundings, at: At): Block {
  return enter(parent, parseSelectorKey(selector, at), "style", 0, surroundings, at);
}
