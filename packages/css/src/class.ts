import {
  type ClassOptions,
  type Composition,
  type GlobalRule,
  globalsOf,
  inCurrentFile,
  type Lexicon,
  looksGenerated,
  writeClassRule,
} from "@menthol/transform/rules";
import { memo } from "@menthol/transform/syntax";
import { type FileScope, generateIdentifier } from "@vanilla-extract/css";
import {
  appendCss,
  getIdentOption,
  markCompositionUsed,
  registerClassName,
  registerComposition,
} from "@vanilla-extract/css/adapter";
import { appendGlobalRules } from "./append.ts";
import { type InRecipe, warnOfAtomicBase, writeAtoms } from "./atomic/class.ts";

type Variants = Readonly<Record<string, string>>;

/** A class that has its name and its place in the stylesheet, but not yet its rules. */
export interface NamedClass {
  readonly identifier: string;
  /** Its own name, then the composed ones. An atomic class has only its own until it is written. */
  readonly classList: string;
  /** `variants` are the classes that `%name` can stand for. */
  write(variants?: Variants): ClassRules;
}

export interface ClassRules {
  /** The vanilla-extract object. */
  readonly rule: object;
  /** Those of its `globals`, in which `&` is still the class. */
  readonly globals: readonly GlobalRule[];
}

/** A custom `identifiers` function can return any word. */
export function mayBeClass(word: string): boolean {
  return looksGenerated(word) || (word !== "" && typeof getIdentOption() === "function");
}

const withoutRepeats = memo((classList) => [...new Set(classList.match(/\S+/g))].join(" "));

/**
 * Naming comes first, so that a style can mention its own class and siblings that are defined later.
 */
export function nameClass(
  composition: Composition,
  debugId: string | undefined,
  file: FileScope,
  lexicon: Lexicon | undefined,
  inRecipe?: InRecipe,
): NamedClass {
  const { classes, parts } = composition;
  const identifier = generateIdentifier(debugId);
  registerClassName(identifier, file);

  const compose = (others: string): void => {
    if (!others) return;
    named.classList = `${identifier} ${others}`;
    registerComposition({ identifier, classList: named.classList }, file);
    // The name of a composition is dropped from the exports unless it has rules, or a selector mentions it.
    if (parts.length > 0) markCompositionUsed(identifier);
  };
  const block = { type: "local" as const, selector: identifier, rule: {}, isInspected: true };
  let globals: readonly GlobalRule[] = [];
  const optionsFor = (variantMap: Variants | undefined): ClassOptions => ({
    classes: { own: named.classList, mayBeClass },
    register: inCurrentFile(debugId),
    variantMap,
    lexicon,
    takeGlobals(rules) {
      globals = rules;
      appendGlobalRules(globalsOf(rules, identifier), file, identifier);
    },
  });

  const writeOrdinary = (variantMap?: Variants): ClassRules => {
    if (parts.length > 0) block.rule = writeClassRule(parts, optionsFor(variantMap));
    return { rule: block.rule, globals };
  };
  const writeAtomic = (variantMap?: Variants): ClassRules => {
    const { rule, others } = writeAtoms(composition, identifier, inRecipe, optionsFor(variantMap));
    if (rule) appendCss(Object.assign(block, { rule }), file);
    compose(others);
    return { rule: block.rule, globals };
  };

  const named = { identifier, classList: identifier, write: lexicon?.isAtomic ? writeAtomic : writeOrdinary };
  if (lexicon?.isAtomic) return named;
  if (classes.length > 0) {
    warnOfAtomicBase(composition);
    compose(withoutRepeats(classes.join(" "), undefined));
  }
  if (parts.length > 0) appendCss(block, file);
  return named;
}
