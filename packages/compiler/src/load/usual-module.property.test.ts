import { fuzz } from "@menthol/test-kit/fuzz";
import fc from "fast-check";
import { parseSync } from "rolldown/utils";
import { expect, test } from "vitest";
import { readEsModule } from "./es-module.ts";
import { readTreeFacts } from "./tree-facts.ts";
import { readUsualModule } from "./usual-module.ts";

/** `#` becomes the statement's number, and `~` white space or a comment. */
const USUAL = [
  'import~a#~from~"x"',
  "import~{~b#,~c~as~d#,~default~as~e#,~'f g'~as~h#~}~from~'y'",
  'import~i#,~*~as~j#~from~"x"',
  'import~"z"',
  'import~{}~from~"y"',
  "export~const~k#~=~1",
  "export~const~l#~=~[~{}~],~{~m#,~n:~[~o#~=~2,~...p#~]~}~=~q",
  "let~r#~=~`é😀${`\n`}`",
  'import("w")',
  "function~s#()~{~let~k0;~k0++~}",
];
const OTHER = [
  "export~{}",
  'export~{}~from~"v"',
  'export~*~from~"v"',
  'export~*~as~t#~from~"v"',
  'export~{~constant#~}~from~"v"',
  'import~{~const#~}~from~"v";~export~{~const#~}',
  "var~const#;~export~{const#}",
  "export~let~u#",
  "export~function~constant#()~{}",
  "export~default~constant",
  'import~v#~from~"x"~with~{~type:~"text"~}',
  "await~(0)",
  "for~await~(const~w~of~x);",
  'require("a")',
  'requir\\u0065("a")',
  'import.meta.resolve("a")',
  "@y~class~z#~{}",
  '"export const a = 1"',
];

const gap = fc.constantFrom(" ", " ", " ", "\n", " /* } */ ", " // ;\n");
const statement = fc.oneof({ arbitrary: fc.constantFrom(...USUAL), weight: 8 }, fc.constantFrom(...OTHER));
const module = fc
  .tuple(
    fc.array(fc.tuple(statement, fc.constantFrom(";", ";\n", "\n;")), { minLength: 1 }),
    fc.infiniteStream(gap),
  )
  .map(([statements, gaps]) =>
    statements
      .map(
        ([text, end], index) =>
          text.replaceAll("#", String(index)).replaceAll("~", () => gaps.next().value) + end,
      )
      .join(""),
  );

test("the module record gives what the tree gives, or nothing", () => {
  let taken = 0;
  const parameters = fuzz(2000);
  fc.assert(
    fc.property(module, (code) => {
      const parsed = parseSync("a.js", code, { sourceType: "module", preserveParens: false });
      fc.pre(parsed.errors.length === 0);
      const usual = readUsualModule(code, parsed.module);
      if (!usual) return;
      taken++;
      const facts = readTreeFacts(parsed.program);
      const general = readEsModule(parsed, facts);
      expect(usual).toEqual(general);
      expect([...usual.exports.keys()]).toEqual([...general.exports.keys()]);
      expect([facts.lookups, facts.hasDecorators]).toEqual([[], false]);
    }),
    parameters,
  );
  expect(taken).toBeGreaterThanOrEqual(Math.floor(parameters.numRuns / 8));
});
