/** Gets the text of a `?script` import. A page on `file://` may not fetch, but it may run a classic script. */
export function loadScript(address: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const element: HTMLScriptElement & { bundle?: string } = document.createElement("script");
    element.src = address;
    element.onload = element.onerror = () => {
      element.remove();
      if (element.bundle) resolve(element.bundle);
      else reject(new Error(`${address} did not load.`));
    };
    document.head.append(element);
  });
}
