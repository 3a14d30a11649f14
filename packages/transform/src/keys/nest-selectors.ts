import { excerpt } from "../errors/error.ts";
import { checkGrownLength, checkGrowth } from "../errors/limits.ts";
import { type At, fail } from "../errors/place.ts";
import { closingIndex, outline, type Scanned, slice, splitList } from "../text/scanner.ts";
import { atPseudoElement, compoundStart, hasAmpersand, pseudosOf, subjectHas } from "./compound.ts";

const EMPTY: Scanned = { text: "", mask: "" };
const ANY: Scanned = { text: "*", mask: "*" };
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
  return atPseudoElement(parent)[1].mask !== "";
}

/** Whether `parent` can be pasted into the middle of a compound: `div&` under `form &` is not `divform &`. */
export function canBeAppended(parent: Scanned): boolean {
  return /^[&.#:[]/.test(parent.mask) && !/[\s>+~]/.test(outline(parent.mask));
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
  const fits = leads || canBeAppended(parent);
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

/** A pseudo-element is invalid inside `:is()` and `:where()`, so `:where(&)` under `a::before` is `:where(a)::before`. */
function nestAroundPseudoElements(child: Scanned, parents: readonly Scanned[], at: At): Scanned[] {
  const isBracketed =
    child.mask.includes("(") && !outline(child.mask).includes("&") && subjectHas(child, hasAmpersand);
  if (!isBracketed || !parents.some(endsInPseudoElement)) return nestOne(child, parents, at);
  const byTail = new Map<string, { tail: Scanned; elements: Scanned[] }>();
  for (const [element, tail] of parents.map(atPseudoElement)) {
    if (!byTail.has(tail.text)) byTail.set(tail.text, { tail, elements: [] });
    byTail
      .get(tail.text)!
      .elements.push(/^[\s>+~]?$/.test(element.mask.slice(-1)) ? concat(element, ANY) : element);
  }
  return [...byTail.values()].flatMap(({ tail, elements }) =>
    nestOne(child, elements, at).map((nested) => concat(nested, tail)),
  );
}

/** The shadow host has no features from inside, so `:host[open]` has to be `:host([open])`. */
function withHostConditions(selector: Scanned): Scanned {
  const pseudos = pseudosOf(selector);
  const host = pseudos.find(({ name }) => name === ":host" || name === ":host-context");
  if (!host) return selector;
  const top = outline(selector.mask);
  const compoundEnd = host.end + top.slice(host.end).search(/[\s>+~]|$/);
  // `:has()` asks about the shadow tree, and so stays outside.
  const kept = pseudos.find(
    ({ name, isElement, start }) => start >= host.end && (isElement || /^:(?:has|host)/.test(name)),
  );
  const end = Math.min(compoundEnd, kept?.start ?? Infinity);
  const conditions = slice(selector, host.end, end);
  if (!/^[.#:[]/.test(conditions.mask) || compoundStart(top, host.start) !== host.start) return selector;
  const isHost = host.name === ":host";
  const inside = concat((isHost && host.argument) || EMPTY, conditions);
  return [wrap(":host(", inside, ")"), slice(selector, end)].reduce(
    concat,
    slice(selector, 0, isHost ? host.start : host.end),
  );
}

/** Puts each of `parents` in turn in the place of `&`, as Sass does. */
export function nestSelectors(children: readonly Scanned[], parents: readonly Scanned[], at: At): Scanned[] {
  const results: Scanned[] = [];
  let length = 0;
  let ampersands = 0;
  for (const child of children) {
    for (const nested of nestAroundPseudoElements(child, parents, at)) {
      const result = nested.mask.includes(":host") ? withHostConditions(nested) : nested;
      checkGrowth(results.push(result), "selectors", at);
      checkGrownLength((length += result.text.length), at);
      // `&&` inside `&&` doubles one selector at each level.
      ampersands = Math.max(ampersands, result.mask.length - result.mask.replaceAll("&", "").length);
      checkGrowth(ampersands, "copies of a selector", at);
    }
  }
  return results;
}
