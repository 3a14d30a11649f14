export const WIDE = "screen and (min-width: 768px)";
export const DARK = "(prefers-color-scheme: dark)";
export const SIZES: readonly string[] = ["xs", "sm", "md", "lg"];

export const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** A colour that looks random and depends on `n` alone. */
export const hex = (n: number): string =>
  "#" + (Math.imul(n + 1, 2654435761) >>> 8).toString(16).padStart(6, "0");
