import { excerpt } from "../errors/error.ts";
import { memo } from "../text/memo.ts";
import { type At, fail } from "../errors/place.ts";
import {
  closingIndex,
  outline,
  replaceComments,
  scan,
  type Scanned,
  slice,
  splitList,
} from "../text/scanner.ts";
import { endsInOpenEscape } from "../text/join.ts";
import { expandPseudo, lookUpPseudo } from "./pseudos.ts";

/** A key that is a selector list, with its pseudo sugar spelt out. */
export interface SelectorKey {
  readonly type: "selector";
  /** The same for every spelling: `_hover`, `:hover` and `&:hover` are all `&:hover`. */
  readonly text: string;
  readonly parts: readonly Scanned[];
  /** The parts as they were written, before any `&` was put in front. */
  readonly written: readonly Scanned[];
  /** Whether each part is `&` and what narrows it, which needs no further check. */
  readonly simple: boolean;
}

const PSEUDO_SUGAR = /^__?[A-Za-z][A-Za-z\d-]*(?![\w-])/;
const SIMPLE = /^&(?:::?[\w-]+(?:\(_*\))?|\[_*\]|[.#][\w-]+)*$/;

function checkSyntax(part: Scanned, list: string, at: At): void {
  const problem = (reason: string, fix: string): never =>
    fail(at, `the selector \`${excerpt(list)}\` ${reason}.`, fix);
  if (part.mask === "")
    problem("has an empty part", "Remove the stray comma, or check what is interpolated there.");
  // A `/` or a `&(` could join an outer selector to open a comment or a `url(`.
  const stray = /[;{}!@?`<]|\$(?!=)|\/(?!\w)/.exec(part.mask);
  if (stray) problem(`holds a \`${stray[0]}\``, "Remove it, or put it in a quoted string.");
  const top = outline(part.mask);
  if (/[>+~]\s*(?:$|\+|~|>(?!>))/.test(top.replace(/>>>/g, ">"))) {
    problem("has a combinator that leads nowhere", "Name an element after it, or remove it.");
  }
  if (/[.#:](?![\w:%&-])|:::|["'=^]|(?<![\w-])\(|\[\]/.test(top) || /&[\w-]*\(/.test(part.mask)) {
    problem("is not valid CSS", "Check its punctuation, and what is interpolated in it.");
  }
}

/** A comment is no space in a selector, but it still keeps two names apart. */
function withoutComments(source: Scanned, at: At): Scanned {
  if (!source.mask.includes("\v")) return source;
  if (/[\w-]\v+[\w(-]|\/\v/.test(source.mask)) {
    fail(at, `the selector \`${excerpt(source.text)}\` has a comment inside a name.`, "Move the comment.");
  }
  return scan(replaceComments(source, "").text, at);
}

/** Splits a selector list, and refuses what could leave its rule. */
export function parseSelectorList(list: string, at: At): Scanned[] {
  return splitList(withoutComments(scan(list, at), at)).map((part) => {
    checkSyntax(part, list, at);
    // What is appended to `.a\31` would be read as more of its escape, or as the space that ends it.
    return endsInOpenEscape(part.text) ? closeEscape(part, at) : part;
  });
}

function closeEscape(part: Scanned, at: At): Scanned {
  const closed = scan(`${part.text} `, at);
  return closed.mask.endsWith(" ") ? part : closed;
}

function prefixed(prefix: string, part: Scanned, from = 0): Scanned {
  const rest = slice(part, from);
  return { text: prefix + rest.text, mask: prefix + rest.mask };
}

function spellOut(part: Scanned, at: At): Scanned {
  const sugar = PSEUDO_SUGAR.exec(part.mask)?.[0];
  const hasAmpersand = part.mask.includes("&");
  if (sugar === undefined) return !hasAmpersand && /^[:[]/.test(part.mask) ? prefixed("&", part) : part;

  const name = part.text.slice(0, sugar.length);
  // Here it may be a class: that of a file named `_app.css.ts` starts the same way.
  if (hasAmpersand && lookUpPseudo(name) === undefined) return part;
  const hasArguments = part.mask[sugar.length] === "(";
  const pseudo = expandPseudo(name, hasArguments, at);
  if (part.mask.includes("&", hasArguments ? closingIndex(part.mask, sugar.length) : 0)) {
    fail(
      at,
      `\`${name}\` is only a pseudo in a key of its own.`,
      `In a selector with \`&\`, write \`${pseudo}\`.`,
    );
  }
  return prefixed(`&${pseudo}`, part, sugar.length);
}

export function selectorKey(parts: readonly Scanned[], written: readonly Scanned[] = parts): SelectorKey {
  const text = parts.map((part) => part.text).join(", ");
  const simple = parts.every(({ mask }) => !mask.includes("%") && SIMPLE.test(outline(mask)));
  return { type: "selector", text, parts, written, simple };
}

export const parseSelectorKey: (key: string, at: At) => SelectorKey = memo((key, at) => {
  const written = parseSelectorList(key, at);
  return selectorKey(
    written.map((part) => spellOut(part, at)),
    written,
  );
});
