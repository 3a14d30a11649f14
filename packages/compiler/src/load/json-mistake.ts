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
