import "./global.css.ts";
import { button } from "./button.css.ts";
import { card, sample, title } from "./card.css.ts";
import { features } from "./features.ts";
import { grid, heading, lead, leaf, page } from "./page.css.ts";

const SHOWN_AT_FIRST = 6;

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

const cards = features.map(([name, code]) =>
  element("article", card, element("h2", title, name), element("code", sample, code)),
);

function show(count: number): void {
  cards.forEach((node, index) => (node.hidden = index >= count));
}

const size = { base: "sm", wide: "lg" } as const;
const more = element("button", button({ size }), "Show all");
const fewer = element("button", button({ size, look: "ghost" }), "Show fewer");
more.onclick = (): void => show(cards.length);
fewer.onclick = (): void => show(SHOWN_AT_FIRST);
show(SHOWN_AT_FIRST);

document.body.append(
  element(
    "main",
    page,
    element("div", leaf),
    element("h1", heading, "Fresh CSS, in TypeScript"),
    element(
      "p",
      lead,
      "Every style on this page was written in a .css.ts file and compiled to a static stylesheet. The browser only picks class names.",
    ),
    more,
    fewer,
    element("section", grid, ...cards),
  ),
);
