import { type Host, type Question, STYLE_FILE } from "@menthol/compiler";
import { Resolver } from "@menthol/compiler/resolving";
import { toPosix } from "@menthol/compiler/build";
import { type JestConfig, JestResolver } from "./jest-resolver.ts";

/** Finds modules as a bundler would, with a tsconfig's `paths`, and with Jest's settings where there are any. */
export class NodeHost implements Host {
  readonly #config: JestConfig | undefined;
  #resolver = new Resolver();
  #jest: JestResolver | undefined;

  constructor(config?: JestConfig) {
    this.#config = config;
  }

  resolve(specifier: string, importer: string, { inputs }: Question): string | undefined {
    const usual = this.#resolver.settle(specifier, importer, undefined, inputs);
    // Many a config maps all that ends in `.css` to a stub, which is not meant for `theme.css.ts`.
    if (!this.#config || (usual && STYLE_FILE.test(usual))) return usual;
    const jest = (this.#jest ??= new JestResolver(this.#config));
    const found = jest.mapped(specifier, importer) ?? usual ?? jest.find(specifier, importer);
    return found && toPosix(found);
  }

  forgetFiles(): void {
    this.#resolver = new Resolver();
    this.#jest = undefined;
  }
}
