import { descriptorSyntaxes, propertySyntaxes, typeSyntaxes } from "@menthol/additional-types/grammar";
import { cssWideKeywords, plainFunctions } from "@menthol/additional-types/tables";
import { definitionSyntax, type DSNode, fork, lexer as shipped } from "css-tree";
import { ALSO_TAKEN, SAME_AS } from "./amendments.ts";

/** A syntax that values can be held against. */
export interface Syntax {
  /** How a message calls it. */
  readonly name: string;
  /** As the specification writes it. */
  readonly text: string;
  /** Whether only the drafts have it. */
  readonly isDraft: boolean;
  /** True also where that cannot be worked out. */
  accepts(value: string): boolean;
  /** False also where that cannot be worked out, or where only a draft takes the value. */
  surelyAccepts(value: string): boolean;
  /** The words that it takes anywhere. */
  keywords(): string[];
}

interface Definition {
  readonly syntax: DSNode | null;
}

/** css-tree's lexer, with what its types leave out. */
interface Grammar {
  readonly properties: Readonly<Record<string, Definition>>;
  readonly types: Readonly<Record<string, Definition>>;
  readonly atrules: Readonly<
    Record<string, { readonly descriptors: Readonly<Record<string, Definition>> | null }>
  >;
  createDescriptor(syntax: string, kind: "Type", name: string): Definition;
  match(syntax: Definition, value: string): { readonly matched: unknown; readonly iterations: number };
}

const BROWSERS = shipped as unknown as Grammar;
let drafts: Grammar | undefined;

/** css-tree's own data has what browsers kept from the past, and the drafts have what they are adding. */
function draftGrammar(): Grammar {
  // css-tree reads the basic types with code, and would take a draft's prose-bound syntax in its place.
  const types = Object.entries(typeSyntaxes).filter(([name]) => BROWSERS.types[name]?.syntax !== null);
  return (drafts ??= fork({ properties: propertySyntaxes, types: Object.fromEntries(types) })
    .lexer as unknown as Grammar);
}

const GIVES_UP_AT = 15_000;

/** Nothing if the match comes to a type that only prose defines. */
function matches(grammar: Grammar, syntax: Definition, value: string, ifGivenUp = true): boolean | undefined {
  const { warn } = console;
  // css-tree says there that it has given up.
  console.warn = () => {};
  try {
    const { matched, iterations } = grammar.match(syntax, value);
    return matched !== null || (ifGivenUp && iterations >= GIVES_UP_AT);
  } catch {
    return undefined;
  } finally {
    console.warn = warn;
  }
}

function collectWords(grammar: Grammar, node: DSNode, words: Set<string>, seen: Set<DSNode>): void {
  definitionSyntax.walk(node, (part: DSNode) => {
    if (part.type === "Keyword") words.add(part.name.toLowerCase());
    if (part.type !== "Type" && part.type !== "Property") return;
    const inner = grammar[part.type === "Type" ? "types" : "properties"][part.name]?.syntax;
    if (inner && !seen.has(inner)) collectWords(grammar, inner, words, seen.add(inner));
  });
}

/** `known` is its definition in css-tree's data, and `drafted` its text in the drafts. */
function syntaxOf(
  name: string,
  known: Definition | undefined,
  drafted: string | undefined,
  more: readonly string[] = [],
): Syntax {
  let inDrafts: Definition | undefined;
  let keywords: string[] | undefined;
  const fromDrafts = (): Definition => (inDrafts ??= draftGrammar().createDescriptor(drafted!, "Type", name));
  const byDrafts = (value: string): boolean | undefined =>
    drafted ? matches(draftGrammar(), fromDrafts(), value) : false;
  // css-tree's data lacks many of the ranges that the drafts have.
  const isInRange = (value: string): boolean => {
    const positive = value.replace(/(?<![\w-])-(?=\.?\d)/g, "");
    return positive === value || byDrafts(value) !== false || !byDrafts(positive);
  };
  return {
    name,
    text: known ? definitionSyntax.generate(known.syntax!) : drafted!,
    isDraft: !known,
    accepts(value) {
      if (more.includes(value.toLowerCase())) return true;
      return known && matches(BROWSERS, known, value) ? isInRange(value) : (byDrafts(value) ?? !known);
    },
    surelyAccepts(value) {
      if (more.includes(value.toLowerCase())) return true;
      return known && matches(BROWSERS, known, value, false) ? isInRange(value) : false;
    },
    keywords() {
      if (keywords) return keywords;
      const words = new Set<string>();
      if (known) collectWords(BROWSERS, known.syntax!, words, new Set());
      if (drafted) collectWords(draftGrammar(), fromDrafts().syntax!, words, new Set());
      return (keywords = [...words, ...more].filter((word) => !word.startsWith("-")));
    },
  };
}

export function plainSyntax(name: string, text: string): Syntax {
  return syntaxOf(name, undefined, text);
}

function lookUp<T>(table: Readonly<Record<string, T>> | null | undefined, key: string): T | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

const syntaxes = new Map<string, Syntax>();

/** Nothing for a property that no grammar has. */
export function propertySyntax(name: string): Syntax | undefined {
  if (syntaxes.has(name)) return syntaxes.get(name);
  const known = lookUp(BROWSERS.properties, SAME_AS.get(name) ?? name);
  const drafted = lookUp(propertySyntaxes, name);
  const amended = ALSO_TAKEN.has(name) ? `[ ${drafted} ] | [ ${ALSO_TAKEN.get(name)} ]` : drafted;
  if (known || drafted) syntaxes.set(name, syntaxOf(name, known, amended, cssWideKeywords));
  return syntaxes.get(name);
}

export function descriptorSyntax(atRule: string, name: string): Syntax | undefined {
  const drafted = lookUp(lookUp(descriptorSyntaxes, atRule), name);
  const known = lookUp(lookUp(BROWSERS.atrules, atRule.slice(1))?.descriptors, name);
  return known || drafted ? syntaxOf(name, known, drafted) : undefined;
}

let vocabulary: { readonly words: Set<string>; readonly functions: Set<string> } | undefined;

/** Every keyword and function of any property. */
export function vocabularyOfCss(): NonNullable<typeof vocabulary> {
  if (vocabulary) return vocabulary;
  const [words, functions] = [new Set(cssWideKeywords), new Set(plainFunctions)];
  for (const { properties, types } of [BROWSERS, draftGrammar()]) {
    for (const name in types) if (name.endsWith("()")) functions.add(name.slice(0, -2).toLowerCase());
    for (const { syntax } of [...Object.values(properties), ...Object.values(types)]) {
      if (!syntax) continue;
      definitionSyntax.walk(syntax, (part: DSNode) => {
        if (part.type === "Keyword") words.add(part.name.toLowerCase());
        else if (part.type === "Function") functions.add(part.name.toLowerCase());
      });
    }
  }
  return (vocabulary = { words, functions });
}
