type Value = string | number | null | undefined;

interface Contract {
  readonly [key: string]: string | null | Contract;
}

type Values<Vars> = { readonly [Key in keyof Vars]?: Vars[Key] extends object ? Values<Vars[Key]> : Value };

/**
 * Gives variables values that are known only at run time, as an element's inline style. A key is `$name`,
 * `--name` or the result of `createVar()`. As a string, the result is the text of a `style` attribute.
 *
 * @example
 * <div className={bar} style={assignInlineVars({ $progress: `${percent}%` })} />
 */
export function assignInlineVars(vars: Readonly<Record<string, Value>>): Record<string, string>;
/**
 * Gives values to some of a theme's variables.
 *
 * @example
 * <main style={assignInlineVars(vars, { color: { brand: customer.color } })} />
 */
export function assignInlineVars<Vars extends Contract>(
  vars: Vars,
  values: Values<Vars>,
): Record<string, string>;
export function assignInlineVars(first: object, second?: object): Record<string, string> {
  const style: Record<string, string> = {};
  const assign = (values: object, vars?: object): void => {
    for (const [key, value] of Object.entries(values) as [string, Value | object][]) {
      const name = vars ? (vars as Record<string, unknown>)[key] : key;
      if (value === null || value === undefined || !name) continue;
      if (typeof value === "object") assign(value, name as object);
      else style[customProperty(name as string)] = `${value}`;
    }
  };
  assign(second ?? first, second && first);
  // `setProperty` takes a name with no escapes, and an attribute's text needs them.
  const escaped = (name: string): string => name.replace(/[^\w\x80-\uffff-]/g, "\\$&");
  return Object.defineProperty(style, "toString", {
    value: () =>
      Object.entries(style)
        .map(([name, value]) => `${escaped(name)}:${value}`)
        .join(";"),
  });
}

function customProperty(name: string): string {
  // A run of capitals is one word, as in a style: `$heroURLPath` is `--hero-url-path`.
  return name[0] === "$"
    ? `--${name
        .slice(1)
        .replace(/[a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z])/g, "$&-")
        .replace(/[A-Z]/g, (letter) => letter.toLowerCase())}`
    : name
        .replace(/^var\(((?:\\.|[^\\,)])*).*/, "$1")
        .replace(
          /\\(?:([\da-f]{1,6}) ?|([^\da-f]))/gi,
          (_, code, plain) => plain ?? String.fromCodePoint(Number(`0x${code}`)),
        );
}
