import { type Composition, isAbsent, type Lexicon, readComposition } from "@menthol/transform/rules";
import { type At, excerpt, fail } from "@menthol/transform/syntax";
import type { FileScope } from "@vanilla-extract/css";
import { markCompositionUsed } from "@vanilla-extract/css/adapter";
import { addFunctionSerializer } from "@vanilla-extract/css/functionSerializer";
import { hasOrdinary } from "../atomic/class.ts";
import { finishAtoms } from "../atomic/recipe.ts";
import { createResponsiveRecipe } from "../atomic/responsive-recipe.ts";
import { nameClass, type NamedClass } from "../class.ts";
import type { Written } from "../entries.ts";
import { ATOMIC_PATH, RUNTIME_PATH } from "../runtime-path.ts";
import { createRecipe, type RecipeData } from "../runtime/create-recipe.ts";
import type { RuntimeFn, VariantShape } from "../runtime/types.ts";
import { withProps } from "../runtime/with-props.ts";
import type { Original } from "./copies.ts";
import { checkChoices, type Outline, type Part } from "./options.ts";
import { readProps } from "./props.ts";
import { asOneElement } from "./results.ts";

/** The classes of one element: of a recipe, or of one slot. */
export interface ElementClasses {
  /** That of the base. */
  readonly selector: string;
  /** Writes their rules. `slots` are the classes that `%name` can stand for. */
  write(slots?: Record<string, string>): Original[];
  /** Once they are written. */
  finish(): RuntimeFn<VariantShape, string>;
}

/** Lets a compiled style file make `fn` again, by calling the runtime's function `importName`. */
export function serializable<Fn extends object>(
  fn: Fn,
  importName: string,
  args: unknown[],
  importPath: string = RUNTIME_PATH,
): Fn {
  return addFunctionSerializer(fn, { importPath, importName, args: args as never });
}

function mapValues<From, To>(
  object: Readonly<Record<string, From>>,
  map: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
}

function concatenate(first: Composition, second: Composition): Composition {
  const { length } = first.classes;
  return {
    classes: [...first.classes, ...second.classes],
    parts: [
      ...first.parts.map((part) => ({ classesBefore: length, ...part })),
      ...second.parts.map((part) => ({ ...part, classesBefore: length + (part.classesBefore ?? 0) })),
    ],
  };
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
  lexicon: Lexicon | undefined,
): ElementClasses {
  const places = new Map<string, At>();
  let followsOrdinary = false;
  const named: NamedClass[] = [];
  const compositionOf = ({ value, at }: Written): Composition =>
    readComposition(isAbsent(value) ? [] : value, at);
  const add = (
    written: Written,
    name: string | undefined,
    composition = compositionOf(written),
  ): NamedClass => {
    if (ranges && named.length > 0) refuseComposed(composition.classes, written);
    const added = nameClass(composition, name, file, lexicon, { followsOrdinary });
    followsOrdinary ||= lexicon?.isAtomic === true && hasOrdinary(composition.classes);
    places.set(added.identifier, written.at);
    // `selector()` and `classNames` rely on it, even where it only composes others.
    markCompositionUsed(added.identifier);
    named.push(added);
    return added;
  };
  const under = (name: string): string => (debugId ? `${debugId}_${name}` : name);

  const baseStyle = styleOf(base);
  const ofBase = compositionOf(baseStyle);
  const { classes: baseClasses, parts } = concatenate(ofBase, topOf(ofBase.parts));
  const props = readProps(styleOf(listed), parts, debugId, lexicon);
  for (const name in props?.table)
    if (Object.hasOwn(variants, name))
      fail(listed.at, `\`${excerpt(name)}\` is a variant too.`, "Rename one of the two.");
  const baseClass = add(baseStyle, debugId, {
    classes: baseClasses,
    parts: [...parts, ...(props?.parts ?? []).map((part) => ({ ...part, continues: true }))],
  });
  const options = mapValues(variants, (styles, name) =>
    mapValues(styles, (style, option) => add(styleOf(style), under(`${name}_${option}`))),
  );
  const compoundClasses = compounds.flatMap(({ wanted, style }, index) => {
    const written = styleOf(style);
    if (isAbsent(written.value)) return [];
    if (typeof written.value !== "string")
      return [{ wanted, made: add(written, under(`compound_${index}`)) }];
    if (ranges) refuseComposed([written.value], written);
    return [{ wanted, made: { classList: written.value } }];
  });

  const finish = (): RuntimeFn<VariantShape, string> => {
    const classes = mapValues(options, (made) => mapValues(made, ({ classList }) => classList));
    const data: RecipeData = [
      baseClass.classList,
      classes,
      // The runtime lists the variants that have defaults first, and among atoms the order of the list decides.
      lexicon?.isAtomic ? { ...mapValues(variants, () => undefined), ...defaults } : defaults,
      compoundClasses.map(({ wanted, made }) => [wanted, made.classList]),
    ];
    if (ranges) data.push(ranges.map(({ conditions }) => conditions));
    const tag = lexicon?.isAtomic ? finishAtoms(data, places, ranges) : undefined;
    const composed = new Set(named.flatMap(({ classList }) => classList.split(" ").slice(1)));
    const unchecked = tag === undefined ? createRecipe(...data) : createResponsiveRecipe(tag, ...data);
    const recipe = Object.assign((choices?: never) => asOneElement(unchecked(choices), composed), unchecked);
    recipe.selector = (choices) => {
      checkChoices(choices, classes, "selector", undefined);
      return unchecked.selector(choices);
    };
    if (tag === undefined) serializable(recipe, "createRecipe", data);
    else serializable(recipe, "createResponsiveRecipe", [tag, ...data], ATOMIC_PATH);
    return props ? serializable(withProps(recipe, props.table), "withProps", [recipe, props.table]) : recipe;
  };
  return {
    selector: createRecipe(baseClass.identifier, {}, {}, []).selector(),
    write: (slots) =>
      named.map((made, index) => ({
        identifier: made.identifier,
        ...made.write(slots),
        isBase: index === 0,
      })),
    finish,
  };
}
