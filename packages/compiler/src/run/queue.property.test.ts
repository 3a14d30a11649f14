import { fuzz } from "@menthol/test-kit/fuzz";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { project } from "../fixtures/project.ts";
import { Syntax } from "../load/syntax.ts";
import { precompile } from "./instantiate.ts";

vi.mock(import("./instantiate.ts"), { spy: true });

const LINES = [
  "",
  "enum Size { Small = 2 }; style({ left: Size.Small });",
  "await 0;",
  "export let later: number = 1; later++;",
  'style({ selectors: { "& a": { top: 0 } } });',
  'throw new Error("no");',
  "const a = ;",
];

/** Each composes some of the files before it. */
const styleFiles = fc
  .array(
    fc.record({
      imports: fc.uniqueArray(fc.nat(), { maxLength: 2 }),
      line: fc.oneof(
        { arbitrary: fc.constantFrom(...LINES.slice(0, 4)), weight: 8 },
        fc.constantFrom(...LINES.slice(4)),
      ),
    }),
    { minLength: 2, maxLength: 12, size: "max" },
  )
  .map((files) =>
    files.map(({ imports, line }, own) => {
      const others = own === 0 ? [] : [...new Set(imports.map((one) => one % own))];
      const head = others.map((one) => `import { c${one} } from "./${one}.css";\n`).join("");
      const parts = [...others.map((one) => `c${one}`), `{ order: ${own} as number }`];
      return `import { style } from "@vanilla-extract/css";\n${head}${line}\nexport const c${own} = style([${parts}]);`;
    }),
  );

async function outcome({ compiler, path, root }, file) {
  try {
    const { body, stylesheets } = await compiler.compile(path(file));
    const sheets = await Promise.all(stylesheets.map(({ id }) => compiler.stylesheet(id)));
    return [body, ...sheets.map(({ css }) => css)];
  } catch (error) {
    if (error.name !== "CompileError") throw error;
    return error.message.replaceAll(root, "");
  }
}

test("files that are stripped, compiled and run together give what each gives with nothing done ahead", async () => {
  await fc.assert(
    fc.asyncProperty(styleFiles, async (texts) => {
      const files = Object.fromEntries(texts.map((text, index) => [`${index}.css.ts`, text]));
      const names = Object.keys(files).reverse();
      const [together, apart] = [0, 1].map(() => project(files, { identifiers: "short" }));
      const actual = await Promise.all(names.map((name) => outcome(together, name)));

      const stripping = vi.spyOn(Syntax.prototype, "stripAhead").mockResolvedValue();
      vi.mocked(precompile).mockReturnValue();
      const expected = [];
      for (const name of names) expected.push(await outcome(apart, name));
      expect(stripping).toHaveBeenCalled();
      stripping.mockRestore();
      vi.mocked(precompile).mockReset();
      expect(actual).toEqual(expected);
    }),
    fuzz(25),
  );
});
