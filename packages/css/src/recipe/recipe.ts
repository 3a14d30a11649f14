import type { ComplexStyleRule } from "@menthol/transform";
import { isStyleKey, type Lexicon } from "@menthol/transform/rules";
import { currentFile } from "../file-scope.ts";
import type { RuntimeFn, VariantShape } from "../runtime/types.ts";
import { nameClasses } from "./classes.ts";
import { writeCopies } from "./copies.ts";
import { readOutline } from "./options.ts";
import { topPart } from "./top-styles.ts";
import type { Recipe } from "./types.ts";

export function makeRecipe(
  options: unknown,
  debugId: string | undefined,
  lexicon?: Lexicon,
  isDefinition: boolean = false,
): RuntimeFn<VariantShape, string> {
  const file = currentFile("recipe");
  const outline = readOutline(options, lexicon, (key) => isStyleKey(key, lexicon), isDefinition);
  const classes = nameClasses(
    outline,
    (style) => style,
    (base) => ({ classes: [], parts: topPart(outline.top, base, lexicon, isDefinition) }),
    debugId,
    file,
    lexicon,
  );
  const originals = classes.write();
  if (outline.ranges) writeCopies(originals, outline.ranges, file);
  return classes.finish();
}

/**
 * Styles a component that has variants, and returns a function from choices to class names.
 *
 * @param debugId A readable part for the class names in development. The plugins infer it.
 * @example
 * export const button = recipe({
 *   base: { borderRadius: 4 },
 *   variants: { size: { sm: { padding: 4 }, lg: { padding: 12 } }, quiet: { true: { opacity: 0.7 } } },
 *   defaultVariants: { size: "sm" },
 * });
 * button({ size: "lg", quiet: true });
 */
export const recipe: Recipe<ComplexStyleRule> = (options, debugId, use?: unknown) => {
  // The compiler says so for the argument of `styled`, whose keys have no other purpose. It may be a class after all.
  const isDefinition = use === "definition";
  if (isDefinition && (typeof options === "string" || typeof options === "function")) return options as never;
  return makeRecipe(options, debugId, undefined, isDefinition) as never;
};
