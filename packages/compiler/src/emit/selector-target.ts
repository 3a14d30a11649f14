import {
  type At,
  excerpt,
  fail,
  lastCompound,
  memo,
  outline,
  type Scanned,
  splitList,
  subjectHas,
  tryScan,
} from "@menthol/transform/syntax";

/** Stands in for a style's own class. It has no `_`, which a mask puts for any letter beyond ASCII. */
export const SELF = ".menthol-self";
export const SELF_IN_MASK: RegExp = /\.menthol-self(?![\w-])/g;

const BROKEN_ATTRIBUTE = /\[(?!\s*[\w*|-]+\s*(?:\]|[~|^$*!]?=))/;
const OUT_OF_PLACE = /[^\w\s*|.#:[\]()>+~-]|[.#](?![\w-])|:(?![\w:-])|\((?<!:[\w-]+\()/;
const LOOSE_COMBINATOR = /[>+~]\s*(?:[>+~,)]|$)/;

function findSyntaxFlaw({ mask }: Scanned): string | undefined {
  if (mask === "") return "has an empty part";
  if (BROKEN_ATTRIBUTE.test(mask)) return "has a broken attribute selector";
  const loose = LOOSE_COMBINATOR.exec(mask);
  if (loose) return `names no element after \`${loose[0][0]}\``;
  const stray = OUT_OF_PLACE.exec(outline(mask));
  return stray ? `has a \`${stray[0]}\` that is out of place` : undefined;
}

const checkSubjects = memo((selector, at) => {
  const scanned = tryScan(selector, at);
  if (!("mask" in scanned)) return fail(at, `this selector ${scanned.reason}.`, scanned.fix);
  for (const part of splitList(scanned)) {
    const flaw = findSyntaxFlaw(part);
    if (flaw) fail(at, `this selector ${flaw}.`, 'A selector looks like "&:hover" or "nav > &".');
    if (subjectHas(part, (_, top) => top.search(SELF_IN_MASK) >= 0)) continue;
    fail(
      at,
      `this selector styles \`${excerpt(lastCompound(part).text.replaceAll(SELF, "&"))}\`, not the class itself.`,
      'Put `&` in its last part, as in "nav > &". To style another element, give it a class or use globalCss().',
    );
  }
  return true;
});

/** A class's styles may style only that class. `selector` is resolved, and `ownClass` is like `.name`. */
export function checkSelector(selector: string, ownClass: string, at: At): void {
  // Most selectors differ from an earlier one in nothing but that class.
  checkSubjects(selector.replaceAll(ownClass, SELF), at);
}
