export { assignInlineVars } from "./runtime/assign-inline-vars.ts";
export { createRecipe, createSlotRecipe } from "./runtime/create-recipe.ts";
export { type ClassValue, cx } from "./runtime/cx.ts";
export { withProps } from "./runtime/with-props.ts";
export type { RecipeVariants, RuntimeFn, SlotRuntimeFn, WithProps } from "./runtime/types.ts";
