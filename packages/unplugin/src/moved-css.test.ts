import { expect, test } from "vitest";
import { movedCss } from "./moved-css.ts";

test.each([
  ["a{b:url(./x.png)}", 'a{b:url("../src/x.png")}'],
  ['a{b:url("../x%20%281%29.svg#top")}', 'a{b:url("../x (1).svg#top")}'],
  ['a{b:url("./50%25.png")}', 'a{b:url("../src/50%25.png")}'],
  ['a{b:image-set("./x.png" 1x)}', 'a{b:image-set("../src/x.png" 1x)}'],
  ['@import "./x.css" layer(a);', '@import "../src/x.css" layer(a);'],
  ["@import url(./x.css);", '@import url("../src/x.css");'],
])("%s moves", (css, moved) => {
  expect(movedCss(css, "/app/src/a.css.ts", "/app/other/a.css")).toBe(moved);
});

test.each([
  "a{b:url(/x.png)}",
  "a{b:url(#clip)}",
  "a{b:url(data:,x)}",
  "a{b:url(package/x.png)}",
  'a{content:"url(./x.png)"}',
])("%s stays", (css) => {
  expect(movedCss(css, "/app/src/a.css.ts", "/app/other/a.css")).toBe(css);
});
