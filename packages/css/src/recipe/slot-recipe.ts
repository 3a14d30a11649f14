import type { ComplexStyleRule } from "@menthol/transform";
import { describe, isInput, type Lexicon, readComposition } from "@menthol/transform/rules";
import { excerpt, fail } from "@menthol/transform/syntax";
import { entriesOf, type Written } from "../entries.ts";
import { currentFile } from "../file-scope.ts";
import { createSlotRecipe } from "../runtime/create-recipe.ts";
import type { SlotRuntimeFn, VariantShape } from "../runtime/types.ts";
import { nameClasses, serializable } from "./classes.ts";
import { writeCopies } from "./copies.ts";
import { failUnknown, readOutline } from "./options.ts";
import type { SlotRecipe } from "./types.ts";

function readSlots(slots: unknown): string[] {
  const up = { up: undefined, key: "slots" };
  const fix = 'List the names of the parts, as in `slots: ["root", "icon"]`.';
  if (!Array.isArray(slots) || slots.length === 0) fail(up, "a slot recipe needs at least one slot.", fix);
  return slots.map((slot: unknown, key) => {
    if (typeof slot !== "string") fail({ up, key }, `${describe(slot)} cannot name a slot.`, fix);
    if (slots.indexOf(slot) < key) fail({ up, key }, `\`${excerpt(slot)}\` is listed twice.`, "Remove one.");
    return slot;
  });
}

function styleOfSlot({ value, at }: Written, slot: string, slots: readonly string[]): Written {
  const entries = entriesOf(value, "a style for each slot", at);
  for (const [name, entry] of entries)
    if (!slots.includes(name)) failUnknown(name, "a slot of this recipe", slots, entry.at);
  return entries.find(([name]) => name === slot)?.[1] ?? { value: undefined, at };
}

export function makeSlotRecipe(
  options: unknown,
  debugId: string | undefined,
  lexicon?: Lexicon,
): SlotRuntimeFn<string, VariantShape, string> {
  const file = currentFile("slotRecipe");
  const listed: unknown[] = isInput(options) && Array.isArray(options.slots) ? options.slots : [];
  const outline = readOutline(options, lexicon, (key) => key !== "slots" && listed.includes(key));
  const slots = readSlots(isInput(options) && options.slots);
  const elements = slots.map((slot) =>
    nameClasses(
      outline,
      (styles) => styleOfSlot(styles, slot, slots),
      () =>
        readComposition((Object.hasOwn(outline.top, slot) && outline.top[slot]) || [], {
          up: undefined,
          key: slot,
        }),
      debugId ? `${debugId}_${slot}` : slot,
      file,
      lexicon,
    ),
  );

  const references = Object.fromEntries(slots.map((slot, i) => [slot, elements[i]!.selector]));
  const originals = elements.flatMap((element) => element.write(references));
  if (outline.ranges) writeCopies(originals, outline.ranges, file);
  const recipes = Object.fromEntries(slots.map((slot, i) => [slot, elements[i]!.finish()]));
  return serializable(createSlotRecipe(recipes), "createSlotRecipe", [recipes]);
}

/**
 * Styles a component of several parts, and returns a function from choices to the class names of each.
 * In a selector, `%name` is the class of that slot.
 *
 * @param debugId A readable part for the class names in development. The plugins infer it.
 * @example
 * export const field = slotRecipe({
 *   slots: ["root", "label"],
 *   base: { root: { display: "grid" }, label: { "%root:focus-within &": { color: "teal" } } },
 *   variants: { size: { lg: { root: { gap: 8 }, label: { fontSize: 18 } } } },
 * });
 * const { root, label } = field({ size: "lg" });
 */
export const slotRecipe: SlotRecipe<ComplexStyleRule> = (options, debugId) =>
  makeSlotRecipe(options, debugId) as never;
