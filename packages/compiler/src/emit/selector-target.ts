import {
  type At,
  excerpt,
  fail,
  lastCompound,
  outline,
  type Scanned,
  splitList,
  subjectHas,
  tryScan,
} from "@menthol/transform/syntax";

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

function hasClass(subject: Scanned, top: string, ownClass: string): boolean {
  return [...top.matchAll(/\.[\w-]+/g)].some(
    ({ 0: found, index }) => subject.text.substr(index, found.length) === ownClass,
  );
}

/** A class's styles may style only that class. `selector` is resolved, and `ownClass` is like `.name`. */
export function checkSelector(selector: string, ownClass: string, at: At): void {
  const scanned = tryScan(selector, at);
  if (!("mask" in scanned)) return fail(at, `this selector ${scanned.reason}.`, scanned.fix);
  for (const part of splitList(scanned)) {
    const flaw = findSyntaxFlaw(part);
    if (flaw) fail(at, `this selector ${flaw}.`, 'A selector looks like "&:hover" or "nav > &".');
    if (subjectHas(part, (subject, top) => hasClass(subject, top, ownClass))) continue;
    fail(
      at,
      `this selector styles \`${excerpt(lastCompound(part).text.replaceAll(ownClass, "&"))}\`, not the class itself.`,
      'Put `&` in its last part, as in "nav > &". To style another element, give it a class or use globalCss().',
    );
  }
}
