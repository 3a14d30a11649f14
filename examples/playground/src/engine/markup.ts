import { parseExpressionAt } from "acorn";
import { isIdentifier } from "./print-value.ts";
import { describeError } from "./problems.ts";
import type { Problem } from "./protocol.ts";
import type { Exports } from "./style-module.ts";

export interface FilledMarkup {
  readonly html: string;
  readonly problems: readonly Problem[];
  /** False if the markup is blank, or has holes and none of them could be filled. */
  readonly isUseful: boolean;
}

const CLOSING = /\s*\}/y;

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"'$]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Replaces each `${expression}` with its value as text. The style file's exports are in scope. */
export function fillMarkup(markup: string, exports: Exports): FilledMarkup {
  const problems: Problem[] = [];
  let html = "";
  let done = 0;
  let filled = 0;
  for (let from = markup.indexOf("${"); from !== -1; from = markup.indexOf("${", done)) {
    html += markup.slice(done, from);
    done = from + "${".length;
    try {
      const expression = readExpression(markup, done);
      done += expression.length + "}".length;
      html += escapeHtml(toText(evaluate(expression, exports), expression.trim()));
      filled++;
    } catch (error) {
      problems.push({ message: describeHole(error), range: { from, to: done } });
    }
  }
  html += markup.slice(done);
  return { html, problems, isUseful: markup.trim() !== "" && (filled > 0 || problems.length === 0) };
}

/** The text from `start` up to the brace that closes it. */
function readExpression(markup: string, start: number): string {
  const { end } = parseExpressionAt(markup, start, { ecmaVersion: "latest", preserveParens: true });
  CLOSING.lastIndex = end;
  if (!CLOSING.test(markup)) throw new Error("This `${` is not closed.\nEnd the expression with `}`.");
  return markup.slice(start, CLOSING.lastIndex - 1);
}

function evaluate(expression: string, exports: Exports): unknown {
  // `with` takes any names, where a list of parameters would refuse `default`.
  return new Function("$$exports", `with ($$exports) return (${expression});`)(exports);
}

function toText(value: unknown, expression: string): string {
  if (typeof value === "string" || typeof value === "number") return String(value);
  if (value === false || value === null) return "";
  if (Array.isArray(value)) return value.map((item) => toText(item ?? null, expression)).join(" ");
  if (typeof value === "function")
    throw new Error(`\`${expression}\` is a function.\nCall it, as in \`${expression}()\`.`);
  const key = typeof value === "object" ? Object.keys(value).find(isIdentifier) : undefined;
  throw new Error(
    key === undefined
      ? `\`${expression}\` is \`${String(value)}\`.\nName a class that the style file exports.`
      : `\`${expression}\` is an object.\nPick one of its keys, as in \`${expression}.${key}\`.`,
  );
}

function describeHole(error: unknown): string {
  const name = error instanceof ReferenceError && /^(\S+) is not defined/.exec(error.message)?.[1];
  return name
    ? `The style file exports no \`${name}\`.\nExport it there, or change the name here.`
    : describeError(error);
}
