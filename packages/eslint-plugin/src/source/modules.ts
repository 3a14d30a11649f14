import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { STYLE_FILE } from "@menthol/compiler";
import { readText, SCRIPT_FILE } from "@menthol/compiler/build";
import type { Linter } from "eslint";
import type * as ES from "estree";
import { createPathsMatcher, getTsconfig } from "get-tsconfig";
import { childrenOf, descendants } from "./ast.ts";

export interface Module {
  readonly file: string;
  readonly program: ES.Program;
}

const ENDINGS = [
  "",
  ".ts",
  ".tsx",
  ".js",
  ".jsx",
  ".mts",
  ".mjs",
  "/index.ts",
  "/index.tsx",
  "/index.js",
  "/index.jsx",
];

/** A file with none of these neither makes styles nor passes on what does. */
const MAY_LEAD_TO_STYLES = /menthol|@vanilla-extract|\.css|export\s*[*{]/;

/** By file. An editor keeps the plugin loaded, so each entry holds the text that it was parsed from. */
const parsed = new Map<string, { text: string; parser: Linter.Parser; module: Module | undefined }>();

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

function findScript(base: string): string | undefined {
  // TypeScript lets `./a.js` name `a.ts`.
  return [...ENDINGS.map((ending) => base + ending), base.replace(/\.([cm]?)js(x?)$/, ".$1ts$2")].find(
    (path) => SCRIPT_FILE.test(path) && isFile(path),
  );
}

function parse(file: string, text: string, parser: Linter.Parser): Module | undefined {
  const options = {
    filePath: file,
    tsconfigRootDir: dirname(file),
    ecmaVersion: "latest",
    sourceType: "module",
    ecmaFeatures: { jsx: file.endsWith("x") },
    range: true,
  };
  try {
    const ast =
      "parseForESLint" in parser ? parser.parseForESLint(text, options).ast : parser.parse(text, options);
    const program = ast as ES.Program;
    for (const parent of descendants(program))
      for (const child of childrenOf(parent)) Object.assign(child, { parent });
    return { file, program };
  } catch {
    // Its syntax error is reported when that file is linted.
    return undefined;
  }
}

/** The project's own files, as one run over one file sees them. They are parsed, and never run. */
export class Modules {
  readonly linted: Module;
  readonly #parser: Linter.Parser;
  readonly #files = new Map<string, Module | undefined>();
  readonly #imports = new Map<string, Module | undefined>();
  readonly #tsconfigs = new Map<string, unknown>();

  constructor(linted: Module, parser: Linter.Parser) {
    this.linted = linted;
    this.#parser = parser;
    this.#files.set(linted.file, linted);
  }

  at(path: string): Module | undefined {
    const file = findScript(path);
    if (file === undefined) return undefined;
    if (!this.#files.has(file)) this.#files.set(file, this.#read(file));
    return this.#files.get(file);
  }

  /** Nothing for a package. From a file that is no style file, only what may lead to styles is worth the parsing. */
  imported(specifier: string, from: Module): Module | undefined {
    const key = `${from.file}\0${specifier}`;
    if (!this.#imports.has(key)) {
      const file = this.#candidates(specifier, from.file).map(findScript).find(Boolean);
      const wanted =
        file &&
        (from !== this.linted ||
          STYLE_FILE.test(from.file) ||
          STYLE_FILE.test(file) ||
          MAY_LEAD_TO_STYLES.test(readText(file)));
      this.#imports.set(key, wanted ? this.at(file) : undefined);
    }
    return this.#imports.get(key);
  }

  #candidates(specifier: string, importer: string): string[] {
    if (specifier.startsWith(".")) return [resolve(dirname(importer), specifier)];
    try {
      const tsconfig = getTsconfig(dirname(importer), "tsconfig.json", this.#tsconfigs);
      return (tsconfig && createPathsMatcher(tsconfig)?.(specifier)) ?? [];
    } catch {
      // A broken tsconfig.json is TypeScript's to report.
      return [];
    }
  }

  #read(file: string): Module | undefined {
    const text = readText(file);
    const parser = this.#parser;
    const held = parsed.get(file);
    if (held?.text === text && held.parser === parser) return held.module;
    const module = parse(file, text, parser);
    parsed.set(file, { text, parser, module });
    return module;
  }
}
