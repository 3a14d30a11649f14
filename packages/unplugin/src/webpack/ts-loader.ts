import { createRequire } from "node:module";
import type { Context } from "./host.ts";

const TS_LOADER = /[\\/]ts-loader[\\/]/;

interface Options {
  readonly transpileOnly?: boolean;
  readonly happyPackMode?: boolean;
  readonly instance?: string;
}

/**
 * ts-loader checks the text that it is given, and a rewritten one has neither the styles nor their types.
 * So it is shown the user's text here, and in its own turn it only transpiles.
 */
export async function checkAsWritten(context: Context, source: string): Promise<void> {
  const { loaders, loaderIndex } = context;
  const index = loaders.findIndex(({ path }, place) => place < loaderIndex && TS_LOADER.test(path));
  const entry = loaders[index];
  if (!entry) return;
  context.loaderIndex = index;
  const options: Options = context.getOptions();
  context.loaderIndex = loaderIndex;
  if (options.transpileOnly || options.happyPackMode) return;

  const loader = createRequire(import.meta.url)(entry.path) as (this: Context, source: string) => void;
  await new Promise<void>((resolve, reject) => {
    const done = (error?: Error | null): void => (error ? reject(error) : resolve());
    const overrides = { getOptions: { value: () => options }, async: { value: () => done } };
    loader.call(Object.create(context, overrides) as Context, source);
  });
  const unchecked = { ...options, transpileOnly: true, instance: `${options.instance ?? "default"}-menthol` };
  const getOptions = context.getOptions.bind(context) as (schema?: unknown) => object;
  context.getOptions = (schema?: unknown) => (context.loaderIndex === index ? unchecked : getOptions(schema));
}
