import type { Namespace } from "../run/run.ts";

type AnyFunction = (...args: unknown[]) => unknown;

/** Which argument is the debug name, given the others. */
type NamePosition = (args: readonly unknown[]) => number;

const after = (index: number, type: string): NamePosition => {
  return (args) => (typeof args[index] === type ? index + 1 : index);
};

const NAME_POSITIONS = new Map<string, NamePosition>(
  Object.entries({
    createContainer: () => 0,
    createViewTransition: () => 0,
    createVar: after(0, "object"),
    layer: after(0, "object"),
    css: () => 1,
    style: () => 1,
    keyframes: () => 1,
    fontFace: () => 1,
    recipe: () => 1,
    slotRecipe: () => 1,
    cssVariant: after(1, "function"),
    styleVariants: after(1, "function"),
    createTheme: after(1, "object"),
    theme: () => 2,
  }),
);

export function takesDebugName(functionName: string): boolean {
  return NAME_POSITIONS.has(functionName);
}

/** Knows the libraries' functions by identity, so an alias or a re-export makes no difference. */
export class DebugNames {
  readonly #positions = new WeakMap<object, NamePosition>();
  readonly #factories = new WeakMap<object, AnyFunction>();

  /** Learns a library's functions. */
  learn(exportOf: (name: string) => unknown): void {
    for (const [name, position] of NAME_POSITIONS) {
      const value = exportOf(name);
      if (typeof value === "function") this.#positions.set(value, position);
    }
    const createCss = exportOf("createCss");
    if (typeof createCss !== "function" || this.#factories.has(createCss)) return;
    this.#factories.set(createCss, (...args) => {
      const made = createCss(...args) as Namespace;
      this.learn((name) => made[name]);
      return made;
    });
  }

  /** What to import in place of a library's export: the same, except for `createCss`, whose results are learnt. */
  watched(value: unknown): unknown {
    return this.#factories.get(value as object) ?? value;
  }

  /** What a style file calls in place of `callee`. */
  readonly named = (callee: unknown, name: string, label: string, owner: unknown): AnyFunction => {
    if (typeof callee !== "function") throw new TypeError(`${label} is not a function`);
    const position = this.#positions.get(callee);
    if (!position) return (owner === undefined ? callee : callee.bind(owner)) as AnyFunction;
    return (...args) => {
      args[position(args)] ??= name;
      return callee(...args) as unknown;
    };
  };
}
