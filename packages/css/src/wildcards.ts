/** Whether `text` fits a pattern in which each `*` stands for any text. */
export function fitsPattern(text: string, pattern: string): boolean {
  const [first, ...parts] = pattern.split("*") as [string, ...string[]];
  const last = parts.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let done = first.length;
  for (const part of parts) {
    done = text.indexOf(part, done);
    if (done < 0) return false;
    done += part.length;
  }
  return text.slice(done).endsWith(last);
}
