import { type Composition, isAbsent, type Lexicon, readComposition } from "@menthol/transform/internal";
import { excerpt, fail } from "@menthol/transform/syntax";
import type { FileScope } from "@vanilla-extract/css";
import { markCompositionUsed } from "@vanilla-extract/css/adapter";
import { addFunctionSerializer } from "@vanilla-extract/css/functionSerializer";
import { nameClass, type NamedClass } from "../class.ts";
import type { Written } from "../entries.ts";
import { RUNTIME_PATH } from "../runtime-path.ts";
import { createRecipe, type RecipeData } from "../runtime/create-recipe.ts";
import type { RuntimeFn, VariantShape } from "../runtime/types.ts";
import { withProps } from "../runtime/with-props.ts";
import type { Original } from "./copies.ts";
import { checkChoices, type Outline, type Part } from "./options.ts";
import { readProps } from "./props.ts";
import { asOneElement } from "./results.ts";

/** The classes of one element: of a recipe, or of one slot. */
export interface ElementClasses {
  readonly recipe: RuntimeFn<VariantShape, string>;
  /** Writes their rules. `slots` are the classes that `%name` can stand for. */
  write(lexicon: Lexicon | undefined, slots?: Record<string, string>): Original[];
}

/** Lets a compiled style file make `fn` again, by calling the runtime's function `importName`. */
export function serializable<Fn extends object>(fn: Fn, importName: string, args: unknown[]): Fn {
  return addFunctionSerializer(fn, { importPath: RUNTIME_PATH, importName, args: args as never });
}

/** A class from elsewhere has its rules at every width, and they cannot be copied. */
function refuseComposed(classes: readonly string[], { at }: Written): void {
  const composed = classes.join(" ").trim();
  if (composed === "") return;
  fail(
    at,
    `in a responsive recipe, only \`base\` can compose a class such as \`${excerpt(composed)}\`: its rules would apply at every width.`,
    "Share the style object in place of its class.",
  );
}

/**
 * Names the classes as `@vanilla-extract/recipes` does, so that switching renames nothing.
 * `styleOf` picks this element's style from what was written, and `topOf` what stands beside the options.
 */
export function nameClasses(
  { base, props: listed, variants, defaults, compounds, ranges }: Outline,
  styleOf: (written: Written) => Written,
  topOf: (base: readonly Part[]) => Composition,
  debugId: string | undefined,
  file: FileScope,
): ElementClasses {
  const named: NamedClass[] = [];
  const compositionOf = ({ value, at }: Written): Composition =>
    readComposition(isAbsent(value) ? [] : value, at);
  const add = (written: Written, name: string | undefined, composition = compositionOf(written)): string => {
    if (ranges && named.length > 0) refuseComposed(composition.classes, written);
    const added = nameClass(composition, name, file);
    // `selector()` and `classNames` rely on it, even where it only composes others.
    markCompositionUsed(added.identifier);
    named.push(added);
    return added.classList;
  };
  const under = (name: string): string => (debugId ? `${debugId}_${name}` : name);

  const baseStyle = styleOf(base);
  const own = compositionOf(baseStyle);
  const top = topOf(own.parts);
  const parts = [...own.parts, ...top.parts];
  const props = readProps(styleOf(listed), parts, debugId);
  for (const name in props?.table)
    if (Object.hasOwn(variants, name))
      fail(listed.at, `\`${excerpt(name)}\` is a variant too.`, "Rename one of the two.");
  const baseClass = add(baseStyle, debugId, {
    classes: [...own.classes, ...top.classes],
    parts: [...parts, ...(props?.parts ?? [])],
  });
  const classes: RecipeData[1] = Object.fromEntries(
    Object.entries(variants).map(([name, options]) => [
      name,
      Object.fromEntries(
        Object.entries(options).map(([option, style]) => [
          option,
          add(styleOf(style), under(`${name}_${option}`)),
        ]),
      ),
    ]),
  );
  const compoundClasses = compounds.flatMap(({ wanted, style }, index): RecipeData[3] => {
    const written = styleOf(style);
    if (isAbsent(written.value)) return [];
    if (typeof written.value !== "string") return [[wanted, add(written, under(`compound_${index}`))]];
    if (ranges) refuseComposed([written.value], written);
    return [[wanted, written.value]];
  });

  const data: RecipeData = [baseClass, classes, defaults, compoundClasses];
  if (ranges) data.push(ranges.map(({ conditions }) => conditions));
  const composed = new Set(named.flatMap(({ classList }) => classList.split(" ").slice(1)));
  const unchecked = createRecipe(...data);
  const recipe = Object.assign((choices?: never) => asOneElement(unchecked(choices), composed), unchecked);
  recipe.selector = (choices) => {
    checkChoices(choices, classes, "selector", undefined);
    return unchecked.selector(choices);
  };
  serializable(recipe, "createRecipe", data);
  return {
    recipe: props ? serializable(withProps(recipe, props.table), "withProps", [recipe, props.table]) : recipe,
    write: (lexicon, slots) =>
      named.map((one, index) => ({
        identifier: one.identifier,
        ...one.write(lexicon, slots),
        isBase: index === 0,
      })),
  };
}
