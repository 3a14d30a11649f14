import { closingIndex, outline, type Scanned, slice, trim } from "@menthol/transform/syntax";

/** A `url()`, or a string that stands for one, and where it is in the text. */
export interface UrlReference {
  readonly start: number;
  readonly end: number;
  readonly url: string;
}

export interface ImportRule extends UrlReference {
  /** The at-rules, outermost first, that give the imported text the rule's layer and conditions. */
  readonly wrappers: readonly string[];
}

const URL_FUNCTION = /(?<![\w-])url\(/gi;
const IMAGE_SET = /(?<![\w-])(?:-webkit-)?image-set\(/gi;
const STRING = /"_*"|'_*'/g;
const IMPORT = /@import\s*(url\([^)]*\)|"_*"|'_*')[^;{}]*(?:;|$)/dgi;
const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\r\n\f])?|\r?\n|([^]))/gi;

/** The address in `url(a)`, `url("a")` or `"a"`. */
function addressOf(token: string): string {
  const inner = /^url\(/i.test(token) ? token.slice(4, -1).trim() : token;
  return (/^["']/.test(inner) ? inner.slice(1, -1) : inner).replace(
    ESCAPE,
    (_, hex?: string, character = "") =>
      hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : (character as string),
  );
}

export function findUrls({ text, mask }: Scanned): UrlReference[] {
  const spans = Array.from(mask.matchAll(URL_FUNCTION), ({ index }) => [
    index,
    closingIndex(mask, index + 3) + 1,
  ]);
  for (const { 0: opening, index } of mask.matchAll(IMAGE_SET)) {
    const from = index + opening.length;
    const options = outline(mask.slice(from, closingIndex(mask, from - 1)));
    for (const string of options.matchAll(STRING))
      spans.push([from + string.index, from + string.index + string[0].length]);
  }
  return (spans as [number, number][])
    .sort(([a], [b]) => a - b)
    .map(([start, end]) => ({ start, end, url: addressOf(text.slice(start, end)) }));
}

/** https://drafts.csswg.org/css-cascade-5/#at-import */
export function findImports(source: Scanned): ImportRule[] {
  return Array.from(source.mask.matchAll(IMPORT), ({ 0: rule, index: start, indices }) => {
    const [from, to] = indices![1]!;
    const end = start + rule.length;
    let rest = trim(slice(source, to, rule.endsWith(";") ? end - 1 : end));
    const take = (keyword: RegExp): string | undefined => {
      const length = keyword.exec(rest.mask)?.[0].length;
      if (length === undefined) return undefined;
      const close = rest.mask[length] === "(" ? closingIndex(rest.mask, length) + 1 : length;
      const argument = rest.text.slice(length, close);
      rest = trim(slice(rest, close));
      return argument;
    };
    const layer = take(/^layer\b/i);
    const supports = take(/^supports(?=\()/i);
    const wrappers = [
      rest.text && `@media ${rest.text}`,
      supports && `@supports ${supports}`,
      layer !== undefined && `@layer ${layer.slice(1, -1)}`.trimEnd(),
    ].filter((wrapper): wrapper is string => Boolean(wrapper));
    return { start, end, url: addressOf(source.text.slice(from, to)), wrappers };
  });
}

/** Whether an address means a file near the stylesheet, not a place on a server or in the page. */
export function isLocal(url: string): boolean {
  return url !== "" && !/^(?:[a-z][a-z\d+.-]*:|[/#?])/i.test(url);
}
