/** Drops what CSS reads as white space. To CSS, a no-break space and an escaped space are part of a name. */
export function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && text[end - 1]! <= " ") end--;
  return text.slice(0, text[end - 1] === "\\" ? end + 1 : end);
}
