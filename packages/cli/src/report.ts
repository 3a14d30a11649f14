import { CompileError, type Finding } from "@menthol/compiler";
import { labelOf } from "@menthol/compiler/build";
import { SheetError } from "@menthol/compiler/stylesheets";
import { CommandError } from "./command.ts";
import { painter, type Terminal } from "./terminal.ts";

/** Whether an error is the user's to fix, so that its message says all. Node's name the file and the cause. */
export function isExpected(error: unknown): error is Error {
  return (
    error instanceof CommandError ||
    error instanceof CompileError ||
    error instanceof SheetError ||
    (error instanceof Error && "syscall" in error)
  );
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

/** Prints an error, and highlights the marked line of its code frame. */
export function printError(error: Error, { cwd, stderr, env }: Terminal): void {
  const paint = painter(stderr, env);
  const lines = (error instanceof CompileError ? messageFrom(cwd, error) : error.message)
    .split("\n")
    .map((line) => {
      if (/^> +\d+ \|/.test(line)) return paint("bold", line);
      return /^ +\d+ \|/.test(line) ? paint("dim", line) : line;
    });
  stderr.write(`${paint("red", "error")} ${lines.join("\n")}\n`);
}

export function printWarning(warning: string | Finding, { cwd, stderr, env }: Terminal): void {
  const message = typeof warning === "string" ? warning : messageFrom(cwd, warning);
  stderr.write(`${painter(stderr, env)("yellow", "warning")} ${message}\n`);
}

/** The compiler names files from the package's root, but a terminal opens them from the current folder. */
function messageFrom(cwd: string, { position, description, frame }: Finding): string {
  return `${labelOf(position.file, cwd)}:${position.line}:${position.column}  ${description}${frame && `\n\n${frame}`}`;
}
