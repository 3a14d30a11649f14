import { closingIndex, outline, type Scanned, slice, splitList } from "../text/scanner.ts";

/** A pseudo-class or pseudo-element in a selector, outside any brackets. */
export interface Pseudo {
  /** With its colons, in lower case. */
  readonly name: string;
  readonly isElement: boolean;
  readonly start: number;
  /** After its arguments. */
  readonly end: number;
  readonly argument: Scanned | undefined;
}

/** A comment parts nothing. */
const COMBINATORS = " \t\r\n\f>+~";
const OLD_PSEUDO_ELEMENT = /^:(?:before|after|first-line|first-letter)$/i;

/** `pseudo` has its colons. */
export function isPseudoElement(pseudo: string): boolean {
  return pseudo.startsWith("::") || OLD_PSEUDO_ELEMENT.test(pseudo);
}

export function pseudosOf(selector: Scanned): Pseudo[] {
  if (!selector.mask.includes(":")) return [];
  return Array.from(outline(selector.mask).matchAll(/::?[\w-]+/g), ({ 0: found, index: start }) => {
    const name = found.toLowerCase();
    const open = start + found.length;
    const close = selector.mask[open] === "(" ? closingIndex(selector.mask, open) : undefined;
    return {
      name,
      isElement: isPseudoElement(name),
      start,
      end: close === undefined ? open : close + 1,
      argument: close === undefined ? undefined : slice(selector, open + 1, close),
    };
  });
}

/** Where the compound that ends at `end` starts. `top` is the outline of a mask. */
export function compoundStart(top: string, end: number = top.length): number {
  let start = end;
  while (start > 0 && !COMBINATORS.includes(top[start - 1]!)) start--;
  return start;
}

/** The part that says which element is styled: https://drafts.csswg.org/selectors-4/#selector-subject */
export function lastCompound(selector: Scanned): Scanned {
  return slice(selector, compoundStart(outline(selector.mask)));
}

/**
 * Whether the subject holds what `matches`, directly or in every branch of an `:is()` or `:where()`.
 * `matches` also gets the outline of the subject's mask.
 */
export function subjectHas(
  selector: Scanned,
  matches: (subject: Scanned, top: string) => boolean,
  subjectOf: (selector: Scanned) => Scanned = lastCompound,
): boolean {
  const subject = subjectOf(selector);
  return (
    matches(subject, outline(subject.mask)) ||
    pseudosOf(subject).some(
      ({ name, argument }) =>
        (name === ":is" || name === ":where") &&
        argument !== undefined &&
        splitList(argument).every((branch) => subjectHas(branch, matches, subjectOf)),
    )
  );
}

export function hasAmpersand(_: Scanned, top: string): boolean {
  return top.includes("&");
}

/** Cuts a selector ahead of the pseudo-element that it ends in. The second half is empty if there is none. */
export function atPseudoElement(selector: Scanned): [element: Scanned, tail: Scanned] {
  const from = compoundStart(outline(selector.mask));
  const first = pseudosOf(selector).find(({ isElement, start }) => isElement && start >= from);
  const cut = first?.start ?? selector.mask.length;
  return [slice(selector, 0, cut), slice(selector, cut)];
}
