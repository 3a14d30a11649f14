/** CSS reads a space after `\31` as the end of the escape, and so as no space. */
const OPEN_ESCAPE = /\\[\da-f]{1,6}$/i;

/** Whether `text` needs a space before anything follows it. */
export function endsInOpenEscape(text: string): boolean {
  return OPEN_ESCAPE.test(text.slice(-7));
}

/** Puts whole terms side by side, with a space wherever two would be read as something else. */
export function joinPieces(pieces: readonly string[]): string {
  const parted: string[] = [];
  let last = "";
  for (const piece of pieces) {
    if (piece === "") continue;
    if (piece[0] === "*" && last.endsWith("/")) parted.push(" ");
    parted.push((last = piece));
  }
  return parted.join("");
}
