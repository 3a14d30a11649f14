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
} from "@menthol/compiler/build";
import { CommandError } from "../command.ts";
import { BANNER } from "./banner.ts";
import type { Context } from "./context.ts";
import type { Stylesheets } from "./css/stylesheets.ts";
import { type Import, type Replacement, rewriteImports } from "./imports.ts";
import type { Layout } from "./layout.ts";
import type { Script } from "./modules.ts";

/**
 * Plans the JavaScript of the listed files, and of the project's modules that this JavaScript imports:
 * components, a serialized function's runtime, or the imports of a style file that makes no styles.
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

  add(file: string, module: CompiledModule | Script): void {
    const path = `${this.#layout.stem(file)}.js`;
    const code = "code" in module ? this.#script(file, module, path) : this.#styleFile(file, module, path);
    this.#context.plan.add(path, "JS", BANNER + code);
  }

  #script(file: string, { code, sheets }: Script, path: string): string {
    return rewriteImports(code, "js", (found) => {
      const sheet = sheets.get(found.specifier);
      if (!sheet) return this.#relink(found, file, path);
      return { statement: this.#importSheet(sheet.id, sheet.generated, path).trimEnd() };
    });
  }

  #styleFile(file: string, compiled: CompiledModule, path: string): string {
    const { plan, settings } = this.#context;
    // Each sheet is imported directly, not through its module, which `sideEffects` would let a bundler drop.
    const sheets = withRules(compiled).map(({ id, generated }) => this.#importSheet(id, generated, path));
    const spell = (one: ValueImport): string => {
      const defaultName = one.name === "default" ? one.local : undefined;
      const linked =
        this.#relink({ specifier: one.specifier, isBare: false, defaultName }, file, path) ?? one.specifier;
      return typeof linked === "string"
        ? importStatement({ ...one, specifier: linked })
        : `${linked.statement}\n`;
    };
    const code = sheets.join("") + moduleCode(compiled, [], spell);

    const names = compiled.buildTimeExports.map((name) => `\`${name}\``).join(", ");
    if (names) {
      plan.warnings.add(
        `${labelOf(file, settings.cwd)}  Only style files can use ${names}, so the built module's export throws when used.\n` +
          "To publish it, move it to a module that is not a style file.",
      );
    }
    return code;
  }

  #importSheet(id: string, generated: boolean, from: string): string {
    this.#stylesheets.need(id, generated);
    if (this.#context.settings.cssFile) return "";
    return `import ${JSON.stringify(specifierOf(`${this.#layout.stem(id)}.css`, from))};\n`;
  }

  #relink({ specifier, defaultName }: Import, importer: string, from: string): Replacement {
    const { resolver, plan, settings } = this.#context;
    if (resolver.isPackage(specifier, importer)) return undefined;
    const id = resolver.resolveOrFail(specifier, importer, settings.cwd);
    const label = labelOf(importer, settings.cwd);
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
