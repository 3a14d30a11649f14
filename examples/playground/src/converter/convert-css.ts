import type { Conversion } from "@menthol/cli/convert";
import { Sandbox } from "../sandbox/sandbox.ts";
import script from "./converter.worker.ts?script";

export interface ConvertRequest {
  readonly css: string;
  readonly scoped: boolean;
}

export type ConvertReply = Conversion | { readonly message: string; readonly line?: number };

const SECONDS = 30;
const MOST_NOTES = 3;

// It runs none of the user's code, so its replies are trusted. The worker only keeps the page responsive.
const sandbox = new Sandbox<ConvertRequest>(
  script,
  SECONDS,
  "Give so large a stylesheet to `menthol convert`.",
);
let queue: Promise<unknown> = Promise.resolve();

/** The converter is large, and is loaded by the first call. */
export function convertCss(request: ConvertRequest): Promise<ConvertReply> {
  return (queue = queue.then(() =>
    sandbox.run(request, new AbortController().signal).catch(({ message }: Error) => ({ message })),
  )) as Promise<ConvertReply>;
}

export function describeFailure({ message, line }: Exclude<ConvertReply, Conversion>): string {
  return line === undefined ? message : `Line ${line} of the CSS: ${message}`;
}

/** What the result lacks, each on a new line. */
export function describeNotes({ notes }: Conversion): string {
  const lines = notes.slice(0, MOST_NOTES).map(({ line, message }) => `\nLine ${line}: ${message}`);
  return lines.join("") + (notes.length > MOST_NOTES ? `\nAnd ${notes.length - MOST_NOTES} more.` : "");
}
