import * as fileScope from "@vanilla-extract/css/fileScope";

/** What Menthol's compiler offers to a call that makes atomic classes. Each result's CSS goes to the running module. */
export interface AtomMaker {
  /**
   * The atoms of the vanilla-extract objects that stand in a row in the class `identifier`, weakest first.
   * A pinned atom is shared with no other class, and so keeps its place after the CSS that its module imports.
   */
  split(rules: readonly object[], identifier: string, isPinned: boolean): string[];
  /** Says that only a selector could need the name of this class. */
  spare(identifier: string): void;
  /** Gives each atom a copy for each media query, `<name>-<result><index in base 36>`. */
  copy(names: readonly string[], queries: readonly string[]): string;
  /** A name that equal frames have in every file, unless names have to outlast an edit. */
  keyframes(rule: object): string | undefined;
  /** A property that the `earlier` atoms always set, and the `later` ones replace with nothing but conditions. */
  lost(earlier: readonly string[], later: readonly string[]): string | undefined;
}

type Open = () => AtomMaker;

/** Menthol's compiler stands in for that module, and adds this. */
let open = Reflect.get(fileScope, "openAtomMaker") as Open | undefined;

/** What opens a maker for the call that is running. vanilla-extract's plugins have none. */
export function atomMakers(): Open | undefined {
  return open;
}

/** Puts other makers in the place of the compiler's, until the returned function is called. */
export function useAtomMakers(opener: Open): () => void {
  const outer = open;
  open = opener;
  return () => void (open = outer);
}
