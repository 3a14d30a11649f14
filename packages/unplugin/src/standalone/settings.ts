import type { CompilerOptions, Identifiers } from "@menthol/compiler";
import type { MentholOptions } from "../options.ts";

/** The options of a compiler as JSON, which is all that reaches another thread or process. */
export interface Settings
  extends
    Omit<MentholOptions, "identifiers">,
    Pick<CompilerOptions, "root" | "define" | "env" | "sourcemap" | "grammar"> {
  readonly identifiers: PlainIdentifiers;
}

export type PlainIdentifiers = "short" | "debug" | { readonly source: string };

const SAMPLE = { hash: "a1", filePath: "src/card.css.ts", debugId: "card", packageName: "app" };

/** A function travels as its source, and so arrives without the variables around it. */
export function toPlain(identifiers: Identifiers): PlainIdentifiers {
  if (typeof identifiers !== "function") return identifiers;
  const plain = { source: String(identifiers) };
  try {
    (fromPlain(plain) as typeof identifiers)(SAMPLE);
  } catch (error) {
    throw new TypeError(
      `\`identifiers\` runs in another thread here, where it fails: ${(error as Error).message}\n` +
        "Make it an arrow function that uses only its argument.",
      { cause: error },
    );
  }
  return plain;
}

export function fromPlain(identifiers: PlainIdentifiers): Identifiers {
  if (typeof identifiers !== "object") return identifiers;
  return new Function(`return (${identifiers.source});`)() as Identifiers;
}

export function defaultIdentifiers(mode: string | undefined): "short" | "debug" {
  return mode === "production" ? "short" : "debug";
}
