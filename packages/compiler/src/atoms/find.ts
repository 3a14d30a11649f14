import { closingIndex, splitList, tryScan } from "@menthol/transform/syntax";
import type { AtomicParts } from "../emit/emit-css.ts";
import type { Stylesheet } from "../results.ts";
import { atomsIn } from "./names.ts";

/** Rules of one atom in a stylesheet. */
export interface Span {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  /** The rules, in the at-rules around them. */
  readonly text: string;
}

const GROUPING = /^@(?:media|supports|container|layer|scope|starting-style)\b/i;
const KEYFRAMES = /^@[\w-]*keyframes\b/i;
const BOUNDARY = /[{};]/g;
const WORD = /\S/g;

/**
 * The rules of atoms in a stylesheet that other tools may have rewritten. An atom that now shares a rule with
 * anything else is left out, as its rules have to stay together. With `keepsLayers`, no span includes a `@layer`,
 * whose first mention ranks it.
 */
export function findAtoms(css: string, keepsLayers: boolean): Span[] {
  const scanned = css.includes("_-") ? tryScan(css, undefined) : undefined;
  if (!scanned || !("mask" in scanned)) return [];
  const { mask } = scanned;
  const spans: Span[] = [];
  const entangled = new Set<string>();

  const ownerOf = (start: number, end: number): string | undefined => {
    const text = css.slice(start, end);
    const names = atomsIn(text);
    if (names.length === 0) return undefined;
    const isAlone =
      names.every((name) => name === names[0]) &&
      (text[0] === "@"
        ? KEYFRAMES.test(text)
        : splitList({ text, mask: mask.slice(start, end) }).every((one) => one.mask.includes(names[0]!)));
    if (isAlone) return names[0];
    for (const name of names) entangled.add(name);
    return undefined;
  };

  /** Whether all from `start` to `end` became spans. */
  const visit = (start: number, end: number, before: string, after: string): boolean => {
    let isAll = true;
    for (;;) {
      WORD.lastIndex = start;
      BOUNDARY.lastIndex = start = WORD.exec(mask)?.index ?? end;
      const open = BOUNDARY.exec(mask)?.index ?? end;
      if (open >= end) return isAll && start >= end;
      const isBlock = mask[open] === "{";
      const next = (isBlock ? closingIndex(mask, open) : open) + 1;
      const prelude = css.slice(start, open + 1);
      let name: string | undefined;
      if (isBlock && !GROUPING.test(prelude)) name = ownerOf(start, open);
      else if (isBlock) {
        const first = spans.length;
        const isWhole = visit(open + 1, next - 1, before + prelude, `}${after}`);
        const owner = spans[first]?.name;
        const isOne = isWhole && spans.slice(first).every((one) => one.name === owner);
        if (isOne && !(keepsLayers && /^@layer/i.test(prelude))) {
          // The whole block takes the place of its rules.
          spans.length = first;
          name = owner;
        }
      }
      if (name) spans.push({ name, start, end: next, text: before + css.slice(start, next) + after });
      else isAll = false;
      start = next;
    }
  };
  visit(0, css.length, "", "");
  return entangled.size > 0 ? spans.filter(({ name }) => !entangled.has(name)) : spans;
}

/** The whole text of each atom, by name. */
export function textsOf(spans: readonly Span[]): Map<string, string> {
  const texts = new Map<string, string>();
  for (const { name, text } of spans) texts.set(name, `${texts.get(name) ?? ""}${text}\n`);
  return texts;
}

/** A stylesheet without its atoms, and the text of each. One that is still as it was `generated` need not be read. */
export function takeAtoms(css: string, generated?: Stylesheet): AtomicParts {
  if (generated?.parts && generated.css === css) return generated.parts;
  const spans = findAtoms(css, true);
  return {
    rest: withoutSpans(css, spans),
    atoms: [...textsOf(spans).values()].map((text) => text.slice(0, -1)),
  };
}

export function withoutSpans(css: string, spans: readonly Span[]): string {
  let rest = "";
  let done = 0;
  for (const { start, end } of spans) {
    rest += css.slice(done, start);
    done = css[end] === "\n" ? end + 1 : end;
  }
  return rest + css.slice(done);
}
