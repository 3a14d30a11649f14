import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { workspaceRoot } from "@menthol/test-kit/project";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";

const pages = globSync(["*.md", "{docs,benchmarks}/*.md", "{packages,examples}/*/README.md"], {
  cwd: workspaceRoot,
});

const proseOf = (file) => readFileSync(file, "utf8").replace(/^```[^]*?^```/gm, "");

/** As GitHub makes them, less the numbers that it gives to repeats. */
const anchorsOf = (file) =>
  Array.from(proseOf(file).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

function linksOf(page) {
  const file = join(workspaceRoot, page);
  const links = proseOf(file)
    .replace(/`.*?`/g, "")
    .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g);
  return Array.from(links, ([text, path, anchor]) => ({
    text,
    anchor,
    target: path ? join(dirname(file), path) : file,
  }));
}

test.each(pages)("the links of %s lead somewhere", (page) => {
  const broken = linksOf(page).filter(
    ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)),
  );
  expect(broken.map(({ text }) => text)).toEqual([]);
});

test("the README links to each page of the manual", () => {
  const linked = linksOf("README.md").map(({ target }) => target);
  const manual = pages.filter((page) => page.startsWith("docs/"));
  expect(manual).toContain("docs/guide.md");
  expect(manual.filter((page) => !linked.includes(join(workspaceRoot, page)))).toEqual([]);
});
