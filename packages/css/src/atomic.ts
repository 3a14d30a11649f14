export { createResponsiveRecipe } from "./atomic/responsive-recipe.ts";
export { mergeAtoms } from "./atomic/install.ts";
