import { type CompiledModule, STYLE_FILE, type StylesheetImport } from "@menthol/compiler";
import {
  componentFile,
  importedId,
  labelOf,
  moduleCode,
  type Outcome,
  readText,
  SCRIPT_FILE,
  splitQuery,
  toPosix,
  withRules,
} from "@menthol/compiler/build";
import { CommandError } from "../command.ts";
import type { Context } from "./context.ts";
import type { Stylesheets } from "./css/stylesheets.ts";
import { type Import, importsOf } from "./imports.ts";
import { toJavaScript } from "./javascript.ts";

/** A module that is not a compiled style file, as JavaScript without its styles. */
export interface Script {
  readonly code: string;
  /** By the specifier with which `code` imports each. */
  readonly sheets: ReadonlyMap<string, StylesheetImport>;
}

/** Compiles each module once, and notes the CSS that it needs in the order in which the modules would run. */
export class Modules {
  readonly #context: Context;
  readonly #stylesheets: Stylesheets;
  readonly #followsImports: boolean;
  readonly #compiled = new Map<string, Promise<CompiledModule | undefined>>();
  readonly #scripts = new Map<string, Promise<Script>>();

  constructor(context: Context, stylesheets: Stylesheets, followsImports: boolean) {
    this.#context = context;
    this.#stylesheets = stylesheets;
    this.#followsImports = followsImports;
  }

  get size(): number {
    return this.#compiled.size;
  }

  /** Undefined for all but a style file that makes styles. */
  async compile(file: string): Promise<CompiledModule | undefined> {
    if (this.#compiled.has(file)) return this.#compiled.get(file);
    const compiling = this.#styleFile(file);
    this.#compiled.set(file, compiling);
    const compiled = await compiling;
    for (const { id, generated } of compiled ? withRules(compiled) : [])
      this.#stylesheets.need(id, generated);
    if (compiled || !this.#followsImports) return compiled;
    const { code, sheets } = await this.script(file);
    for (const found of importsOf(code)) {
      const sheet = sheets.get(found.specifier);
      if (sheet) this.#stylesheets.need(sheet.id, sheet.generated);
      else await this.#context.plan.attempt(() => this.#follow(found, file));
    }
    return undefined;
  }

  script(file: string): Promise<Script> {
    if (!this.#scripts.has(file)) this.#scripts.set(file, this.#script(file));
    return this.#scripts.get(file)!;
  }

  /** Those of the files that have styles, and that the build has not read. */
  async withStyles(files: readonly string[]): Promise<string[]> {
    const { build, plan } = this.#context;
    const unread = files.filter((file) => !plan.sources.has(file));
    const outcomes = await Promise.all(unread.map((file) => build.component(file, undefined, () => "")));
    return unread.filter((_, index) => outcomes[index]!.result ?? outcomes[index]!.error);
  }

  async #styleFile(file: string): Promise<CompiledModule | undefined> {
    const { build, resolver, plan } = this.#context;
    plan.sources.add(file);
    if (!STYLE_FILE.test(file) && !this.#followsImports) return undefined;
    for (const tsconfig of resolver.tsconfigs(file)) plan.sources.add(toPosix(tsconfig));
    return STYLE_FILE.test(file) ? this.#settle(await build.module(file, (compiled) => compiled)) : undefined;
  }

  async #script(file: string): Promise<Script> {
    const { build, settings } = this.#context;
    const sheets = new Map<string, StylesheetImport>();
    const link = (compiled: CompiledModule): string => {
      for (const sheet of withRules(compiled)) sheets.set(importedId(sheet), sheet);
      return moduleCode(compiled, [...sheets.keys()]);
    };
    const rewritten = componentFile(file)
      ? this.#settle(await build.component(file, undefined, link))
      : undefined;
    return { code: toJavaScript(file, rewritten?.code ?? readText(file), settings.cwd), sheets };
  }

  async #follow({ specifier, isBare }: Import, importer: string): Promise<void> {
    const { resolver, settings } = this.#context;
    if (resolver.isPackage(specifier, importer)) return;
    const [file, query] = splitQuery(resolver.resolveOrFail(specifier, importer, settings.cwd));
    const isSheet = query === "" && file.endsWith(".css");
    if (isSheet ? !isBare : query !== "" && SCRIPT_FILE.test(file)) {
      throw new CommandError(
        `${labelOf(importer, settings.cwd)}  Only a bundler can give a value for "${specifier}".\n` +
          "Build this library with one of the plugins.",
      );
    }
    if (isSheet) this.#stylesheets.need(file, false);
    else if (SCRIPT_FILE.test(file) && !file.includes("/node_modules/")) await this.compile(file);
  }

  #settle<T>({ result, error, warnings, inputs }: Outcome<T>): T | undefined {
    const { plan } = this.#context;
    const { files, missing } = inputs();
    for (const source of files) plan.sources.add(source);
    for (const path of missing) plan.missing.add(path);
    for (const warning of warnings) plan.warnings.add(warning);
    if (error) throw error;
    return result;
  }
}
