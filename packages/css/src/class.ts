import {
  type Composition,
  inCurrentFile,
  type Lexicon,
  looksGenerated,
  writeClassRule,
} from "@menthol/transform/internal";
import { type FileScope, generateIdentifier } from "@vanilla-extract/css";
import {
  appendCss,
  getIdentOption,
  markCompositionUsed,
  registerClassName,
  registerComposition,
} from "@vanilla-extract/css/adapter";

/** A class that has its name and its place in the stylesheet, but not yet its rules. */
export interface NamedClass {
  readonly identifier: string;
  /** Its own name, then the composed ones. */
  readonly classList: string;
  /** Returns the vanilla-extract object. `variants` are the classes that `%name` can stand for. */
  write(lexicon: Lexicon | undefined, variants?: Readonly<Record<string, string>>): object;
}

/** A custom `identifiers` function can return any word. */
function mayBeClass(word: string): boolean {
  return looksGenerated(word) || (word !== "" && typeof getIdentOption() === "function");
}

/** Naming comes first, so that a style can mention its own class and siblings that are defined later. */
export function nameClass(
  { classes, parts }: Composition,
  debugId: string | undefined,
  file: FileScope,
): NamedClass {
  const identifier = generateIdentifier(debugId);
  registerClassName(identifier, file);

  const composed = classes.length > 0 ? new Set(classes.join(" ").match(/\S+/g)) : undefined;
  const classList = composed?.size ? `${identifier} ${[...composed].join(" ")}` : identifier;
  if (classList !== identifier) {
    registerComposition({ identifier, classList }, file);
    // The name of a composition is dropped from the exports unless it has rules, or a selector mentions it.
    if (parts.length > 0) markCompositionUsed(identifier);
  }

  const block = { type: "local" as const, selector: identifier, rule: {} };
  if (parts.length > 0) appendCss(block, file);
  return {
    identifier,
    classList,
    write(lexicon, variantMap) {
      if (parts.length === 0) return block.rule;
      block.rule = writeClassRule(parts, {
        classes: { own: classList, mayBeClass },
        register: inCurrentFile(debugId),
        variantMap,
        lexicon,
      });
      return block.rule;
    },
  };
}
