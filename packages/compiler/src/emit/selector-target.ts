import {
  type At,
  closingIndex,
  excerpt,
  fail,
  outline,
  type Scanned,
  slice,
  splitList,
  tryScan,
} from "@menthol/transform/syntax";

const PLAIN_KEY = /^(?:[\w-]+(?::[a-z-]+)? (?:[>+~] )?)*&(?:::?[a-z-]+|\[[\w-]+(?:="[\w -]*")?\])* *$/;
const BROKEN_ATTRIBUTE = /\[(?!\s*[\w*|-]+\s*(?:\]|[~|^$*!]?=))/;
const OUT_OF_PLACE = /[^\w\s*|.#:[\]()>+~-]|[.#](?![\w-])|:(?![\w:-])|\((?<!:[\w-]+\()/;
const LOOSE_COMBINATOR = /[>+~]\s*(?:[>+~,)]|$)/;
const COMBINATORS = " \t\r\n\f>+~";
const CLASS_OR_ALTERNATIVES = /\.[\w-]+|:(?:is|where)\(/gi;

/** True of most keys of `selectors`, such as `&:hover` and `nav > &`, which then need no closer look. */
export function plainlyTargetsParent(key: string): boolean {
  return PLAIN_KEY.test(key);
}

function findSyntaxFlaw({ mask }: Scanned): string | undefined {
  if (mask === "") return "has an empty part";
  if (BROKEN_ATTRIBUTE.test(mask)) return "has a broken attribute selector";
  const loose = LOOSE_COMBINATOR.exec(mask);
  if (loose) return `names no element after \`${loose[0][0]}\``;
  const stray = OUT_OF_PLACE.exec(outline(mask));
  return stray ? `has a \`${stray[0]}\` that is out of place` : undefined;
}

/** The last compound: https://drafts.csswg.org/selectors-4/#selector-subject */
function subjectOf(selector: Scanned): Scanned {
  const top = outline(selector.mask);
  let start = top.length;
  while (start > 0 && !COMBINATORS.includes(top[start - 1]!)) start--;
  return slice(selector, start);
}

/** Whether only an element of the class can match. */
function targets(selector: Scanned, ownClass: string): boolean {
  const subject = subjectOf(selector);
  for (const { 0: found, index } of outline(subject.mask).matchAll(CLASS_OR_ALTERNATIVES)) {
    const end = index + found.length;
    if (found[0] === ".") {
      if (subject.text.slice(index, end) === ownClass) return true;
    } else {
      const alternatives = splitList(slice(subject, end, closingIndex(subject.mask, end - 1)));
      if (alternatives.every((alternative) => targets(alternative, ownClass))) return true;
    }
  }
  return false;
}

/** A class's styles may style only that class. `selector` is resolved, and `ownClass` is like `.name`. */
export function checkSelector(selector: string, ownClass: string, at: At): void {
  const scanned = tryScan(selector, at);
  if (!("mask" in scanned)) return fail(at, `this selector ${scanned.reason}.`, scanned.fix);
  for (const part of splitList(scanned)) {
    const flaw = findSyntaxFlaw(part);
    if (flaw) fail(at, `this selector ${flaw}.`, 'A selector looks like "&:hover" or "nav > &".');
    if (targets(part, ownClass)) continue;
    fail(
      at,
      `this selector styles \`${excerpt(subjectOf(part).text.replaceAll(ownClass, "&"))}\`, not the class itself.`,
      'Put `&` in its last part, as in "nav > &". To style another element, give it a class or use globalCss().',
    );
  }
}
