import { runInThisContext } from "node:vm";
import type { CompilerOptions } from "../host.ts";

const ENV = "import.meta.env.";
const TYPEOF = "typeof ";

/** The app's constants: its `define`s, and the object that `import.meta.env` is. */
export class Constants {
  readonly env: object;
  readonly #defines: { key: string; code: string; lastWord: string }[];

  constructor({ define = {}, env = {} }: Pick<CompilerOptions, "define" | "env">) {
    this.#defines = Object.entries(define).map(([key, code]) => ({
      key,
      code,
      lastWord: key.split(/[^\w$]/).findLast(Boolean) ?? "",
    }));
    const added = this.#defines.filter(({ key }) => key.startsWith(ENV) && !key.includes(".", ENV.length));
    this.env = added.length === 0 ? env : { ...env };
    for (const { key, code } of added) {
      // The code may name a global that only a browser has, which matters only if it is read.
      const get = (): unknown => runInThisContext(`(${code})`);
      Object.defineProperty(this.env, key.slice(ENV.length), { get, enumerable: true, configurable: true });
    }
  }

  /** The `define`s that `code` may use. oxc finds where it does, and most modules are spared that. */
  definesFor(code: string, withTypeofs: boolean): Record<string, string> | undefined {
    const used = this.#defines.filter(
      ({ key, lastWord }) => code.includes(lastWord) && (withTypeofs || !key.startsWith(TYPEOF)),
    );
    return used.length > 0 ? Object.fromEntries(used.map(({ key, code }) => [key, code])) : undefined;
  }
}

/** A `define` such as `typeof window`, which can send code down a path that only a browser can take. */
export function typeofIn(define: Record<string, string> | undefined): string | undefined {
  return define && Object.keys(define).find((key) => key.startsWith(TYPEOF));
}
