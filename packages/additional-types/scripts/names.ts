const vendorPrefix = /^(?:Webkit|Moz|Khtml|ms|O)(?=[A-Z])/;

/** csstype's spelling: `-webkit-box` is `WebkitBox`, but `-ms-flex` is `msFlex`. */
export function camelCase(name: string): string {
  return name.replace(/^-ms-/, "ms-").replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`).replace(/^ms-/, "-ms-");
}

export function unprefixed(name: string): string {
  return vendorPrefix.test(name)
    ? name.replace(vendorPrefix, "").replace(/^./, (letter) => letter.toLowerCase())
    : name;
}

export function sortedSet(names: Iterable<string>): string[] {
  return [...new Set(names)].sort();
}
