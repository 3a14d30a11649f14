import { CompileError } from "@menthol/compiler";
import { CommandError } from "./command.ts";
import { painter, type Terminal } from "./terminal.ts";

/** Whether an error is the user's to fix, so that its message says all. Node's name the file and the cause. */
export function isExpected(error: unknown): error is Error {
  return (
    error instanceof CommandError ||
    error instanceof CompileError ||
    (error instanceof Error && "syscall" in error)
  );
}

/** Prints an error, and highlights the marked line of its code frame. */
export function printError({ message }: Error, { stderr, env }: Terminal): void {
  const paint = painter(stderr, env);
  const lines = message.split("\n").map((line) => {
    if (/^> +\d+ \|/.test(line)) return paint("bold", line);
    return /^ +\d+ \|/.test(line) ? paint("dim", line) : line;
  });
  stderr.write(`${paint("red", "error")} ${lines.join("\n")}\n`);
}
