import type { Choice, RecipeData } from "./create-recipe.ts";

let said: Set<string> | undefined;

/** For development. An option with no class of its own is still known if a default or a compound names it. */
export function warnOfUnknown(
  name: string,
  option: Choice,
  [base, variants, defaults, compounds]: RecipeData,
): void {
  if (
    option === undefined ||
    option === null ||
    typeof option === "boolean" ||
    !Object.hasOwn(variants, name)
  )
    return;
  const options = Object.keys(variants[name]!);
  const named = [defaults[name], ...compounds.flatMap(([wanted]) => wanted[name])];
  if (options.includes(`${option}`) || named.includes(option)) return;
  const message = `[menthol] The recipe of \`${base.split(" ")[0]}\` has no option \`${option}\` for \`${name}\`. It has: ${options.join(", ")}.`;
  if (!(said ??= new Set()).has(message)) console.warn(message);
  said.add(message);
}
