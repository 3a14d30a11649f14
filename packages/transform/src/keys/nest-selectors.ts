import { excerpt } from "../error.ts";
import { checkGrownLength, checkGrowth } from "../limits.ts";
import { type At, fail } from "../place.ts";
import { closingIndex, outline, type Scanned, slice, splitList } from "../text/scanner.ts";

const EMPTY: Scanned = { text: "", mask: "" };
const COMMA: Scanned = { text: ", ", mask: ", " };

function concat(a: Scanned, b: Scanned): Scanned {
  return { text: a.text + b.text, mask: a.mask + b.mask };
}

function wrap(opening: string, inner: Scanned, closing: string): Scanned {
  return { text: opening + inner.text + closing, mask: opening + inner.mask + closing };
}

function joinList(parts: readonly Scanned[]): Scanned {
  return parts.reduce((list, part) => concat(concat(list, COMMA), part));
}

function endsInPseudoElement(parent: Scanned): boolean {
  const top = outline(parent.mask);
  let start = top.length;
  while (start > 0 && !/[\s>+~]/.test(top[start - 1]!)) start--;
  return /::|:(?:before|after|first-line|first-letter)(?![\w-])/i.test(top.slice(start));
}

/** What stands for the `&` at `index`. */
function standIn(parent: Scanned, child: Scanned, index: number, at: At): Scanned {
  if (index > 0 && parent.mask.startsWith("@")) {
    fail(
      at,
      `\`${excerpt(parent.text)}\` is an at-rule, so it cannot be part of a selector.`,
      "Start with `&`.",
    );
  }
  const leads = /^[\s>+~]?$/.test(child.mask[index - 1] ?? "");
  // `div&` under `form &` is not `divform &`.
  const fits = leads || (/^[&.#:[]/.test(parent.mask) && !/[\s>+~]/.test(outline(parent.mask)));
  if ((!fits || /[.#[&]/.test(child.mask[index + 1] ?? "")) && endsInPseudoElement(parent)) {
    fail(
      at,
      `\`${excerpt(child.text)}\` narrows \`${excerpt(parent.text)}\`, but a pseudo-element has no classes or attributes.`,
      "Swap the two keys, so that the pseudo-element is the inner one.",
    );
  }
  if (child.mask[index + 1] === "-" && !/[\w-]$/.test(parent.mask.slice(-1))) {
    fail(
      at,
      `\`${excerpt(parent.text)}\` does not end in a name, so it takes no suffix.`,
      "Write the selector in full.",
    );
  }
  return fits ? parent : wrap(":is(", parent, ")");
}

/** Inside a pseudo's brackets all parents stand together: `:not(&)` has to exclude each of them. */
function nestArguments(inner: Scanned, parents: readonly Scanned[], at: At): Scanned {
  const start = /^[\w\s+-]*\sof\s/.exec(inner.mask)?.[0].length ?? 0;
  return concat(slice(inner, 0, start), joinList(nestSelectors(splitList(slice(inner, start)), parents, at)));
}

function nestOne(child: Scanned, parents: readonly Scanned[], at: At): Scanned[] {
  let results = [EMPTY];
  let done = 0;
  let length = 0;
  const append = (start: number, choices: readonly Scanned[], end: number): void => {
    checkGrowth(results.length * choices.length, "selectors", at);
    const between = slice(child, done, start);
    const added = choices.reduce((sum, choice) => sum + between.text.length + choice.text.length, 0);
    length = length * choices.length + added * results.length;
    checkGrownLength(length, at);
    results = results.flatMap((result) => choices.map((choice) => concat(concat(result, between), choice)));
    done = end;
  };

  for (let i = 0; i < child.mask.length; i++) {
    if (child.mask[i] === "&") {
      append(
        i,
        parents.map((parent) => standIn(parent, child, i, at)),
        i + 1,
      );
    } else if (child.mask[i] === "(") {
      const close = closingIndex(child.mask, i);
      const inner = slice(child, i + 1, close);
      if (inner.mask.includes("&")) append(i + 1, [nestArguments(inner, parents, at)], close);
      i = close;
    }
  }
  append(child.mask.length, [EMPTY], child.mask.length);
  return results;
}

/** Puts each of `parents` in turn in the place of `&`, as Sass does. */
export function nestSelectors(children: readonly Scanned[], parents: readonly Scanned[], at: At): Scanned[] {
  const results: Scanned[] = [];
  let length = 0;
  let ampersands = 0;
  for (const child of children) {
    for (const result of nestOne(child, parents, at)) {
      checkGrowth(results.push(result), "selectors", at);
      checkGrownLength((length += result.text.length), at);
      // `&&` inside `&&` doubles one selector at each level.
      ampersands = Math.max(ampersands, result.mask.length - result.mask.replaceAll("&", "").length);
      checkGrowth(ampersands, "copies of a selector", at);
    }
  }
  return results;
}
