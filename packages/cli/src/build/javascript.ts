import { labelOf } from "@menthol/compiler/build";
import { dialectOf, Lines } from "@menthol/compiler/module-text";
import { parseSync, transformSync } from "rolldown/utils";
import { CommandError } from "../command.ts";

/** Strips types and compiles JSX, as the file's tsconfig says. */
export function toJavaScript(file: string, text: string, cwd: string): string {
  const lang = dialectOf(file);
  const { code, errors } = transformSync(file, text, { lang, tsconfig: !file.includes("/node_modules/") });
  const [error] = errors as (Error & { pos?: number })[];
  if (error) {
    const { line, column } = new Lines(text).pointAt(error.pos ?? 0);
    throw new CommandError(`${labelOf(file, cwd)}:${line + 1}:${column + 1}  ${error.message}`);
  }
  const parses = (as: "js" | "jsx"): boolean => parseSync(file, code, { lang: as }).errors.length === 0;
  if (lang === "ts" || parses("js") || !parses("jsx")) return code;
  throw new CommandError(
    `${labelOf(file, cwd)}  Its tsconfig leaves JSX to another tool.\n` +
      'Set `jsx` to "react-jsx" there, or build this library with one of the plugins.',
  );
}
