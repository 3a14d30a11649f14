import type { AST, SourceCode } from "eslint";
import type { Edit } from "../rule.ts";
import type { Node } from "../source/ast.ts";

/** Where a key stands, with the comments that belong to it. The comma between the two parts stays in place. */
interface Slot {
  /** The comments before it, and the key with its value. */
  readonly head: AST.Range;
  /** The comments that end its line. */
  readonly tail: AST.Range;
}

function slotOf(member: Node, source: SourceCode): Slot | undefined {
  const before = source.getTokenBefore(member)!;
  const next = source.getTokenAfter(member)!;
  const comma = next.value === "," ? next : undefined;
  const inner = comma ? source.getCommentsAfter(member) : [];
  if (comma && inner.some(({ type }) => type === "Line")) return undefined;

  const startsLine = before.loc.end.line < member.loc!.start.line;
  const [leading] = source
    .getCommentsBefore(member)
    .filter(({ loc }) => !startsLine || loc!.start.line > before.loc.end.line);
  const last = comma ?? source.getLastToken(member)!;
  const following = source.getTokenAfter(last)!;
  const endsLine = following.value === "}" || following.loc.start.line > last.loc.end.line;
  const trailing = source
    .getCommentsAfter(last)
    .filter(({ loc }) => endsLine && loc!.start.line === last.loc.end.line);
  return {
    head: [(leading ?? member).range![0], (inner.at(-1) ?? member).range![1]],
    tail: [last.range[1], (trailing.at(-1) ?? last).range![1]],
  };
}

/** Puts `wanted[i]` where `members[i]` is. Nothing if a comment could not be kept with its key. */
export function rearrange(
  members: readonly Node[],
  wanted: readonly Node[],
  source: SourceCode,
): Edit | undefined {
  const slots = members.map((member) => slotOf(member, source));
  if (!slots.every((slot) => slot !== undefined)) return undefined;
  const { text: file } = source;
  const newline = file.includes("\r\n") ? "\r\n" : "\n";
  const start = slots[0]!.head[0];
  let text = "";
  let done = start;
  for (const [i, { head, tail }] of slots.entries()) {
    const moved = slots[members.indexOf(wanted[i]!)]!;
    const [key, comments] = [file.slice(...moved.head), file.slice(...moved.tail)];
    const { line, column } = source.getLocFromIndex(head[0]);
    const prefix = source.lines[line - 1]!.slice(0, column);
    const lineBreak = newline + /^\s*/.exec(prefix)![0];
    // On a shared line, a comment would seem to be the neighbour's, or would swallow it.
    const breaksBefore = /^\/[^]*\n/.test(key) && prefix.trim() !== "";
    const breaksAfter = comments !== "" && !/^[ \t]*[\r\n]/.test(file.slice(tail[1]));
    text += file.slice(done, head[0]) + (breaksBefore ? lineBreak : "") + key;
    text += file.slice(head[1], tail[0]) + comments + (breaksAfter ? lineBreak : "");
    done = tail[1];
  }
  return { range: [start, done], text };
}
