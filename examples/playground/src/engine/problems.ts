import { callAt, keyTrail } from "@menthol/compiler/module-text";
import { StyleError } from "@menthol/transform";
import type { Registered } from "./collect.ts";
import { printKey } from "./print-value.ts";
import type { Problem, Range } from "./protocol.ts";
import { offsetsIn, type StyleModule } from "./style-module.ts";

type Place = Omit<Problem, "message">;

/** A string that is not closed reaches to its last escaped quote. */
const TOKEN = /(["'`])(?:(?:\\.|(?!\1|\\).)*|.*)\1|[\w$]+|./y;
const BROWSER_GLOBAL = /^(?:window|document|parent|top|localStorage|sessionStorage) is not defined/;

export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return `The module threw ${JSON.stringify(error) ?? String(error)}.`;
  if (error instanceof StyleError || error.name === "Error") return error.message;
  if (error instanceof ReferenceError && BROWSER_GLOBAL.test(error.message))
    return `${error.message}.\nA style file runs at build time, where there is no page.`;
  // Parsers end with a line and a column, which the editor shows anyway.
  const message = error.message.replace(/ \(\d+:\d+\)$/, "");
  const advice =
    message === "Unexpected token" ? ".\nLook for a missing comma, bracket or quote before it." : "";
  return `${error.name}: ${message}${advice}`;
}

export function tokenAt(text: string, offset: number): Range {
  TOKEN.lastIndex = offset;
  return { from: offset, to: offset + (TOKEN.exec(text)?.[0].length ?? 0) };
}

/** `module` and `registered` are there as far as the compilation came. */
export function locateError(
  error: unknown,
  source: string,
  module: StyleModule | undefined,
  registered: Registered | undefined,
): Place {
  if (!(error instanceof Error)) return {};
  if (!module) return "pos" in error ? { range: tokenAt(source, Number(error.pos)) } : {};

  // The emitter runs after the module, so its stack holds none of the user's calls. Its block's does.
  const blockStack = "block" in error ? registered?.stacks[Number(error.block)] : undefined;
  const offsets = offsetsIn(`${error.stack}\n${blockStack}`, module);
  if (error instanceof StyleError) {
    // The style may be written at the call of a user's wrapper, further out.
    for (const offset of offsets) {
      const call = callAt(module.program, offset);
      const key = call && keyTrail(module.program, call, error.keyPath).at(-1)?.start;
      if (key !== undefined) return placeOfKey(source, tokenAt(source, key), error);
    }
  }
  return offsets[0] === undefined ? {} : { range: tokenAt(source, offsets[0]) };
}

function placeOfKey(source: string, range: Range, { keyPath, suggestion }: StyleError): Place {
  const written = source.slice(range.from, range.to).replace(/^["']|["']$/g, "");
  return suggestion && written === keyPath.at(-1) ? { range, replacement: printKey(suggestion) } : { range };
}
