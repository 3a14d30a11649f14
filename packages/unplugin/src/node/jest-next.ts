import { createRequire } from "node:module";
import { join } from "node:path";
import type { JestConfig } from "./jest-resolver.ts";

/** The part of Jest's `TransformOptions` that Menthol reads. */
export interface Transforming<Options = object> {
  readonly config: JestConfig;
  readonly configString?: string;
  readonly supportsStaticESM?: boolean;
  readonly instrument?: boolean;
  readonly transformerConfig?: Options;
}

export interface Transformed {
  code: string;
  map?: unknown;
}

type Step<Result> = (source: string, file: string, transforming: Transforming) => Result;

interface Transformer {
  createTransformer?(options: object): Transformer;
  getCacheKey?: Step<string>;
  getCacheKeyAsync?: Step<Promise<string>>;
  process: Step<Transformed>;
  processAsync?: Step<Promise<Transformed>>;
}

const TS_JEST = /[\\/]ts-jest[\\/]/;

/** A transform as Jest's config names one. */
export type NamedTransform = string | readonly [name: string, options: object];

/** The user's transform for scripts. Jest gives a file to one alone, so ours has to call it. */
export class NextTransform {
  static readonly #known = new WeakMap<JestConfig, Map<NamedTransform, NextTransform>>();
  readonly #path: string;
  readonly #options: object;
  readonly #transformer: Transformer;
  /** For rewritten files, under ts-jest. */
  #unchecked: NextTransform | undefined;
  readonly #config: JestConfig | undefined;

  static for(named: NamedTransform, config: JestConfig): NextTransform {
    const known = this.#known.get(config) ?? new Map<NamedTransform, NextTransform>();
    this.#known.set(config, known);
    const [name, options = {}] = typeof named === "string" ? [named] : named;
    if (!known.has(named)) known.set(named, new NextTransform(pathOf(name, config), options));
    return known.get(named)!;
  }

  constructor(path: string, options: object, config?: JestConfig) {
    const loaded = createRequire(import.meta.url)(path) as Transformer & { default?: Transformer };
    const exported = loaded.default ?? loaded;
    this.#transformer = exported.createTransformer?.(options) ?? exported;
    this.#path = path;
    this.#options = options;
    this.#config = config;
  }

  key(
    source: string,
    file: string,
    transforming: Transforming,
    canWait: boolean,
  ): string | undefined | Promise<string> {
    const { getCacheKey, getCacheKeyAsync } = this.#transformer;
    const step: Step<string | Promise<string>> | undefined = (canWait && getCacheKeyAsync) || getCacheKey;
    return step
      ? step.call(this.#transformer, source, file, this.#passedOn(transforming))
      : transforming.configString;
  }

  process(
    source: string,
    file: string,
    transforming: Transforming,
    canWait: boolean,
  ): Transformed | Promise<Transformed> {
    const { process, processAsync } = this.#transformer;
    const step: Step<Transformed | Promise<Transformed>> = (canWait && processAsync) || process;
    return step.call(this.#transformer, source, file, this.#passedOn(transforming));
  }

  /** ts-jest checks the text that it is given. So it is shown the user's, and another one gets ours. */
  forRewritten(source: string, file: string, transforming: Transforming): NextTransform {
    if (!TS_JEST.test(this.#path)) return this;
    void this.process(source, file, transforming, false);
    // It keeps one compiler for each config.
    const config = { ...transforming.config, id: "menthol" };
    return (this.#unchecked ??= new NextTransform(
      this.#path,
      { ...this.#options, diagnostics: false },
      config,
    ));
  }

  /** Jest adds coverage to what we return. */
  #passedOn(transforming: Transforming): Transforming {
    const config = this.#config ?? transforming.config;
    return { ...transforming, config, instrument: false, transformerConfig: this.#options };
  }
}

/** `babel-jest` comes with Jest, and so may be out of the project's sight. */
function pathOf(name: string, { rootDir, testRunner }: JestConfig): string {
  for (const importer of [join(rootDir, "package.json"), testRunner]) {
    try {
      return createRequire(importer).resolve(name.replace(/^<rootDir>/, "."));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  throw new Error(
    `menthol/jest hands scripts on to "${name}", which is not installed.\nInstall it, or name another in the option \`transform\`.`,
  );
}
