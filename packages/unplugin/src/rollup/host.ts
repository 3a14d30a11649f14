import { extname, isAbsolute } from "node:path";
import type { Host, Loaded, Question } from "@menthol/compiler";
import {
  type Asking,
  fileStep,
  loadedFrom,
  type OtherPlugin,
  OtherPlugins,
  Resolver,
} from "@menthol/compiler/resolving";
import { ASSET_FILE, queryOf, STYLESHEET_FILE, withoutQuery } from "@menthol/compiler/build";
import type { PluginContext } from "rolldown";

export interface Input {
  readonly plugins: readonly OtherPlugin[];
  /** Rollup's, as a function. Rolldown applies its own when it is asked to resolve. */
  readonly external?: unknown;
  readonly moduleTypes: Readonly<Record<string, string>>;
  readonly cwd: string;
}

/** The compiler runs CommonJS as it is. The others make a module fit for the bundler or for a browser. */
const NOT_FOR_STYLES = /^(?:menthol|commonjs|rolldown-plugin-dts|(?:vite|native):|builtin:(?!replace))/;

export class RollupHost implements Host {
  readonly resolver: Resolver = new Resolver();
  /** For each external file that a style file imports, the specifier that it used. */
  readonly externals: Map<string, string> = new Map();
  readonly #context: PluginContext;
  readonly #input: Input;
  readonly #plugins: OtherPlugins;

  constructor(context: PluginContext, input: Input) {
    this.#context = context;
    this.#input = input;
    const plugins = input.plugins.filter(({ name = "" }) => !NOT_FOR_STYLES.test(name));
    this.#plugins = new OtherPlugins(plugins, {
      context,
      cwd: input.cwd,
      resolve: (specifier, importer = `${input.cwd}/index.js`, question, asking) =>
        this.resolve(specifier, importer, question, asking),
    });
  }

  async resolve(
    specifier: string,
    importer: string,
    question: Question,
    asking: readonly Asking[] = [],
  ): Promise<string | undefined> {
    const found = await this.#byBundler(specifier, importer, question, asking);
    const id = this.resolver.settle(
      specifier,
      importer,
      found?.isExternal ? undefined : found?.id,
      question.inputs,
    );
    if (id && found?.isExternal && !specifier.startsWith(".")) this.externals.set(id, specifier);
    return id;
  }

  async #byBundler(
    specifier: string,
    importer: string,
    question: Question,
    asking: readonly Asking[],
  ): Promise<{ id: string; isExternal: boolean } | undefined> {
    const { external } = this.#input;
    if ("rolldownVersion" in this.#context.meta) {
      // Its aliases and its resolver are native, and no plugin of its has a reason to load what it resolves.
      const found = await this.#context.resolve(specifier, importer).catch(() => null);
      return found ? { id: found.id, isExternal: Boolean(found.external) } : undefined;
    }
    if (typeof external === "function" && external(specifier, importer, false))
      return { id: specifier, isExternal: true };
    return this.#plugins.resolve("early", specifier, importer, question, asking);
  }

  async load(id: string, question: Question): Promise<Loaded | undefined> {
    const file = withoutQuery(id);
    const query = queryOf(id);
    const moduleType = this.#input.moduleTypes[extname(file)];
    const isLeftToCompiler =
      query.has("raw") || query.has("url") || question.type === "text" || question.type === "bytes";
    if (isLeftToCompiler && isAbsolute(file)) return undefined;
    if (moduleType === "asset" || moduleType === "dataurl" || moduleType === "copy") return { kind: "asset" };
    if (moduleType === "binary" || moduleType === "base64") return { kind: "code", moduleType };

    // Plugins load an image to give scripts a URL, which would not hold in the CSS that we write. Those that
    // transform one make text or a component of it.
    const isImage = ASSET_FILE.test(file) && isAbsolute(file);
    const first =
      (isImage ? undefined : await this.#plugins.load("early", id, question)) ?? fileStep(id, moduleType);
    const step = first && (await this.#plugins.transform("early", id, first, question));
    if (!step || step.isChanged || moduleType) return step && loadedFrom(step);
    const isPlainScript = !isImage && !STYLESHEET_FILE.test(file) && query.size === 0;
    return isPlainScript ? loadedFrom(step) : undefined;
  }
}
