import { expect, test } from "vitest";
import { layerStatements } from "./layers.ts";
import { arrange } from "./parts.ts";
import { partsInOrder } from "./split-build.ts";

interface Written {
  /** Each letter is a sheet, and a file is named by its sheets. */
  pages: [sheets: string, files: string][];
  imports?: string[];
  css?: Record<string, string>;
  canSplit?: boolean;
  ours?: string;
}

/** What each page links. */
function arranged({ pages, imports = [], css = {}, canSplit = true, ours }: Written) {
  const loads = pages.map(([sheets, files]) => ({
    sheets: [...sheets],
    files: files.split(" "),
    parents: [],
  }));
  const build = {
    files: new Map(loads.flatMap(({ files }) => files.map((file) => [file, [...file]] as const))),
    loads,
    imports: imports.map((list) => [...list]),
    isOurs: (sheet: string) => ours?.includes(sheet) ?? true,
    canSplit: () => canSplit,
    cssOf: (sheet: string) => css[sheet] ?? "",
  };
  const { parts, conflicts } = arrange(build);
  const statements = layerStatements(build, [...parts.values()].flat());
  const links = loads.map((load) =>
    partsInOrder(load.files.flatMap((file) => parts.get(file)!).filter((part) => part.loads.has(load)))
      .map((part) => (statements.get(part)?.trim() ?? "") + part.sheets.join(""))
      .join(" "),
  );
  return [...links, ...conflicts.map(({ sheet, base }) => `${sheet} before ${base}`)].join(" | ");
}

// prettier-ignore
test.each<[string, Written, string]>([
  ["a base comes first", { pages: [["ab", "b a"]], imports: ["ab"] }, "a b"],
  ["so does a shared sheet that scripts import first", { pages: [["ab", "b a"], ["a", "a"]] }, "a b | a"],
  ["but not one that they import last", { pages: [["ba", "b a"], ["a", "a"]] }, "b a | a"],
  ["other CSS keeps the bundler's order", { pages: [["ab", "b a"], ["a", "a"]], ours: "" }, "b a | a"],
  ["imports in both orders settle nothing", { pages: [["abc", "b ac"]], imports: ["abc", "bac"] }, "b ac"],
  ["a file is cut around another", { pages: [["abc", "b ac"]], imports: ["abc"] }, "a b c"],
  ["or reported", { pages: [["abc", "b ac"]], imports: ["abc"], canSplit: false }, "ac b | c before b"],
  ["a sheet does not come without its base", { pages: [["ab", "bx a"], ["x", "bx"]], imports: ["ab"] }, "a b x | x"],
])("%s", (_, written, expected) => {
  expect(arranged(written)).toBe(expected);
});

const css = { a: "@layer x, y;", b: "@layer y {}", c: "@layer y, x;", d: "@layer {}" };

// prettier-ignore
test.each<[string, Written, string]>([
  ["a shared file repeats a page's statement", { pages: [["ab", "b a"], ["b", "b"]] }, "@layer x, y;b a | @layer x, y;b"],
  ["not if it always follows that", { pages: [["ab", "b a"]], imports: ["ab"] }, "a b"],
  ["nor if pages disagree", { pages: [["ab", "b a"], ["cb", "b c"]] }, "b a | b c"],
  ["nor ahead of a layer without a name", { pages: [["dab", "b da"], ["b", "b"]] }, "b da | b"],
])("%s", (_, written, expected) => {
  expect(arranged({ ...written, css })).toBe(expected);
});
