// Two tools make up two thirds of an install, and Menthol runs a small part of each. The root package holds that part.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { minifySync } from "rolldown/utils";
import { readManifest, root } from "./manifests.ts";

/** The root's file for each specifier of those tools. */
export const CARRIED_TOOLS: ReadonlyMap<string, string> = new Map([
  ["prettier/standalone", "./dist/vendor/prettier/standalone.mjs"],
  ["prettier/plugins/babel", "./dist/vendor/prettier/plugins/babel.mjs"],
  ["prettier/plugins/estree", "./dist/vendor/prettier/plugins/estree.mjs"],
  ["typescript", "./dist/vendor/typescript/choose.cjs"],
]);

const installed = (path: string): string => join(root, "node_modules", path);
const carried = (path: string): string => join(root, "dist/vendor", path);

export function carryTools(): void {
  const prettier = [...CARRIED_TOOLS.keys()].filter((name) => name.startsWith("prettier/"));
  const libraries = readdirSync(installed("typescript/lib")).filter((name) => name.endsWith(".d.ts"));
  const asTheyAre = [
    ...prettier.map((name) => `${name}.mjs`),
    "prettier/LICENSE",
    "prettier/THIRD-PARTY-NOTICES.md",
    ...libraries.filter((name) => name.startsWith("lib.")).map((name) => `typescript/lib/${name}`),
    "typescript/LICENSE.txt",
    "typescript/ThirdPartyNoticeText.txt",
  ];
  for (const path of asTheyAre) cpSync(installed(path), carried(path));
  cpSync(minifiedTypeScript(), carried("typescript/lib/typescript.cjs"));
  cpSync(join(import.meta.dirname, "choose-typescript.cjs"), carried("typescript/choose.cjs"));
}

/** It takes seconds, so the result is kept. */
function minifiedTypeScript(): string {
  const folder = installed(".cache/menthol");
  const file = join(folder, `typescript-${readManifest(installed("typescript")).version}.cjs`);
  if (existsSync(file)) return file;
  const source = readFileSync(installed("typescript/lib/typescript.js"), "utf8");
  const { code, errors } = minifySync("typescript.cjs", source, { compress: false });
  if (errors.length > 0) throw new Error(errors[0]!.message);
  mkdirSync(folder, { recursive: true });
  const notice = "/*! TypeScript, minified. Copyright (c) Microsoft Corporation. See ../LICENSE.txt. */\n";
  writeFileSync(`${file}.draft`, notice + code);
  renameSync(`${file}.draft`, file);
  return file;
}
