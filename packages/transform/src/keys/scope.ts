import { closingIndex, replaceSyntax, scan, type Scanned, slice, splitList } from "../text/scanner.ts";
import type { At } from "../errors/place.ts";
import { hasAmpersand, subjectHas } from "./compound.ts";
import { canBeAppended, nestSelectors } from "./nest-selectors.ts";

function selector(text: string): readonly Scanned[] {
  return [{ text, mask: text }];
}

/** What `&` is inside a scope: https://drafts.csswg.org/css-nesting-1/#nesting-at-scope */
const ROOT = selector(":where(:scope)");
/** The same where a rule has to show that it styles the class itself. */
const OWN_ROOT = selector(":where(&:scope)");

function halves(prelude: string, at: At): [root: Scanned, limit: Scanned] {
  const source = scan(prelude, at);
  const end = source.mask.startsWith("(") ? closingIndex(source.mask, 0) + 1 : 0;
  return [slice(source, 0, end), slice(source, end)];
}

/**
 * What the rules in a scope are relative to, if its root is given by `&`. Any other scope is one more condition
 * on the selector around it, as in vanilla-extract. `onlyOwn` says that the rules may style only the class.
 */
export function scopeRoot(prelude: string, onlyOwn: boolean, at: At): readonly Scanned[] | undefined {
  const [root] = halves(prelude, at);
  if (!root.mask.includes("&")) return undefined;
  if (!onlyOwn) return ROOT;
  return splitList(slice(root, 1, -1)).every((part) => subjectHas(part, hasAmpersand)) ? OWN_ROOT : undefined;
}

/** A scope's bounds with `&` filled in. `inner` are the selectors inside it, and `outer` those around it. */
export function boundsOf(
  prelude: string,
  outer: readonly Scanned[],
  inner: readonly Scanned[],
  at: At,
): string {
  const [root, limit] = halves(prelude, at);
  const fill = (bound: Scanned, parents: readonly Scanned[]): string =>
    bound.mask.includes("&") ? nestSelectors([bound], parents, at)[0]!.text : bound.text;
  return fill(root, outer) + fill(limit, inner === outer ? outer : selector(":scope"));
}

/**
 * A scope's bounds for use under the `selectors` entry `entry`, whose text vanilla-extract pastes for each `&`.
 * `& li` under `a, b` must not become `a, b li`, nor `&.on` under `"a "` become `a .on`, nor `p&` under `a &` become `pa &`.
 */
export function boundsInEntry(prelude: string, entry: string, at: At): string {
  const [source, pasted] = [scan(prelude, at), scan(entry, at)];
  const bracket = (misread: RegExp): string => replaceSyntax(source, misread, () => ":is(&)");
  if (splitList(pasted).length > 1) return bracket(/&/g);
  if (entry.endsWith(" ")) return bracket(/(?<![\s>+~(,])&|&(?=[.#:[&])/g);
  return canBeAppended(pasted) ? prelude : bracket(/(?<![\s>+~(,])&/g);
}
