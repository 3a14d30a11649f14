import { expect, test } from "vitest";
import { joinAtoms } from "./share.ts";

test.each([
  [["@media x{.a{b:1}}", "@media x{.c{b:2}}\n"], "@media x{.a{b:1}.c{b:2}\n}\n"],
  [
    ["@media x{.a{b:1}}", "@media y{.c{b:2}}", ".d{b:3}"],
    "@media x{.a{b:1}\n}\n@media y{.c{b:2}\n}\n.d{b:3}\n",
  ],
  [["@media x{.a{b:1}} .a{b:2}", "@media x{.c{b:2}}"], "@media x{.a{b:1}} .a{b:2}\n@media x{.c{b:2}\n}\n"],
  [['@supports (a:"{"){.a{b:"}"}}', '@supports (a:"{"){.c{}}'], '@supports (a:"{"){.a{b:"}"}.c{}\n}\n'],
  [["@layer{.a{b:1}}", "@layer{.c{b:2}}"], "@layer{.a{b:1}}\n@layer{.c{b:2}}\n"],
])("%j", (atoms, css) => {
  expect(joinAtoms(atoms)).toBe(css);
});
