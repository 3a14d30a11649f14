const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const WIDEST_INLINE = 44;

export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

export function printKey(key: string): string {
  return isIdentifier(key) ? key : printString(key);
}

function printString(text: string): string {
  const quoted = JSON.stringify(text);
  return text.includes('"') && !/['\\]/.test(text)
    ? `'${quoted.slice(1, -1).replaceAll('\\"', '"')}'`
    : quoted;
}

/** Plain data as JavaScript. */
export function printValue(value: unknown, indent = ""): string {
  if (typeof value === "string") return printString(value);
  if (typeof value !== "object" || value === null) return String(value);
  const inner = `${indent}  `;
  const block = (items: string[]): string =>
    `\n${items.map((item) => `${inner}${item},\n`).join("")}${indent}`;

  if (Array.isArray(value)) {
    const items = value.map((item) => printValue(item, inner));
    const inline = items.join(", ");
    return `[${inline.length <= WIDEST_INLINE && !inline.includes("\n") ? inline : block(items)}]`;
  }
  const entries = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => `${printKey(key)}: ${printValue(item, inner)}`);
  return entries.length > 0 ? `{${block(entries)}}` : "{}";
}
