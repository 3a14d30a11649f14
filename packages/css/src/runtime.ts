export { assignInlineVars } from "./runtime/assign-inline-vars.ts";
export { createRecipe, createSlotRecipe } from "./runtime/create-recipe.ts";
export { type ClassValue, cx } from "./runtime/cx.ts";
export type { RecipeVariants, RuntimeFn, SlotRuntimeFn } from "./runtime/types.ts";
