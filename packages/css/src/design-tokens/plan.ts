import type { At } from "@menthol/transform/syntax";
import type { GroupNode } from "./document.ts";

/** One way in which the tokens vary, such as by colour scheme or by density. */
export interface Modifier {
  readonly name: string;
  readonly contexts: readonly string[];
  /** The context that the document names as its default. */
  readonly usual: string | undefined;
}

/** A context for each modifier. */
export type Choice = ReadonlyMap<Modifier, string>;

/** What a resolver document, or Tokens Studio's list of themes, says. */
export interface Plan {
  readonly modifiers: readonly Modifier[];
  /** The files that make up the tokens. The later one wins. */
  files(choice: Choice): GroupNode[];
}

/** Gives the JSON of a file, by its path from the document's folder. `at` is where it is named. */
export type Load = (path: string, at: At) => unknown;
