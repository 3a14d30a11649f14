import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { findSlow } from "./backtracking.ts";
import { findPatterns } from "./find.ts";

const folder = mkdtempSync(join(tmpdir(), "menthol-patterns-"));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name: string, code: string): string {
  writeFileSync(join(folder, name), `${code}\nexport {};`);
  return join(folder, name);
}

describe("finding", () => {
  const readable: [code: string, ...patterns: string[]][] = [
    ["const a = /a[/]+/gi;", "/a[/]+/gi"],
    ['const a = 1 / 2 / 3, b = "/b/"; // /c/'],
    ['const A = "a+"; function f() { return new RegExp(`${A}$`, "m"); }', "/a+$/m"],
    ['const A = "a"; function f() { const A = "b"; return RegExp(A); }', "/b/"],
    ["globalThis.RegExp(String.raw`\\s+`);", "/\\s+/"],
    ['const A = /a+/; new RegExp(A.source + "$");', "/a+/", "/a+$/"],
    ['const A = /a/y; new RegExp(A); new RegExp(A, "g");', "/a/y", "/a/g"],
    [
      'import { WORDS as W } from "./words.ts"; new RegExp(W.map((word) => `${word}+`).join("|"));',
      "/a+|b+/",
    ],
    ['function twice(text: string) { return text + text; } new RegExp(twice("a"));', "/aa/"],
    ['"".match("a+"); "".search("b+"); "".matchAll("c+" as never);', "/a+/", "/b+/", "/c+/g"],
    ['const A = /a/; "".split(A); "".split(/b/);', "/a/g", "/b/g"],
    ['(pattern: RegExp) => "".match(pattern) instanceof RegExp;'],
    ["(index: { search(text: string): void }, text: string) => index.search(text);"],
  ];
  const unreadable: [code: string, cause: string][] = [
    ["(text: string) => new RegExp(`^${text}`);", "`text` is not a constant"],
    ['(text: string) => "".search(text);', "`text` is not a constant"],
    ["(text: any) => text.match(text);", "`text` is not a constant"],
    ['(flags: string) => new RegExp("a", flags);', "`flags` is not a constant"],
    ['let a = "a"; new RegExp(a);', "`a` is not a constant"],
    ['class A { a = "a"; b = new RegExp(this.a); }', "`this` is not a constant"],
    ['const a: string[] = []; a.push("a"); new RegExp(a.join());', "`a` is not declared read-only"],
    ["new RegExp(process.argv[2]);", "`process` is not a constant"],
    ["const Pattern = RegExp;", "`RegExp` is passed on, so its calls cannot be found"],
  ];

  write("words.ts", 'export const WORDS = ["a", "b"] as const;');
  const files = new Map([...readable, ...unreadable].map(([code], i) => [code, write(`${i}.ts`, code)]));
  const found = findPatterns([...files.values()]);
  const resultOf = (code: string): string[] => [
    ...found.patterns
      .filter(({ file }) => file === files.get(code))
      .map(({ source, flags }) => `/${source}/${flags}`),
    ...found.unreadable.filter(({ file }) => file === files.get(code)).map(({ message }) => message),
  ];

  test.each(readable)("reads %s", (code, ...patterns) => {
    expect(resultOf(code)).toEqual(patterns);
  });

  test.each(unreadable)("refuses %s", (code, cause) => {
    expect(resultOf(code)).toEqual([
      `This pattern cannot be checked: ${cause}. Build it from constants, or use string methods.`,
    ]);
  });
});

describe("judging", () => {
  const judge = async ({ source, flags }: RegExp, timeout?: number): Promise<string | undefined> =>
    (await findSlow([{ file: "a.ts", line: 1, source, flags }], timeout === undefined ? {} : { timeout }))[0]
      ?.message;

  test.each([
    [/^(?:a+)+$/, "exponential"],
    [/^\d*\.?\d+$/, "polynomial"],
    [/\s+$/, "polynomial"],
    [/a*b|a/g, "polynomial"],
    [/[\w-]+(?![\w(-])/g, "polynomial"],
  ])("%s takes %s time", async (pattern, growth) => {
    expect(await judge(pattern)).toContain(`${pattern} takes ${growth} time on`);
  });

  test.each([/\s+/g, /\s+$/y, /a*b|a/, /(?<!\s)\s+$/])("%s is linear", async (pattern) => {
    expect(await judge(pattern)).toBeUndefined();
  });

  test("a pattern that recheck gives up on is refused", async () => {
    expect(await judge(/(?<!\s)\s+$/, 0)).toContain("cannot be checked (timeout)");
  });
});

test("the command fails, and gives the line of each slow pattern", () => {
  const file = write("slow.ts", "const SPACE = /\\s+/;\n/a+$/;\nnew RegExp(`${SPACE.source}$`);");
  const command = ["--import", "tsx", join(import.meta.dirname, "main.ts"), file];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
  expect(stderr).toContain(`${file}:2  /a+$/ takes polynomial time`);
  expect(stderr).toContain(`${file}:3  /\\s+$/ takes polynomial time`);
  expect(stdout).toBe("Regular expressions: 3 found, 2 refused.\n");
  expect(status).toBe(1);
});
