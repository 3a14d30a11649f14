import { excerpt } from "../errors/error.ts";
import { type At, fail } from "../errors/place.ts";
import { outline, scan, type Scanned, slice } from "../text/scanner.ts";
import { compoundStart, hasAmpersand, subjectHas } from "./compound.ts";
import { type SelectorKey, selectorKey } from "./selectors.ts";

/** What is known of class names, which reach a selector by interpolation and so have no dot. */
export interface Classes {
  /** The value of the `css()` call that is being read: its own class, then the composed ones. */
  readonly own: string | undefined;
  /** False only for a word that cannot be a generated class name. The emitter has the last word on the rest. */
  mayBeClass(word: string): boolean;
}

/** A hash and a counter in base 36, alone or after a debug name, or an atom. */
export function looksGenerated(word: string): boolean {
  return /(?:^_\d|^[a-z]|[^_]__|._{3})[a-z\d]{4}|_-\w+-\w{7}/.test(word);
}

/** The last compound of a selector. A composed class is several words, which count as one. */
function subjectOf(part: Scanned, classes: Classes): Scanned {
  const top = outline(part.mask);
  let start = top.length;
  for (;;) {
    const end = start;
    start = compoundStart(top, end);
    const word = /^[\w-]+/.exec(top.slice(start, end))?.[0] ?? "";
    const composed = top[start - 1] === " " && classes.mayBeClass(part.text.substr(start, word.length));
    if (!composed || !continuesClass(part, top, start - 1, classes)) return slice(part, start);
    start--;
  }
}

function continuesClass(part: Scanned, top: string, end: number, classes: Classes): boolean {
  let start = end;
  while (start > 0 && /[\w-]/.test(top[start - 1]!)) start--;
  return (
    start < end && !/[:.#%]/.test(top[start - 1] ?? "") && classes.mayBeClass(part.text.slice(start, end))
  );
}

export function checkSuffixes(part: Scanned, classes: Classes, at: At): void {
  for (const { 0: found, index } of part.mask.matchAll(/&[\w-]+/g)) {
    const suffix = part.text.slice(index + 1, index + found.length);
    if (!suffix.startsWith("-") && classes.mayBeClass(suffix)) continue;
    fail(
      at,
      `\`&${excerpt(suffix)}\` adds a suffix to the class name, which is generated, so no element has it.`,
      "Make it a class of its own with css(), or a variant with cssVariant().",
    );
  }
}

/** In a `selectors` block, a part may name the class itself in place of `&`. */
function withOwnAsAmpersand(part: Scanned, own: string, at: At): Scanned {
  const { text, mask } = part;
  const names = [own, own.split(" ")[0]!].map((name) => name.replace(/[^\w -]/g, "_"));
  let result = "";
  let done = 0;
  for (let i = 0; i < mask.length; i = Math.max(i + 1, done)) {
    const start = mask[i] === "." ? i + 1 : i;
    const found = names.find(
      (name) => mask.startsWith(name, start) && !/[a-z\d]/.test(mask[start + name.length] ?? ""),
    );
    if (!found) continue;
    result += `${text.slice(done, i)}&`;
    done = start + found.length;
  }
  return scan(result + text.slice(done), at);
}

/** Refuses a key unless each of its selectors styles the class itself. `spelt` is the key with its `%name`s. */
export function targetClass(
  key: SelectorKey,
  spelt: SelectorKey,
  inBlock: boolean,
  classes: Classes,
  at: At,
): SelectorKey {
  const has = (part: Scanned, matches: typeof hasAmpersand): boolean =>
    subjectHas(part, matches, (selector) => subjectOf(selector, classes));
  const { own } = classes;
  // With no name to compare, any generated name may be the class's own.
  const mayBeOwn = (subject: Scanned, top: string): boolean =>
    top.includes("&") ||
    [...top.matchAll(/(?<![\w:#-])[\w-]+/g)].some(({ 0: word, index }) =>
      classes.mayBeClass(subject.text.substr(index, word.length)),
    );

  const parts = key.parts.map((part, i) => {
    const written = key.written[i]!;
    checkSuffixes(part, classes, at);
    if (inBlock && own !== undefined && !has(written, hasAmpersand)) {
      const named = withOwnAsAmpersand(written, own, at);
      if (has(named, hasAmpersand)) return named;
    }
    if (has(part, inBlock && own === undefined ? mayBeOwn : hasAmpersand)) return part;
    return refuse(spelt.parts[i]!, classes, at);
  });
  return parts.every((part, i) => part === key.parts[i]) ? key : selectorKey(parts);
}

function refuse(part: Scanned, classes: Classes, at: At): never {
  const subject = excerpt(subjectOf(part, classes).text);
  if (!part.mask.includes("&")) {
    fail(
      at,
      `the selector \`${excerpt(part.text)}\` has no \`&\`, so it does not style the class itself.`,
      `Say where the class is, as in "${excerpt(part.text)} &", or style other elements with globalCss().`,
    );
  }
  fail(
    at,
    `this selector styles \`${subject}\`, not the class itself.`,
    `Give that element its own class, write \`globals: { ${JSON.stringify(excerpt(part.text))}: { ... } }\`, or use globalCss().`,
  );
}
