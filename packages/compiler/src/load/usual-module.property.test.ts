import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fuzz } from "@menthol/test-kit/fuzz";
import { workspaceRoot } from "@menthol/test-kit/project";
import fc from "fast-check";
import { parseSync, transformSync } from "rolldown/utils";
import { expect, test } from "vitest";
import { readEsModule } from "./es-module.ts";
import { readTreeFacts } from "./tree-facts.ts";
import { readOwnChunk, readUsualModule } from "./usual-module.ts";

/** `#` becomes the statement's number, and `~` white space or a comment. */
const IMPORTS = [
  'import~a#~from~"x"',
  "import~{~b#,~c~as~d#,~default~as~e#,~'f g'~as~h#~}~from~'y'",
  'import~i#,~*~as~j#~from~"x"',
  'import~"z"',
  'import~{}~from~"y"',
  'import~v#~from~"x"~with~{~type:~"text"~}',
];
const USUAL = [
  "export~const~k#~=~1",
  "export~const~k#~=~f({ a: [1, 2], b: `${x}, y` }, 'z, \\'')",
  "export~const~k#~=~a / b / c",
  "export~const~k#~=~/[/\"'`],/.test(a) ? x < y : z > (w)",
  "let~r#~=~`é😀${`\n`}`",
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
  'import~late#~from~"x"',
  'import("w")',
  "export~const~l#~=~[~{}~],~{~m#,~n:~[~o#~=~2,~...p#~]~}~=~q",
  "export~const~l#~=~function () {} / 1,~m#~=~1 / 2",
  "export~const~l#~=~a++ / 1,~m#~=~b.of / 2,~n#~=~of / 3,~o#~=~1 / 4",
  "export~const~l#~=~a.return / 1,~m#~=~1. / 2,~n#~=~1 / 4",
  "export~const~l#~=~() => {},~m#~=~a ? b : c",
  'export~const~l#~=~"export const ",~m#~=~1',
  'if (a) /"/.test(b);~export~const~l#~=~1;~if (a) /"/.test(b)',
  "const t# = `\nexport const u# = 1;\n`",
  "await~(0)",
  "for~await~(const~w~of~x);",
  'require("a")',
  'requir\\u0065("a")',
  'import.meta.resolve("a")',
  "@y~class~z#~{}",
  '"export const a = 1"',
];

const gap = fc.constantFrom(" ", " ", " ", "\n", " /* } */ ", " // ;\n");
const statement = fc.oneof({ arbitrary: fc.constantFrom(...USUAL), weight: 4 }, fc.constantFrom(...OTHER));
const module = fc
  .tuple(
    fc.array(fc.constantFrom(...IMPORTS), { maxLength: 3 }),
    fc.array(statement, { maxLength: 5 }),
    fc.infiniteStream(gap),
  )
  .map(([imports, statements, gaps]) =>
    [...imports, ...statements]
      .map((text, index) => text.replaceAll("#", String(index)).replaceAll("~", () => gaps.next().value))
      .join(";\n"),
  );

function byTree(code) {
  const parsed = parseSync("a.js", code, { sourceType: "module", preserveParens: false });
  const facts = readTreeFacts(parsed.program);
  return { parsed, facts, general: readEsModule(parsed, facts) };
}

test("a style file is read as from its whole tree, or left to that", () => {
  let taken = 0;
  const parameters = fuzz(3000);
  const heads = new Map();
  fc.assert(
    fc.property(module, (written) => {
      const { code, errors } = transformSync("a.ts", written, {
        typescript: { onlyRemoveTypeImports: true },
      });
      fc.pre(errors.length === 0);
      const usual = readUsualModule(code, heads);
      if (!usual) return;
      taken++;
      const { parsed, facts, general } = byTree(code);
      expect(usual).toEqual(general);
      expect([...usual.exports.keys()]).toEqual([...general.exports.keys()]);
      const { importMetas, dynamicImports } = parsed.module;
      expect([facts.lookups, importMetas, dynamicImports, facts.hasDecorators]).toEqual([[], [], [], false]);
    }),
    parameters,
  );
  expect(taken).toBeGreaterThanOrEqual(Math.floor(parameters.numRuns / 8));
});

test("each of Menthol's own chunks is read as from its whole tree", () => {
  const folders = ["css", "transform", "additional-types"].map((name) =>
    join(workspaceRoot, "packages", name, "dist"),
  );
  const files = folders.flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));
  let taken = 0;
  for (const file of files.filter((name) => name.endsWith(".js"))) {
    const code = readFileSync(file, "utf8");
    const own = readOwnChunk(code);
    if (!own) continue;
    taken++;
    const { requests, imports, exports, stars, edits, awaits } = byTree(code).general;
    expect(own, file).toMatchObject({ requests, imports, exports, stars, edits, awaits });
  }
  expect(taken).toBeGreaterThan(3);
});
