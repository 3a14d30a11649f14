import {
  Definitions,
  inspecting,
  type Lexicon,
  looksGenerated,
  parseAtRule,
  readComposition,
  writeClassRule,
  writeFontFace,
  writeGlobalRule,
  writeGlobalRules,
  writeKeyframes,
  writeSheet,
} from "@menthol/transform/rules";
import { type Inspector, inspectVanilla, StyleError } from "@menthol/transform/syntax";
import { HOLE, SOME_CLASS, type Vocabulary } from "../source/library.ts";
import { attempt } from "./keys.ts";
import { SOME_VALUE } from "./stand-in.ts";
import type { Site } from "./tree.ts";

const register = (): string => "name";

/** Enough of one for a mistyped condition to be told from a real one, and for `$gray.light` to be a token. */
function lexiconOf({ conditions = [] }: Vocabulary): Lexicon {
  const always = [parseAtRule("@media", "all", undefined)];
  return {
    conditions: new Map(conditions.map((name) => [name, always])),
    utils: new Map(),
    layer: undefined,
    token: () => SOME_VALUE,
    nearToken: () => undefined,
  };
}

function compile(value: unknown, site: Site): unknown {
  const { role, dialect, selector, variants = [], named } = site;
  const lexicon = dialect.vocabulary && lexiconOf(dialect.vocabulary);
  const options = new Definitions(register, lexicon).options(undefined);
  switch (role.is) {
    case "frames":
      return writeKeyframes(value, options, undefined);
    case "face":
      return Array.isArray(value)
        ? value.map(
            (face, key) => face && writeFontFace(face, named === true, options, { up: undefined, key }),
          )
        : writeFontFace(value, named === true, options, undefined);
    case "rules":
      return writeGlobalRules(value, register, lexicon);
    case "sheet":
      return writeSheet(value as unknown[], register, lexicon);
  }
  if (site.global) {
    const text = selector && !selector.text.includes(HOLE) ? selector.text : "k";
    return writeGlobalRule(text, value, register, lexicon);
  }
  return writeClassRule(readComposition(value, undefined).parts, {
    classes: { own: undefined, mayBeClass: looksGenerated },
    variantMap: Object.fromEntries(variants.map((name) => [name, SOME_CLASS])),
    register,
    lexicon,
    takeGlobals: () => {},
  });
}

/** The first mistake that the compiler finds in a value at this site. */
export function firstError(value: unknown, site: Site): StyleError | undefined {
  try {
    compile(value, site);
    return undefined;
  } catch (error) {
    if (error instanceof StyleError) return error;
    throw error;
  }
}

/** Shows `inspector` the CSS of a value at this site, up to its first mistake. */
export function inspect(value: unknown, site: Site, inspector: Inspector): void {
  const { role, dialect } = site;
  const type = role.is === "frames" ? "keyframes" : role.is === "face" ? "fontFace" : "local";
  const made = dialect.vanilla ? value : attempt(() => inspecting(inspector, () => compile(value, site)));
  if (!dialect.vanilla && type === "local") return;
  if (!Array.isArray(made)) return inspectVanilla({ type, rule: made }, inspector);
  made.forEach((rule, key) => inspectVanilla({ type, rule }, inspector, { up: undefined, key }));
}

export function messageOf({ reason, fix }: Pick<StyleError, "reason" | "fix">): string {
  return `${reason.charAt(0).toUpperCase()}${reason.slice(1)} ${fix}`.replaceAll(SOME_CLASS, "${…}");
}
