import { extname, isAbsolute } from "node:path";
import type { CompiledModule, ValueImport } from "@menthol/compiler";
import {
  importStatement,
  labelOf,
  moduleCode,
  readText,
  SCRIPT_FILE,
  specifierOf,
  splitQuery,
  withRules,
} from "@menthol/compiler/internal";
import { Lines } from "@menthol/compiler/source";
import { transformSync } from "rolldown/utils";
import { CommandError } from "../command.ts";
import { BANNER } from "./banner.ts";
import type { Context } from "./context.ts";
import type { Stylesheets } from "./css/stylesheets.ts";
import { type Import, type Replacement, rewriteImports } from "./imports.ts";
import type { Layout } from "./layout.ts";

/**
 * Plans the JavaScript of the listed files, and of the project's modules that this JavaScript imports:
 * a serialized function's runtime, or the imports of a style file that makes no styles.
 */
export class Scripts {
  /** It grows while it is worked through. */
  readonly queue: Set<string>;
  readonly #context: Context;
  readonly #layout: Layout;
  readonly #stylesheets: Stylesheets;

  constructor(context: Context, layout: Layout, stylesheets: Stylesheets, files: Iterable<string>) {
    this.queue = new Set(files);
    this.#context = context;
    this.#layout = layout;
    this.#stylesheets = stylesheets;
  }

  /** `compiled` is undefined for a module that is plain code. */
  add(file: string, compiled: CompiledModule | undefined): void {
    const { plan, settings } = this.#context;
    const path = `${this.#layout.stem(file)}.js`;
    // Each sheet is imported directly, not through its module, which `sideEffects` would let a bundler drop.
    const sheets = (compiled ? withRules(compiled) : []).map(({ id, generated }) =>
      this.#importSheet(id, generated, path),
    );
    const spell = (one: ValueImport): string => {
      const defaultName = one.name === "default" ? one.local : undefined;
      const linked =
        this.#relink({ specifier: one.specifier, isBare: false, defaultName }, file, path) ?? one.specifier;
      return typeof linked === "string"
        ? importStatement({ ...one, specifier: linked })
        : `${linked.statement}\n`;
    };
    const code = compiled
      ? moduleCode(compiled, [], spell)
      : rewriteImports(this.#stripTypes(file), "js", (found) => this.#relink(found, file, path));
    plan.add(path, "JS", BANNER + sheets.join("") + code);

    const names = compiled?.buildTimeExports.map((name) => `\`${name}\``).join(", ");
    if (names) {
      plan.warnings.add(
        `${labelOf(file, settings.cwd)}  Only style files can use ${names}, so the built module's export throws when used.\n` +
          "To publish it, move it to a module that is not a style file.",
      );
    }
  }

  #importSheet(id: string, generated: boolean, from: string): string {
    this.#stylesheets.need(id, generated);
    if (this.#context.settings.cssFile) return "";
    return `import ${JSON.stringify(specifierOf(`${this.#layout.stem(id)}.css`, from))};\n`;
  }

  #stripTypes(file: string): string {
    const { plan, settings } = this.#context;
    plan.sources.add(file);
    const text = readText(file);
    const { code, errors } = transformSync(file, text, { tsconfig: !file.includes("/node_modules/") });
    const [error] = errors as (Error & { pos?: number })[];
    if (!error) return code;
    const { line, column } = new Lines(text).pointAt(error.pos ?? 0);
    throw new CommandError(`${labelOf(file, settings.cwd)}:${line + 1}:${column + 1}  ${error.message}`);
  }

  #relink({ specifier, defaultName }: Import, importer: string, from: string): Replacement {
    const { resolver, plan, settings } = this.#context;
    if (resolver.isPackage(specifier, importer)) return undefined;
    const id = resolver.resolve(specifier, importer);
    const label = labelOf(importer, settings.cwd);
    if (id === undefined) {
      throw new CommandError(
        `${label}  Its output imports "${specifier}", which cannot be found.\nCheck the path, or install the package.`,
      );
    }
    const [file, query] = splitQuery(id);
    if (query === "" && SCRIPT_FILE.test(file)) {
      // The compiler gives a path for a package that is installed only for one of the dependencies.
      const inPackage =
        isAbsolute(specifier) && file.includes("/node_modules/") && file.split("/node_modules/").at(-1)!;
      const hidden = inPackage && inPackage.split("/", inPackage.startsWith("@") ? 2 : 1).join("/");
      if (hidden)
        throw new CommandError(
          `${label}  Its exports need \`${hidden}\` when they run.\nAdd that package to your dependencies.`,
        );
      this.queue.add(file);
      return specifierOf(`${this.#layout.stem(file)}.js`, from);
    }
    if (query === "" && file.endsWith(".css"))
      return { statement: this.#importSheet(file, false, from).trimEnd() };

    const copy = this.#layout.asset(file);
    // Bundlers and Node read JSON only as UTF-8.
    if (query === "" && extname(file) === ".json" && copy !== file) plan.add(copy, "Assets", readText(file));
    plan.copy(file, copy);
    const isUrl = query === "?url" || (query === "" && extname(file) !== ".json");
    // Beside one stylesheet the modules need no bundler, and only a bundler can import an image.
    if (!settings.cssFile || !isUrl || !defaultName) return specifierOf(copy, from) + query;
    const url = JSON.stringify(specifierOf(copy, from).split("/").map(encodeURIComponent).join("/"));
    return { statement: `const ${defaultName} = new URL(${url}, import.meta.url).href;` };
  }
}
