import { openEditor } from "@menthol/test-kit/editor";
import { afterAll, expect, test } from "vitest";
import { offeredAmong } from "../fixtures/completions.ts";

const editor = openEditor({}, "packages/css");
afterAll(() => editor.close());

const setup = `
import { recipe, slotRecipe, type RecipeVariants, type RuntimeFn, type StyleRule } from "@menthol/css";
import type { StyleRule as VanillaRule } from "@vanilla-extract/css";
import * as vanilla from "@vanilla-extract/recipes";
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare const shared: StyleRule, theirs: VanillaRule, other: string;
export const button = recipe({
  base: [other, { top: 1, _hover: { top: 2 } }],
  variants: { size: { sm: shared, lg: { padding: { Top: 1 } } }, quiet: { true: theirs }, level: { 1: {}, 2: [] } },
  compoundVariants: [{ variants: { size: ["sm", "lg"], quiet: false }, style: { top: 1 } }],
  defaultVariants: { size: "sm", level: 1 },
  responsive: { md: "(min-width: 768px)" },
});
export const field = slotRecipe({
  slots: ["root", "label"],
  base: { label: { "%root:hover &": { top: 1 } } },
  variants: { size: { sm: { root: { top: 1 } }, lg: {} } },
  compoundVariants: [{ variants: { size: "sm" }, style: { label: other } }],
});
`;

const VANILLA_OPTIONS = `{
  base: [other, { ":hover": { top: 1 } }],
  variants: { size: { sm: theirs, lg: other }, on: { true: {} }, level: { 1: [other], 2: {} }, byName },
  compoundVariants: [{ variants: { size: "sm", on: true }, style: other }],
  defaultVariants: { on: false },
}`;

const VALID = `
// Calls.
const names: string[] = [button(), button({ size: { base: "sm", md: "lg" }, quiet: false, level: undefined })];
const options: Parameters<typeof recipe>[0] = { base: { top: 1 } };
names.push(field({ size: "lg" }).label, field.slots.root.selector({ size: ["sm"] }), recipe({})());
names.push(button.classNames.variants.level[2], ...button.variants().filter((name) => name === "size"));

// The types that code written for @vanilla-extract/recipes relies on are the same.
declare const byName: Record<"a" | "b", VanillaRule>;
const ours = recipe(${VANILLA_OPTIONS}), original = vanilla.recipe(${VANILLA_OPTIONS});
const choices: Same<RecipeVariants<typeof ours>, NonNullable<vanilla.RecipeVariants<typeof original>>> = true;
const mixed: Same<RecipeVariants<typeof original>, NonNullable<vanilla.RecipeVariants<typeof original>>> = true;
const variantNames: Same<ReturnType<typeof ours.variants>, ReturnType<typeof original.variants>> = true;
const inPlace: typeof original = ours;
const annotated: RuntimeFn<{ on: { true: VanillaRule } }> = recipe({ variants: { on: { true: {} } } });
function props<Recipe extends RuntimeFn<Record<string, Record<string, VanillaRule>>>>(r: Recipe, p: RecipeVariants<Recipe>) {}
props(ours, { size: "lg" });

// Styles at the top, toggles and props.
const box = recipe({
  color: "teal", _hover: { top: 1 }, "&:focus": { top: 2 }, $gap: 1,
  toggles: { round: { borderRadius: 99 } },
  props: ["opacity", { size: { base: 16, targets: ["width", "height"] } }],
  compoundVariants: [{ variants: { round: true }, style: { top: 3 } }],
});
const toggles: Same<RecipeVariants<typeof box>, { round?: boolean | undefined }> = true;
const propNames: Same<ReturnType<typeof box.propNames>, ("opacity" | "size")[]> = true;
const style: Record<string, string> = box.props({ opacity: 0.5, size: "1em" });
const card = slotRecipe({ slots: ["root", "bar"], root: { top: 1 }, toggles: { on: { bar: { top: 1 } } }, props: { bar: ["width"] } });
card.slots.bar.props({ width: card({ on: true }).bar });

// A function that wraps recipe() may be generic.
type Groups = Record<string, Record<string, import("@menthol/css").ComplexStyleRule | string>>;
type Flag<Key> = Key extends "true" | "false" ? boolean : Key;
type Picks<G extends Groups> = { [Name in keyof G]?: Flag<keyof G[Name]> };
export function named<G extends Groups>(variants: G, when: Picks<G>): (picks: Picks<G>) => string {
  return recipe({ variants, defaultVariants: when, compoundVariants: [{ variants: when, style: { top: 1 } }] });
}
`;

const MISTAKES = [
  [`recipe({ top: 1,`, `colr: "red"`, `})`],
  [`recipe({ toggles: { on: {`, `colr: "red"`, `} } })`],
  [`recipe({ props: [`, `"widht"`, `] })`],
  [`recipe({ props: ["width"] }).props({`, `height: 1`, `})`],
  [`button`, `.props`, ``],
  [`button({`, `size: "xl"`, `})`],
  [`button({`, `sise: "sm"`, `})`],
  [`button({ size: {`, `xl: "sm"`, `} })`],
  [`button.selector({`, `size: { md: "sm" }`, `})`],
  [`field({`, `size: { base: "sm" }`, `})`],
  [`field()`, `.icon`, ``],
  [`recipe({ base: {`, `colr: "red"`, `} })`],
  [`recipe({ variants: { size: { sm: { top: 1,`, `colr: "red"`, `} } } })`],
  [`recipe({ variants: { size: { sm: { _hover: {`, `position: "absolut"`, `} } } } })`],
  [`recipe({ variants: { size: { sm: {} } }, defaultVariants: {`, `size: "lg"`, `} })`],
  [
    `recipe({ variants: { size: { sm: {} } }, compoundVariants: [{ style: {}, variants: {`,
    `tone: "a"`,
    `} }] })`,
  ],
  [`slotRecipe({ slots: ["root"], base: {`, `rot: {}`, `} })`],
  [`slotRecipe({ slots: ["root"], variants: { size: { sm: {`, `rot: {}`, `} } } })`],
  [`slotRecipe({ slots: ["root"], variants: { size: { sm: { root: {`, `colr: "red"`, `} } } } })`],
];

test("valid code passes, and each mistake is refused on its line", () => {
  const code = setup + VALID + MISTAKES.map((lines) => lines.join("\n")).join(";\n");
  expect(editor.problems(code).map(({ line }) => line)).toEqual(MISTAKES.map(([, line]) => line));
});

const OFFERS = [
  [`button({ size: { md: "‸" } })`, ["sm", "lg"]],
  [`recipe({ variants: { size: { sm: { ‸ } } } })`, ["color", "_hover"]],
  [`recipe({ variants: { size: { sm: {} } }, defaultVariants: { size: "‸" } })`, ["sm"]],
  [`slotRecipe({ slots: ["root", "icon"], variants: { size: { sm: { ‸ } } } })`, ["root", "icon"]],
];
const statements = OFFERS.map(([code]) => code);
const offeredAt = (code) => offeredAmong(editor, setup, statements, code);

test.each(OFFERS)("%s offers %j", (code, names) => {
  expect(offeredAt(code)).toEqual(expect.arrayContaining(names));
});
