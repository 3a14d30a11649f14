import {
  atPseudoElement,
  lastCompound,
  memo,
  outline,
  pseudosOf,
  replaceSyntax,
  scan,
  type Scanned,
  splitList,
} from "@menthol/transform/syntax";
import { SELF, SELF_IN_MASK } from "../emit/selector-target.ts";

/** Other names for one pseudo-element. */
const ALIASES = new Map([
  ["-webkit-input-placeholder", "placeholder"],
  ["-moz-placeholder", "placeholder"],
  ["-moz-selection", "selection"],
  ["-webkit-file-upload-button", "file-selector-button"],
]);

/** The selectors of a rule that style one element, or one of its pseudo-elements. */
export interface Target {
  /** Empty for the element itself. */
  readonly element: string;
  /** In it, `&` is the atom's class, and `SELF` the style's own. */
  readonly selector: string;
  readonly needsOwnClass: boolean;
}

function elementOf(tail: Scanned): string {
  return pseudosOf(tail)
    .filter(({ isElement }) => isElement)
    .map(({ name, argument }) => {
      const bare = name.replace(/^:+/, "");
      return (ALIASES.get(bare) ?? bare) + (argument ? `(${argument.text.trim()})` : "");
    })
    .join("::");
}

/** Whether every `&` is the styled element. In `& + &` one is another, which need not have the same atoms. */
function isOnlySubject(selector: Scanned): boolean {
  const subject = outline(lastCompound(selector).mask.replace(/:(?:is|where)\(&\)/g, "&"));
  const count = subject.split("&").length;
  return count > 1 && count === selector.mask.split("&").length;
}

function targetOf(written: Scanned): Target {
  const selector = scan(
    replaceSyntax(written, SELF_IN_MASK, () => "&"),
    undefined,
  );
  const element = elementOf(atPseudoElement(selector)[1]);
  if (isOnlySubject(selector)) return { element, selector: selector.text, needsOwnClass: false };
  const [head, tail] = atPseudoElement(written);
  return { element, selector: `${head.text}:where(&)${tail.text}`, needsOwnClass: true };
}

export const targetsOf: (list: string, at: undefined) => Target[] = memo((list) => {
  const targets = new Map<string, Target>();
  for (const one of splitList(scan(list, undefined)).map(targetOf)) {
    const earlier = targets.get(one.element);
    targets.set(one.element, {
      element: one.element,
      selector: earlier ? `${earlier.selector}, ${one.selector}` : one.selector,
      needsOwnClass: one.needsOwnClass || earlier?.needsOwnClass === true,
    });
  }
  return [...targets.values()];
});

export function withOwnClass(text: string, ownClass: string): string {
  return text.includes(SELF) ? replaceSyntax(scan(text, undefined), SELF_IN_MASK, () => ownClass) : text;
}

/** The text between the `&`s of a selector. */
export const piecesOf: (selector: string, at: undefined) => string[] = memo((selector) => {
  let start = 0;
  const { mask } = scan(selector, undefined);
  return mask.split("&").map(({ length }) => selector.slice(start, (start += length + 1) - 1));
});
