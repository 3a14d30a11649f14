import type { Page } from "playwright-core";

/** Each property that the browser knows but `except`, in camelCase, with the longhands that it sets. */
export function longhandsIn(page: Page, except: string): Promise<[string, string[]][]> {
  return page.evaluate((skipped) => {
    const { style } = document.createElement("p");
    const found: [string, string[]][] = [];
    for (const key in style) {
      const name = key.replace(/^webkit/, "Webkit");
      style.cssText = `${name.replace(/[A-Z]/g, "-$&").toLowerCase()}: inherit`;
      if (style.length > 0 && name !== skipped) found.push([name, [...style]]);
    }
    return found;
  }, except);
}
