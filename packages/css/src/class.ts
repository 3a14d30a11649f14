import {
  type Composition,
  type GlobalRule,
  inCurrentFile,
  type Lexicon,
  looksGenerated,
  writeClassRule,
} from "@menthol/transform/internal";
import { memo } from "@menthol/transform/syntax";
import type { FileScope } from "@vanilla-extract/css";
import {
  appendCss,
  getIdentOption,
  markCompositionUsed,
  registerClassName,
  registerComposition,
} from "@vanilla-extract/css/adapter";
import { appendGlobalRules } from "./append.ts";
import { nextIdentifier } from "./identifier.ts";

/** A class that has its name and its place in the stylesheet, but not yet its rules. */
export interface NamedClass {
  readonly identifier: string;
  /** Its own name, then the composed ones. */
  readonly classList: string;
  /** `variants` are the classes that `%name` can stand for. */
  write(lexicon: Lexicon | undefined, variants?: Readonly<Record<string, string>>): ClassRules;
}

export interface ClassRules {
  /** The vanilla-extract object. */
  readonly rule: object;
  /** Those of its `globals`, in which `&` is still the class. */
  readonly globals: readonly GlobalRule[];
}

/** A custom `identifiers` function can return any word. */
function mayBeClass(word: string): boolean {
  return looksGenerated(word) || (word !== "" && typeof getIdentOption() === "function");
}

const withoutRepeats = memo((classList) => [...new Set(classList.match(/\S+/g))].join(" "));

/** Naming comes first, so that a style can mention its own class and siblings that are defined later. */
export function nameClass(
  { classes, parts }: Composition,
  debugId: string | undefined,
  file: FileScope,
): NamedClass {
  const identifier = nextIdentifier(debugId, file);
  registerClassName(identifier, file);

  const composed = classes.length > 0 ? withoutRepeats(classes.join(" "), undefined) : "";
  const classList = composed ? `${identifier} ${composed}` : identifier;
  if (composed) {
    registerComposition({ identifier, classList }, file);
    // The name of a composition is dropped from the exports unless it has rules, or a selector mentions it.
    if (parts.length > 0) markCompositionUsed(identifier);
  }

  const block = { type: "local" as const, selector: identifier, rule: {}, isInspected: true };
  if (parts.length > 0) appendCss(block, file);
  return {
    identifier,
    classList,
    write(lexicon, variantMap) {
      let globals: readonly GlobalRule[] = [];
      if (parts.length === 0) return { rule: block.rule, globals };
      block.rule = writeClassRule(parts, {
        classes: { own: classList, mayBeClass },
        register: inCurrentFile(debugId),
        variantMap,
        lexicon,
        takeGlobals: (rules) => appendGlobalRules((globals = rules), file, identifier),
      });
      return { rule: block.rule, globals };
    },
  };
}
