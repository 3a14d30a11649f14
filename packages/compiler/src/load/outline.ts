/** The indented lines after a line that opens an argument, a function's body or an assigned value. */
const INSIDE = /\n(?<=(?:\([^()\n]*[{[]|\) (?:=> )?\{|= [{[])\n)(?:\t.*\n)+/g;
const MODULE_WORD = /\b(?:import|export)\b/;

/**
 * Blanks the insides of statements in code that oxc printed, and keeps all offsets. What remains has the
 * same imports and exports, or does not parse. The parser always hands over a whole tree, which for
 * a style file costs as much as running it.
 */
export function outline(code: string): string {
  return code.replace(INSIDE, (lines) => (isSelfContained(lines) ? " ".repeat(lines.length) : lines));
}

function isSelfContained(lines: string): boolean {
  if (MODULE_WORD.test(lines) || lines.lastIndexOf("/*") > lines.lastIndexOf("*/")) return false;
  return !lines.includes("`") || lines.split("\n").every((line) => line.split("`").length % 2 === 1);
}
