/** `heroURLPath` is `hero-url-path`: a run of capitals is one word. */
export function toKebabCase(name: string): string {
  return name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "-")
    .replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/** A property's name in CSS, from either spelling. */
export function toCssName(key: string): string {
  if (key.startsWith("--")) return key;
  const name = key.replace(/[A-Z]/g, "-$&").toLowerCase();
  return name.startsWith("ms-") ? `-${name}` : name;
}

/** `-webkit-box-flex` is `WebkitBoxFlex`, but `-ms-flex` is `msFlex`. */
export function toCamelCase(name: string): string {
  return name.replace(/^-ms-/, "ms-").replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}
