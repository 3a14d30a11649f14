import { expect, test } from "vitest";
import { moveAddresses } from "./addresses.ts";

test.each([
  ["url(a.png?v=/../1#x)", "../old", "url(../old/a.png?v=/../1#x)"],
  ["url('../a.png')", "old/css", 'url("./old/a.png")'],
  ["url(a.png)", "my #1", 'url("./my %231/a.png")'],
  ["url('a.png')", "Bo's", `url("./Bo's/a.png")`],
  ['image-set("a.png" 1x type("image/png"))', "old", 'image-set("./old/a.png" 1x type("image/png"))'],
  ['@import "a.css" supports(top: url(b))', "old", '@import "./old/a.css" supports(top: url(b))'],
  ["url(a\\\\b.png)", "old", 'url("./old/a\\\\b.png")'],
  ["@import url(a.css) print", "old", "@import url(./old/a.css) print"],
  ['url(~kit/a.png) url(/a) url() "url(a)"', "old", 'url(~kit/a.png) url(/a) url() "url(a)"'],
])("%s by way of %s", (css, way, moved) => {
  expect(moveAddresses(css, way)).toBe(moved);
});
