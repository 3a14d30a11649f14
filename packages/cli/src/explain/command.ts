import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { inspect } from "node:util";
import { type Command, defineCommand, UsageError } from "../command.ts";
import { createResolve, identifiersOption, openCompiler } from "../compiler.ts";
import { labelOf } from "../paths.ts";

export const command: Command = defineCommand({
  usage: "FILE.css.ts [options]",
  description:
    "Prints, for each call in a style file, the vanilla-extract object and the CSS that it became.",
  options: { identifiers: identifiersOption("debug") },
  examples: ["menthol explain src/button.css.ts"],
  async run([file, ...others], { identifiers = "debug" }, { cwd, stdout }) {
    if (file === undefined || others.length > 0) throw new UsageError("Name one style file.");
    const compiler = openCompiler(cwd, { resolve: createResolve() }, identifiers, true);
    for (const { position, blocks, css } of await compiler.explain(realpathSync(resolve(cwd, file)))) {
      if (position) stdout.write(`${labelOf(position.file, cwd)}:${position.line}\n`);
      stdout.write(`${inspect(blocks, { depth: null })}\n${css}\n`);
    }
    return 0;
  },
});
