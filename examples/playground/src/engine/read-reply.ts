import { fieldsOf, SandboxError } from "../sandbox/sandbox.ts";
import { type Compilation, hasFailed, type Output, type Problem } from "./protocol.ts";

const LONGEST_TEXT = 2_000_000;
const LONGEST_MESSAGE = 2_000;
const MOST_PROBLEMS = 50;

/**
 * The user's code shares a worker with the engine, and can answer in its place. So nothing of a reply is
 * taken on trust: not its shape, its size or its offsets.
 */
export function readReply(reply: unknown): Compilation {
  const { output, problems } = fieldsOf(reply);
  const { styles, markup } = fieldsOf(problems);
  const read = { styles: readProblems(styles), markup: readProblems(markup) };
  if (hasFailed(read)) return { problems: read };
  return { output: readOutput(output), problems: read };
}

function readText(value: unknown): string {
  if (typeof value !== "string")
    throw new SandboxError(
      "The code interfered with the playground's answer.\nLeave the worker's globals alone.",
    );
  if (value.length > LONGEST_TEXT)
    throw new SandboxError("The result is too large to show.\nKeep it under two million characters.");
  return value;
}

function readOutput(value: unknown): Output {
  const { css, objects, html, gallery } = fieldsOf(value);
  return { css: readText(css), objects: readText(objects), html: readText(html), gallery: readText(gallery) };
}

function isOffset(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

function readProblems(list: unknown): Problem[] {
  return Array.from(Array.isArray(list) ? list.slice(0, MOST_PROBLEMS) : [], (problem) => {
    const { message, range, replacement, isWarning } = fieldsOf(problem);
    const { from, to } = fieldsOf(range);
    const said = {
      message: readText(message).slice(0, LONGEST_MESSAGE),
      ...(isWarning === true && { isWarning }),
    };
    if (!isOffset(from) || !isOffset(to) || to < from) return said;
    const isShort = typeof replacement === "string" && replacement.length < LONGEST_MESSAGE;
    return { ...said, range: { from, to }, ...(isShort && { replacement }) };
  });
}
