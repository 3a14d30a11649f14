/** What has a scheme, starts from the site's root or names an element means the same in any file. */
export function isFixedUrl(url: string): boolean {
  return /^(?:[a-z][\w+.-]*:|[/#?]|$)/i.test(url);
}

/** The path that a relative URL spells, and its `?query` and `#fragment`. */
export function splitUrl(url: string): [path: string, suffix: string] {
  const end = url.search(/[?#]|$/);
  // `decodeURIComponent` would refuse a `%` that begins no escape.
  const path = url
    .slice(0, end)
    .replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString());
  return [path, url.slice(end)];
}

/** Spells a path as a URL that is safe in any `url()`. */
export function encodePath(path: string): string {
  return path.replace(/[\s"'()%#?\\]/g, (character) =>
    Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "%$&"),
  );
}
