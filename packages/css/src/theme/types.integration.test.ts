import { codeBlocks, withWorkspaceImports } from "@menthol/test-kit/docs";
import { openEditor } from "@menthol/test-kit/editor";
import { createProject } from "@menthol/test-kit/project";
import { afterAll, expect, test } from "vitest";
import { offeredAmong } from "../fixtures/completions.ts";
import { tokenFiles } from "../fixtures/token-files.ts";

const docs = [...codeBlocks("docs/themes.md"), ...codeBlocks("docs/design-tokens.md")];
const files = createProject({
  ...tokenFiles(),
  "theme.css.ts": withWorkspaceImports(docs[0].code),
  "old.json": JSON.stringify({
    size: { comment: "Sizes", sm: { value: 4 }, value: { value: "8", lg: { value: "12" } } },
    body: { type: "typography", value: { fontFamily: "Inter", textCase: "none" } },
  }),
  "kit.tokens.json": JSON.stringify({
    $schema: "format.json",
    color: {
      $type: "color",
      $description: "",
      ink: { $value: "#111" },
      accent: { $root: { $ref: "#/color/ink" } },
    },
    loud: { $extends: "{color}", own: { $value: "red" } },
    shadow: { $type: "shadow", $value: [{ color: "red" }, "{other}"] },
    title: { $value: "{heading}" },
  }),
});
const editor = openEditor({ resolveJsonModule: true, allowImportingTsExtensions: true }, "packages/css");
afterAll(() => {
  editor.close();
  files.remove();
});

const located = (code) => code.replaceAll('"./', `"${files.root.replaceAll("\\", "/")}/`);
const START =
  located(`import { css, fromDesignTokens, resolveDesignTokens, theme, type Tokens } from "@menthol/css";
import brand from "./brand.tokens.json";
import old from "./old.json";
import studio from "./studio.json";
import kit from "./kit.tokens.json";
const tokens = { color: { ink: "#111", link: "{color.ink}" }, space: { 1: 4 } };
const { vars } = theme(fromDesignTokens([kit, brand]));
`);

const OFFERS = [
  ["theme(tokens).vars.color.‸", ["ink", "link"]],
  ["theme(tokens).modes.‸", ["light"]],
  ["theme(tokens, { modes: { dark: {}, big: {} } }).modes.‸", ["big", "dark", "light"]],
  ["theme(tokens, { modes: { dark: { color: { ‸ } } } })", ["ink", "link"]],
  ["theme(fromDesignTokens(kit)).vars.‸", ["color", "loud", "shadow", "title"]],
  ["theme(tokens, { modes: { dark: {} } }).conditions.‸", ["dark", "light"]],
  ["theme(fromDesignTokens(old)).vars.size.‸", ["sm", "value"]],
  ["theme(fromDesignTokens(old)).vars.size.value.‸", ["$root", "lg"]],
  ["theme(fromDesignTokens(old)).vars.body.‸", ["fontFamily", "textCase", "textTransform"]],
  ["theme(resolveDesignTokens(studio).tokens).vars.‸", ["brand", "gap", "step", "veil"]],
  ["vars.color.‸", ["accent", "ink"]],
  ["vars.color.accent.‸", ["$root"]],
  ["vars.loud.‸", ["own"]],
  ["vars.heading.‸", ["fontFamily", "fontSize"]],
];
const statements = OFFERS.map(([code]) => code);

test.each(OFFERS)("%s completes", (code, names) => {
  expect(offeredAmong(editor, START, statements, code).sort()).toEqual(names);
});

test("only mistakes are errors", () => {
  const code = `${START}
css({ color: vars.color.accent.$root, boxShadow: vars.shadow, fill: vars.gray[100], stroke: vars.loud.ink });
css([vars.title, { margin: 0 }]);
css({ color: theme({} as Tokens).vars.any?.name, top: theme(fromDesignTokens(JSON.parse(""))).vars.any });
theme({ a: "x", b: { c: 1 } } as const, { modes: { dark: { a: "y", b: "{d}" } } });
theme(fromDesignTokens(kit), { modes: { dark: { loud: { ink: "red" }, color: fromDesignTokens(kit.color) } } });
theme(tokens, { modes: { dark: fromDesignTokens(JSON.parse("")) } });
theme(fromDesignTokens({ a: { $type: "typography", $value: "{b}" } })).vars.a.fontSize;
vars.color.inc; // error
vars.color.ink.deeper; // error
theme(tokens).modes.dark; // error
theme(tokens, { modes: { dark: { color: { ink: "red", inc: "red" } } } }); // error
theme(tokens, { modes: { dark: { color: { ink: { a: 1 } } } } }); // error
theme({ a: [1] }); // error`;
  expect(editor.problems(code).map(({ line }) => line)).toEqual(
    code.split("\n").filter((line) => line.endsWith("// error")),
  );
});

test.each(docs.filter(({ file }) => file))(
  "$file in the docs type-checks, and can be declared",
  ({ code }) => {
    const source = `declare const require: (path: string) => unknown;\n${located(withWorkspaceImports(code))}`;
    expect(editor.problems(source)).toEqual([]);
    if (code.includes("export const { vars"))
      expect(editor.declaration(source)).toContain('import("@menthol/css").ThemeVars<');
  },
);
