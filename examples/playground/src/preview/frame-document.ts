/** The policy stops their requests, but not every early connection that a browser makes for them. */
const CONNECTING = "link, meta, base, script, iframe, frame, object, embed";

/**
 * Writes into the preview's frame, where no script can run. Changing it in place, rather than loading it
 * anew, keeps its scroll position and its ticked boxes while the styles change.
 */
export class FrameDocument {
  // Markup can shadow a document's properties, as `<img name="body">` does. These are taken before any is in.
  readonly #inert: Document;
  readonly #styles: Element;
  #body: Element;

  constructor(document: Document) {
    this.#inert = document.implementation.createHTMLDocument();
    this.#styles = document.getElementById("styles")!;
    this.#body = document.body;
    // Following a link would leave an error page in place of the preview.
    document.addEventListener("click", (event) => {
      const isLink = (target: EventTarget): boolean =>
        /^(?:a|area)$/.test(String((target as Element).localName));
      if (event.composedPath().some(isLink)) event.preventDefault();
    });
  }

  setCss(css: string): void {
    this.#styles.textContent = css;
  }

  setHtml(html: string): void {
    const root = this.#inert.createElement("html");
    root.innerHTML = html;
    for (const element of root.querySelectorAll(CONNECTING)) element.remove();
    const body = root.lastElementChild!;
    body.prepend(...root.querySelectorAll(":scope > head > style"));
    this.#body.replaceWith(body);
    this.#body = body;
  }
}
