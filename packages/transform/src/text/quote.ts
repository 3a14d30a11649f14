/** An escape is matched only to step over it. */
const ENDS_STRING = /\\(?:\r\n|[^])|["\\]|\r\n?|[\n\f]/g;

function escapeInString(found: string): string {
  if (found === '"' || found === "\\") return `\\${found}`;
  return found[0] === "\\" ? found : "\\a ";
}

/** Makes text a CSS string. Escapes such as `\f101` keep their meaning, as in vanilla-extract. */
export function quote(text: string): string {
  return `"${text.replace(ENDS_STRING, escapeInString)}"`;
}
