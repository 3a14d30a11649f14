import { replaceSyntax, scan, type Scanned, splitList, splitTerms, trim } from "@menthol/transform/syntax";

type Edit = readonly [pattern: RegExp, replacer: (found: string) => string];

/** Applies edits to the syntax of CSS text, and to nothing in its strings and addresses. */
function edit(text: string, ...edits: Edit[]): string {
  return edits.reduce(
    (result, [pattern, replacer]) => replaceSyntax(scan(result, undefined), pattern, replacer),
    text,
  );
}

function trimmed(text: string): string {
  return trim(scan(text, undefined)).text;
}

const lowerCase = (text: string): string => text.toLowerCase();

const SPACING: Edit[] = [
  [/\s+/g, () => " "],
  [/ ?, ?/g, () => ", "],
  [/(?<=[([]) | (?=[)\]])/g, () => ""],
];

/** Names in capitals that CSS reads in any case. Other words may be the names of fonts or animations. */
const FUNCTIONS_AND_UNITS: Edit = [
  /(?<![\w-])-?[A-Z][A-Z\d-]*\(|[A-Z](?<=(?<![\w#+-])[+-]?\d{0,20}\.?\d.)[A-Z]*(?![\w-])/g,
  lowerCase,
];

export function tidyValue(value: string, custom: boolean): string {
  // A comment parts two tokens, which a space between them would not always do alike.
  const source = scan(value, undefined);
  if (/\S\v+\S/.test(source.mask)) return trim(source).text;
  return trimmed(custom ? edit(value, ...SPACING) : edit(value, ...SPACING, FUNCTIONS_AND_UNITS));
}

/** Hides what is not a selector inside one: attribute tests, and the arithmetic of `:nth-child()`. */
export function selectorSyntax(selector: string): Scanned {
  const { text, mask } = scan(selector, undefined);
  const hide = (found: string): string => "_".repeat(found.length);
  return { text, mask: mask.replace(/(?<=\[)[^\]]*|(?<=:nth-[\w-]+\()[\d\s+n-]*/gi, hide) };
}

export function tidySelector(selector: string): string {
  const spaced = edit(selector, [/\v+/g, () => ""], ...SPACING);
  const pattern = / ?[>+~]+ ?|:[\w-]+|(?<=^|[ >+~])(?:[A-Z][A-Z\d]*)(?![\w-])/g;
  const tidied = replaceSyntax(selectorSyntax(spaced), pattern, (found) =>
    /[>+~]/.test(found) ? ` ${found.trim()} ` : found.toLowerCase(),
  );
  return trimmed(edit(tidied, ...SPACING));
}

export function tidyPrelude(name: string, prelude: string): string {
  const spaced = trimmed(edit(prelude, ...SPACING));
  if (!/^@(?:media|supports|container)$/.test(name)) return spaced;
  const words: Edit =
    name === "@media"
      ? [/(?<![\w-])-?[A-Z][A-Z-]*/g, lowerCase]
      : [/(?<=^|[ (])(?:AND|OR|NOT)(?= )|(?<=\()[A-Z-]+(?= ?:)/g, lowerCase];
  const features = edit(spaced, [/ ?:(?<=(?<![\w-])\([\w-]+ ?:) ?/g, () => ": "], words, FUNCTIONS_AND_UNITS);
  return splitList(scan(features, undefined))
    .map((query) =>
      splitTerms(query)
        .map(({ text }) => text)
        .join(" "),
    )
    .join(", ");
}
