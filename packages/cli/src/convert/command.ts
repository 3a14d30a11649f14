import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { decodeCss, EncodingError, findUp, labelOf, pathFrom } from "@menthol/compiler/build";
import { type Command, CommandError, defineCommand, UsageError } from "../command.ts";
import { count, printWarning } from "../report.ts";
import { moveAddresses } from "./addresses.ts";
import { convert } from "./convert.ts";
import { plainCss, preprocess, type Source } from "./preprocess.ts";
import { ConvertError } from "./source.ts";

/** `menthol`, unless the project has only the packages that it is made of. */
function packageFor(folder: string): string {
  const home = findUp(folder, "node_modules/menthol", "node_modules/@menthol/css");
  return home && !existsSync(join(home, "node_modules/menthol")) ? "@menthol/css" : "menthol";
}

function alreadyThere(label: string): CommandError {
  return new CommandError(`${label} already exists.\nChoose another name, or delete it first.`);
}

/** Linking gives a whole file or none, and unlike renaming it never replaces one. */
function writeNew(file: string, text: string, label: string): void {
  const draft = `${file}.${process.pid}.tmp`;
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(draft, text);
    linkSync(draft, file);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === "EEXIST") throw alreadyThere(label);
    if (syscall !== "link") throw error;
    // Some file systems have no links.
    writeFileSync(file, text, { flag: "wx" });
  } finally {
    rmSync(draft, { force: true });
  }
}

export const command: Command = defineCommand({
  usage: "FILE [options]",
  description:
    "Prints CSS, Sass or Less as a .css.ts module with the same cascade. The file `-` is standard input.",
  options: {
    out: { value: "FILE", short: "o", description: "Write the module to a new file" },
    scoped: { description: "Make each class an exported css() call (the default for *.module.*)" },
    global: { description: "Keep every rule global (the default for other files)" },
  },
  examples: ["menthol convert site.css --out src/site.css.ts", "menthol convert card.module.css"],
  async run([input, ...others], { out, scoped, global }, terminal) {
    const { cwd, stdin, stdout, stderr } = terminal;
    if (input === undefined || others.length > 0)
      throw new UsageError("Name one stylesheet, or `-` for standard input.");
    if (scoped && global) throw new UsageError("`--scoped` and `--global` exclude each other.");
    const target = out === undefined ? undefined : resolve(cwd, out);
    if (target && existsSync(target)) throw alreadyThere(out!);

    const [label, file] = input === "-" ? ["<stdin>"] : [input, resolve(cwd, input)];
    const way = target && file ? pathFrom(dirname(target), dirname(file)) : "";
    let source: Source = plainCss("", label);
    try {
      const text = decodeCss(file ? readFileSync(file) : await buffer(stdin));
      source =
        (file && (await preprocess(text, file, (other) => (other === file ? label : labelOf(other, cwd))))) ||
        plainCss(text, label);
      const remark =
        source.language &&
        `Compiled from ${source.language} first, so its variables and mixins were expanded.`;
      const { code, notes } = await convert(source.css, {
        scoped: scoped ?? (!global && /\.module\.\w+$/i.test(input)),
        from: packageFor(dirname(target ?? file ?? join(cwd, "-"))),
        move: way ? (css) => moveAddresses(css, way) : undefined,
        remark,
        sourceLine: source.sourceLine,
      });
      if (target) writeNew(target, code, out!);
      else stdout.write(code);
      for (const { line, message } of notes) printWarning(`${source.place(line)}  ${message}`, terminal);
      if (remark) stderr.write(`${remark}\n`);
      const warnings = notes.length > 0 ? `, with ${count(notes.length, "warning")}` : "";
      if (target) stderr.write(`Wrote ${out}${warnings}.\n`);
      return 0;
    } catch (error) {
      if (!(error instanceof ConvertError || error instanceof EncodingError)) throw error;
      throw new CommandError(`${source.place(error.line, error.column)}  ${error.message}`);
    }
  },
});
