// A fast path. Most nodes of a module with styles are members such as `top: 4`, which refer to nothing, and
// bringing a node over from the parser costs more than all else that is done with it. So text that looks like such
// members is blanked first, and the tree then has to confirm that each blank lies between the members of an object.
import type { ESTree } from "rolldown/utils";
import type { Range } from "../extract/places.ts";

const STRING = String.raw`"[^"\\\r\n]*"|'[^'\\\r\n]*'`;
const KEY = new RegExp(String.raw`\s*(?:[\w$]+|${STRING})\s*:`, "y");
const SCALAR = new RegExp(String.raw`\s*(?:${STRING}|-?\d+(?:\.\d+)?|true|false|null)`, "y");
const MARK = /\s*[,[\]{}]/y;
const DEEPEST = 12;

/** `code` is as long as `text`. `blanks` are in order. */
export function withoutLiterals(text: string): { code: string; blanks: Range[] } {
  const blanks: Range[] = [];
  const openings = /[{,]/g;
  let code = "";
  while (openings.test(text)) {
    const start = openings.lastIndex;
    const end = endOfItems(text, start, "}", 0);
    if (end === start) continue;
    code += text.slice(code.length, start) + " ".repeat(end - start);
    blanks.push({ start, end });
    openings.lastIndex = end;
  }
  return { code: code + text.slice(code.length), blanks };
}

/** Whether the parser has found nothing but space, directly inside an object, in the place of each blank. */
export function areMembers(
  blanks: readonly Range[],
  objects: readonly ESTree.ObjectExpression[],
  comments: readonly Range[],
): boolean {
  const gaps: Range[] = [];
  for (const { start, end, properties } of objects) {
    let from = start + 1;
    for (const property of properties) {
      gaps.push({ start: from, end: property.start });
      from = property.end;
    }
    gaps.push({ start: from, end: end - 1 });
  }
  gaps.sort((a, b) => a.start - b.start);
  let [gap, comment] = [0, 0];
  return blanks.every(({ start, end }) => {
    while (gap < gaps.length && gaps[gap]!.end < end) gap++;
    while (comment < comments.length && comments[comment]!.end < start) comment++;
    return gap < gaps.length && gaps[gap]!.start <= start && (comments[comment]?.start ?? end) >= end;
  });
}

function after(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return start >= 0 && pattern.test(text) ? pattern.lastIndex : -1;
}

/** Past as many literal members or elements as there are, each with its comma. */
function endOfItems(text: string, start: number, close: "}" | "]", depth: number): number {
  for (let done = start; ;) {
    const end = endOfValue(text, close === "}" ? after(KEY, text, done) : done, depth);
    const next = after(MARK, text, end);
    if (text[next - 1] === close) return end;
    if (text[next - 1] !== ",") return done;
    done = next;
  }
}

function endOfValue(text: string, start: number, depth: number): number {
  const scalar = after(SCALAR, text, start);
  if (scalar >= 0 || start < 0 || depth > DEEPEST) return scalar;
  const inside = after(MARK, text, start);
  const close = text[inside - 1] === "{" ? "}" : text[inside - 1] === "[" ? "]" : undefined;
  if (!close) return -1;
  const end = after(MARK, text, endOfItems(text, inside, close, depth + 1));
  return text[end - 1] === close ? end : -1;
}
