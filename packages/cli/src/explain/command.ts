import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type Call, STYLE_FILE } from "@menthol/compiler";
import { type Build, componentFile, labelOf, type Outcome, readText } from "@menthol/compiler/build";
import { LINE_BREAK } from "@menthol/compiler/module-text";
import { notAnInput } from "../build/inputs.ts";
import { type Command, CommandError, defineCommand, UsageError } from "../command.ts";
import { identifiersOption, openBuild, packageRoot } from "../compiler.ts";
import { realPath } from "../paths.ts";
import { printWarning } from "../report.ts";
import { Resolver } from "../resolver.ts";
import { painter } from "../terminal.ts";
import { callLines } from "./call-lines.ts";
import { printCall } from "./print.ts";

const LONGEST_SOURCE = 70;

export const command: Command = defineCommand({
  usage: "FILE[:LINE] [options]",
  description:
    "Prints, for each call in a style file or a component, the vanilla-extract object and its CSS.\n" +
    "With a line, prints only the calls that the line is part of.",
  options: { identifiers: identifiersOption("debug") },
  examples: ["menthol explain src/button.css.ts", "menthol explain src/card.tsx:14"],
  async run([operand, ...others], { identifiers = "debug" }, terminal) {
    if (operand === undefined || others.length > 0) throw new UsageError("Name one style file.");
    // A column is allowed, so that a place can be pasted from an error.
    const [, name = "", line] = /^(.*?)(?::(\d+)(?::\d+)?)?$/s.exec(operand)!;
    const cwd = realPath(terminal.cwd);
    const file = realPath(resolve(cwd, name));
    if (!existsSync(file)) throw new CommandError(`\`${name}\` does not exist.`);
    if (!(STYLE_FILE.test(file) || componentFile(file)) || !statSync(file).isFile())
      throw new CommandError(notAnInput(name));

    const build = openBuild(
      { root: packageRoot(dirname(file)), identifiers, sourcemap: true, grammar: "now" },
      new Resolver(),
      terminal,
    );
    const { result: all = [], error, warnings } = await explain(file, build);
    if (error) throw error;
    for (const warning of warnings) printWarning(warning, terminal);
    const calls = line === undefined ? all : callsAt(Number(line), all, file, name);

    const paint = painter(terminal.stdout, terminal.env);
    const sections = calls.map((call) => {
      if (!call.position) return printCall(call, labelOf(file, cwd), "", paint);
      const { file: source, line, column } = call.position;
      const text = readText(source).split(LINE_BREAK)[line - 1]!.trim();
      const excerpt = text.length > LONGEST_SOURCE ? `${text.slice(0, LONGEST_SOURCE)}…` : text;
      return printCall(call, `${labelOf(source, cwd)}:${line}:${column}`, excerpt, paint);
    });
    terminal.stdout.write(sections.join("\n") || `${labelOf(file, cwd)} makes no styles.\n`);
    return 0;
  },
});

async function explain(file: string, build: Build): Promise<Outcome<Call[]>> {
  if (STYLE_FILE.test(file)) return build.module(file, () => build.compiler.explain(file));
  const outcome = await build.component(file, undefined, () => "");
  return { ...outcome, result: outcome.result ? await build.compiler.explain(file) : [] };
}

function callsAt(line: number, calls: readonly Call[], file: string, name: string): Call[] {
  const linesOf = callLines(file, readText(file));
  const inFile = calls.flatMap((call) =>
    call.position?.file === file ? { call, lines: linesOf(call.position) } : [],
  );
  const found = inFile.filter(({ lines: [first, last] }) => first <= line && line <= last);
  if (found.length > 0) return found.map(({ call }) => call);

  const distance = ({ lines }: (typeof inFile)[number]): number =>
    Math.min(...lines.map((end) => Math.abs(end - line)));
  const [nearest] = inFile.toSorted((a, b) => distance(a) - distance(b));
  const hint = nearest
    ? `The nearest starts at line ${nearest.lines[0]}.`
    : "Leave out the line to see all that the file makes.";
  throw new CommandError(`${name}:${line}  No call here makes styles.\n${hint}`);
}
