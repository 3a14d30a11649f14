import {
  type Composition,
  describe,
  type Input,
  isAbsent,
  isInput,
  type Lexicon,
  offer,
  warn,
} from "@menthol/transform/rules";
import { type At, excerpt, fail, nearest, type Place, slipForName } from "@menthol/transform/syntax";
import { entriesOf, type Written } from "../entries.ts";
import type { Choice } from "../runtime/create-recipe.ts";
import { type Range, readRanges } from "./ranges.ts";

export type Part = Composition["parts"][number];

type Variants = Record<string, Record<string, Written>>;

/** The options of `recipe` or `slotRecipe`, checked as far as the two agree. */
export interface Outline {
  readonly base: Written;
  /** The keys beside the options that are styles, or in a slot recipe the styles of slots. */
  readonly top: Input;
  readonly props: Written;
  readonly variants: Variants;
  readonly defaults: Record<string, Choice>;
  readonly compounds: { readonly wanted: Record<string, Choice | Choice[]>; readonly style: Written }[];
  readonly ranges: readonly Range[] | undefined;
}

const OPTION_NAMES = ["base", "variants", "compoundVariants", "defaultVariants", "responsive"];
/** vanilla-extract lets a near miss of these pass, so it is only a warning. */
const NEWER_NAMES = ["toggles", "props"];

export function failUnknown(name: string, what: string, known: readonly string[], at: At): never {
  const meant = at?.key === name ? nearest(name, known) : undefined;
  return fail(
    at,
    `\`${excerpt(name)}\` is not ${what}.`,
    offer(name, known, "Add it, or name another."),
    meant,
  );
}

/**
 * Refuses a variant that the recipe does not have. Only a selector needs an option that is listed: as in
 * vanilla-extract, any other has no class of its own, and can still be the default or meet a compound.
 */
export function checkChoices(
  choices: unknown,
  variants: Record<string, object>,
  use: "default" | "compound" | "selector",
  up: At,
): void {
  const lists = use !== "default";
  for (const [name, { value, at }] of entriesOf(choices, "an object of choices", up)) {
    if (!Object.hasOwn(variants, name))
      failUnknown(name, "a variant of this recipe", Object.keys(variants), at);
    const options = Object.keys(variants[name]!);
    const isFlag = options.includes("true") || options.includes("false");
    for (const option of lists && Array.isArray(value) ? (value as unknown[]) : [value]) {
      if (option === undefined || option === null || (isFlag && typeof option === "boolean")) continue;
      if (typeof option !== "string" && typeof option !== "number" && typeof option !== "boolean") {
        fail(
          at,
          `${describe(option)} is not an option.`,
          `Name one option${lists ? ", or list several" : ""}.`,
        );
      }
      if (options.includes(`${option}`)) continue;
      if (use === "selector") failUnknown(`${option}`, `an option of \`${excerpt(name)}\``, options, at);
      const meant = slipForName(`${option}`, options);
      if (meant === undefined) continue;
      const reason = `\`${excerpt(`${option}`)}\` is not an option of \`${excerpt(name)}\`, so it has no class.`;
      warn(at, { code: "unknown-option", reason, fix: `Did you mean \`${meant}\`?` });
    }
  }
}

function readCompounds(list: unknown, variants: Variants, up: Place): Outline["compounds"] {
  if (isAbsent(list)) return [];
  const shape = '`{ variants: { size: "lg" }, style: { ... } }`';
  if (!Array.isArray(list))
    fail(up, `this takes an array, not ${describe(list)}.`, `List objects such as ${shape}.`);
  return list.flatMap((compound: unknown, key) => {
    const at = { up, key };
    if (isAbsent(compound)) return [];
    if (!isInput(compound) || !isInput(compound.variants) || !("style" in compound)) {
      fail(at, "a compound needs `variants` and `style`.", `Write it as ${shape}.`);
    }
    checkChoices(compound.variants, variants, "compound", { up: at, key: "variants" });
    const wanted = { ...compound.variants } as Record<string, Choice | Choice[]>;
    return { wanted, style: { value: compound.style, at: { up: at, key: "style" } } };
  });
}

/** A toggle is a variant whose only option is `true`. */
function addToggles(variants: Variants, toggles: unknown, up: Place): void {
  // A shared configuration may have a key of this name.
  for (const [name, style] of isInput(toggles) ? entriesOf(toggles, "an object of styles", up) : []) {
    if (Object.hasOwn(variants, name))
      fail(style.at, `\`${excerpt(name)}\` is a variant too.`, "Keep one of the two.");
    if (style.value !== true) variants[name] = { true: style };
  }
}

/** Keys beside the options are kept as `top` if `isStyle` says so. With `takesAll` the rest are too. */
export function readOutline(
  options: unknown,
  lexicon: Lexicon | undefined,
  isStyle: (key: string) => boolean,
  takesAll?: boolean,
): Outline {
  if (!isInput(options)) {
    fail(undefined, `a recipe is an object, not ${describe(options)}.`, "Pass `{ base, variants }`.");
  }
  const place = (key: string): Place => ({ up: undefined, key });
  const others = Object.keys(options).filter(
    (key) => !OPTION_NAMES.includes(key) && !NEWER_NAMES.includes(key),
  );
  for (const key of others.filter((key) => !isStyle(key))) {
    const meant = nearest(key, OPTION_NAMES);
    if (meant && !(meant in options))
      fail(place(key), "a recipe has no such option.", `Did you mean \`${meant}\`?`, meant);
    const near = slipForName(key, NEWER_NAMES);
    if (near)
      warn(place(key), {
        code: "unknown-option",
        reason: "a recipe has no such option.",
        fix: `Did you mean \`${near}\`?`,
      });
  }

  const variants: Variants = Object.fromEntries(
    entriesOf(options.variants, "an object of variants", place("variants")).map(([name, { value, at }]) => [
      name,
      Object.fromEntries(entriesOf(value, "an object of options", at)),
    ]),
  );
  addToggles(variants, options.toggles, place("toggles"));
  checkChoices(options.defaultVariants, variants, "default", place("defaultVariants"));
  const responsive = entriesOf(options.responsive, "an object of media queries", place("responsive"));
  return {
    base: { value: options.base, at: place("base") },
    // A `selectors` getter has to stay one.
    top: Object.defineProperties(
      {},
      Object.fromEntries(
        others
          .filter((key) => takesAll || isStyle(key))
          .map((key) => [key, Object.getOwnPropertyDescriptor(options, key)!]),
      ),
    ),
    props: { value: options.props, at: place("props") },
    variants,
    defaults: { ...(options.defaultVariants as Outline["defaults"] | undefined) },
    compounds: readCompounds(options.compoundVariants, variants, place("compoundVariants")),
    ranges: responsive.length > 0 ? readRanges(responsive, lexicon, place("responsive")) : undefined,
  };
}
