import { describe, type Input, isAbsent, isInput } from "../model/input.ts";
import { checkDepth, RepeatGuard } from "../errors/limits.ts";
import { type At, fail, type Place } from "../errors/place.ts";
import { atRulesOf, type Block, type Declaration, orderedChildren } from "../model/tree.ts";
import { warnOfOverridden } from "./overridden.ts";

/** What `css()` was given, flattened. */
export interface Composition {
  readonly classes: string[];
  readonly parts: Part[];
}

interface Part {
  readonly style: Input;
  readonly at: At;
  /** How many of the classes were written ahead of it, if not all. */
  readonly classesBefore?: number;
  /** Among atomic styles, it counts as one with the part before it. */
  readonly continues?: boolean;
}

export function readComposition(input: unknown, root: At): Composition {
  if (isInput(input)) return { classes: [], parts: [{ style: input, at: root }] };
  const composition: Composition = { classes: [], parts: [] };
  const repeats = new RepeatGuard();
  const add = (entry: unknown, at: At, depth: number): void => {
    if (typeof entry === "string") composition.classes.push(entry);
    else if (isInput(entry))
      composition.parts.push({ style: entry, at, classesBefore: composition.classes.length });
    else if (Array.isArray(entry)) {
      checkDepth(depth, at);
      repeats.enter(entry, at);
      repeats.budget.spend(entry.length, 0, at);
      entry.forEach((inner, key) => isAbsent(inner) || add(inner, { up: at, key }, depth + 1));
      repeats.leave(entry);
    } else {
      const fix = "Pass a style object, or an array of style objects and class names.";
      fail(
        at,
        `${describe(entry)} is not a style.`,
        typeof entry === "function" ? `Call the function first. ${fix}` : fix,
      );
    }
  };
  add(input, root, 0);
  return composition;
}

interface Slot {
  /** Where it stands among all the declarations of the style. */
  readonly position: number;
  readonly block: Block;
  readonly index: number;
  /** Slots of one meaning may still be emitted far apart: that depends on how the conditions were written. */
  readonly form: string;
  holder: Declaration | undefined;
}

function slotsByMeaning(root: Block): [meaning: string, slot: Slot][] {
  const slots: [string, Slot][] = [];
  const visit = (block: Block, late: boolean): void => {
    if (block.declarations.length > 0) {
      const atRules = atRulesOf(block);
      const form = `${late} ${block.inGlobals} ${atRules}`;
      const conditions = `${block.selector}{${atRules.sort()}{`;
      block.declarations.forEach((holder, index) => {
        slots.push([
          conditions + holder.property.name,
          { position: slots.length, block, index, form, holder },
        ]);
      });
    }
    for (const child of orderedChildren(block)) visit(child, late || child.origin === "selectors");
  };
  visit(root, false);
  return slots;
}

/**
 * Where several objects set one property under the same conditions, leaves only the last one's value.
 * It takes the earlier value's place, as in vanilla-extract, unless that would reorder its own conditions.
 * With `groups`, which has a number for each part, it takes no place in another group.
 */
export function letLaterPartsWin(root: Block, groups?: readonly number[]): void {
  const slots = slotsByMeaning(root).sort(([, a], [, b]) => a.holder!.part - b.holder!.part);
  const held = new Map<string, Slot[]>();
  const reached = new Map<Place, number>();

  for (const [meaning, written] of slots) {
    const declaration = written.holder!;
    const { series } = declaration;
    let slot = written;
    let rivals = held.get(meaning) ?? [];
    const last = rivals.at(-1);
    if (last && last.holder!.part < declaration.part) {
      declaration.replaced = last.holder;
      for (const rival of rivals) rival.holder = undefined;
      rivals = [];
      const isNear = groups?.[declaration.replaced!.part] === groups?.[declaration.part];
      if (isNear && last.form === written.form && last.position > ((series && reached.get(series)) ?? -1)) {
        written.holder = undefined;
        slot = last;
        slot.holder = declaration;
        declaration.block = slot.block;
      }
    }
    // A base value is emitted ahead of all conditions, wherever it stands.
    if (series && slot.block.parent) reached.set(series, slot.position);
    rivals.push(slot);
    held.set(meaning, rivals);
  }

  for (const [, { block, index, holder }] of slots) block.declarations[index] = holder!;
  for (const block of new Set(slots.map(([, slot]) => slot.block)))
    block.declarations = block.declarations.filter(Boolean);
  if (!groups) warnOfOverridden(root);
}
