import { runInThisContext } from "node:vm";
import type { CompilerOptions } from "../host.ts";

const ENV = "import.meta.env";
const TYPEOF = "typeof ";
const NAME = /^(?:typeof )?[$_\p{ID_Start}][$\p{ID_Continue}]*$/u;

interface Define {
  /** The dotted names that the key begins with. That is all of it, unless there is a `member`. */
  readonly key: string;
  /** A name of the key that cannot follow a dot, as in `process.env.MY-KEY`. oxc refuses those. */
  readonly member: string | undefined;
  readonly code: string;
  /** Code that uses the constant holds this. */
  readonly word: string;
}

/** The app's constants: its `define`s, and the object that `import.meta.env` is. */
export class Constants {
  readonly env: object;
  readonly #defines: Define[] = [];

  constructor({ define = {}, env = {} }: Pick<CompilerOptions, "define" | "env">) {
    this.env = env;
    for (const [key, code] of Object.entries(define)) {
      const names = namesOf(key);
      if (names.slice(0, -1).join(".") === ENV) {
        if (this.env === env) this.env = { ...env };
        // The code may name a global that only a browser has, which matters only if it is read.
        const get = (): unknown => runInThisContext(`(${code})`);
        Object.defineProperty(this.env, names.at(-1)!, { get, enumerable: true, configurable: true });
      }
      const one = defineOf(names, code);
      if (one.member === undefined || (one.key !== "" && one.key !== ENV)) this.#defines.push(one);
    }
  }

  /** The `define`s that `code` may use. oxc finds where it does, and most modules are spared that. */
  definesFor(code: string, withTypeofs: boolean): Record<string, string> | undefined {
    const used = this.#defines.filter(
      ({ key, word }) => code.includes(word) && (withTypeofs || !key.startsWith(TYPEOF)),
    );
    if (used.length === 0) return undefined;
    const wholes = used.filter(({ member }) => member === undefined);
    const defines = new Map(wholes.map(({ key, code }) => [key, code]));
    for (const { key, member, code } of used) {
      if (member === undefined) continue;
      const rest = defines.get(key) ?? `globalThis.${key.replaceAll(".", "?.")}`;
      defines.set(key, `{ ...${rest}, get ${JSON.stringify(member)}() { return (${code}); } }`);
    }
    return Object.fromEntries(defines);
  }
}

/** Vite's dev server cuts a key at each dot. In esbuild it may end in `["any name"]`. */
function namesOf(key: string): string[] {
  const bracket = key.search(/\[["']/);
  return bracket > 0 && key.endsWith("]")
    ? [...key.slice(0, bracket).split("."), key.slice(bracket + 2, -2)]
    : key.split(".");
}

function defineOf(names: readonly string[], code: string): Define {
  const odd = names.findIndex((name) => !NAME.test(name));
  if (odd === -1)
    return { key: names.join("."), member: undefined, code, word: names.at(-1)!.replace(TYPEOF, "") };
  const nested = names
    .slice(odd + 1)
    .reduceRight((inner, name) => `{ ${JSON.stringify(name)}: ${inner} }`, code);
  return { key: names.slice(0, odd).join("."), member: names[odd], code: nested, word: names[odd]! };
}

/** A `define` such as `typeof window`, which can send code down a path that only a browser can take. */
export function typeofIn(define: Record<string, string> | undefined): string | undefined {
  return define && Object.keys(define).find((key) => key.startsWith(TYPEOF));
}
