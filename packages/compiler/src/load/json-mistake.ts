/** Where a text stops being JSON. Node gives no position for an unexpected token, such as a comment or `NaN`. */
export function mistakeInJson(text: string): number {
  let [good, bad] = [0, text.length + 1];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (couldGoOn(text.slice(0, middle))) good = middle;
    else bad = middle;
  }
  return good;
}

function couldGoOn(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (error) {
    const { message } = error as Error;
    if (message.startsWith("Unexpected token")) return false;
    return Number(/position (\d+)/.exec(message)?.[1] ?? start.length) >= start.length;
  }
}

function fixFor(text: string, offset: number): string {
  const [before, found] = [text.slice(0, offset).trimEnd().at(-1), text[offset]];
  if (text.trim() === "") return "The file is empty.";
  if (offset >= text.trimEnd().length) return "Add what closes it, or save the file again in full.";
  if (found === "/") return "JSON has no comments.";
  if (before === "," && (found === "}" || found === "]")) return "Remove the comma before it.";
  if (text.startsWith("<<<<<<<", offset)) return "Resolve the merge conflict.";
  if (/['\u2018\u201c\u201d]/.test(found!)) return "Use straight double quotes.";
  return found === '"' ? "Look for a missing comma or colon before it." : "Mend the JSON here.";
}

/** Node's message without its excerpt and position, which the frame gives, and with a fix. */
export function explainJson(text: string, offset: number, message: string): string {
  const cause = message.startsWith("Unexpected token")
    ? `Unexpected character ${JSON.stringify(text[offset])} in JSON`
    : message.split(" at position ")[0];
  return `SyntaxError: ${cause}.\n${fixFor(text, offset)}`;
}
