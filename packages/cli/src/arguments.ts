import { parseArgs } from "node:util";
import { nearest } from "@menthol/transform/syntax";
import { type Option, type Options, UsageError } from "./command.ts";

export interface Arguments {
  readonly operands: string[];
  readonly values: Record<string, string | true>;
}

/** A second line for a message, if `word` is close to one of the candidates. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  const meant = nearest(word, candidates);
  return meant === undefined ? "" : `\nDid you mean \`${meant}\`?`;
}

export function readArguments(args: readonly string[], options: Options): Arguments {
  const types = Object.entries(options).map(([name, { value, short }]) => [
    name,
    { type: value ? "string" : "boolean", ...(short && { short }) },
  ]);
  // Not strict, so that the messages are ours.
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options: Object.fromEntries(types),
    strict: false,
    tokens: true,
  });
  const values: Arguments["values"] = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(options, token.name)) {
      const names = token.name.length > 1 ? Object.keys(options).map((name) => `--${name}`) : [];
      throw new UsageError(`There is no option \`${token.rawName}\`.${didYouMean(token.rawName, names)}`);
    }
    // `--out-dir --minify` has lost its value.
    const lost = !token.inlineValue && /^-./.test(token.value ?? "");
    values[token.name] = checked(token.rawName, options[token.name]!, lost ? undefined : token.value);
  }
  return { operands: positionals, values };
}

function checked(name: string, { value, choices }: Option, given: string | undefined): string | true {
  if (!value) {
    if (given !== undefined) throw new UsageError(`\`${name}\` takes no value.`);
    return true;
  }
  if (!given) throw new UsageError(`\`${name}\` needs a value: \`${name} ${value}\`.`);
  if (choices && !choices.includes(given)) {
    throw new UsageError(
      `\`${name}\` is \`${given}\`.\nUse ${choices.map((choice) => `\`${choice}\``).join(" or ")}.`,
    );
  }
  return given;
}
