import { createRequire } from "node:module";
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

/** The transform that Jest would give a file to without ours. It gives a file to one alone. */
export class NextTransform {
  static readonly #known = new WeakMap<object, NextTransform>();
  readonly #path: string;
  readonly #options: object;
  readonly #transformer: Transformer;
  /** For rewritten files, under ts-jest. */
  #unchecked: NextTransform | undefined;
  readonly #config: JestConfig | undefined;

  /** Ours is the first that matches, or else it would not have been asked. */
  static for(file: string, { transform = [] }: JestConfig): NextTransform | undefined {
    const entry = transform.filter(([pattern]) => new RegExp(pattern).test(file))[1];
    if (entry && !this.#known.has(entry)) this.#known.set(entry, new NextTransform(entry[1], entry[2] ?? {}));
    return entry && this.#known.get(entry);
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
      ? step.call(this.#transformer, source, file, this.#own(transforming))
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
    return step.call(this.#transformer, source, file, this.#own(transforming));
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
  #own(transforming: Transforming): Transforming {
    const config = this.#config ?? transforming.config;
    return { ...transforming, config, instrument: false, transformerConfig: this.#options };
  }
}
