import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { STYLE_FILE } from "@menthol/compiler";
import { checkOptions, COMPONENT_ID, NO_COMPONENT_ID, STYLESHEET_ID, tooOld } from "@menthol/compiler/build";
import type { Configuration } from "webpack";
import { type Turbopack, withRules } from "./next/turbopack.ts";
import type { MentholOptions } from "./options.ts";
import { printWarning } from "./print-warning.ts";
import { defaultIdentifiers, type Settings, toPlain } from "./standalone/settings.ts";

export type { MentholOptions };

/** The part of Next.js's config that Menthol reads or adds to. */
interface Config {
  readonly env?: Record<string, string | undefined>;
  readonly compiler?: { readonly define?: Record<string, unknown> };
  readonly turbopack?: Turbopack;
  readonly webpack?: ((config: Configuration, context: unknown) => Configuration) | null;
}

const LOADER = fileURLToPath(new URL("next-loader.js", import.meta.url));

/**
 * Compiles `.css.ts` files to static CSS in Next.js, under Turbopack and webpack. It takes a config in any
 * form that Next.js does: an object, a promise, or a function that gives one.
 *
 * @example
 * export default withMenthol({ reactStrictMode: true });
 */
export function withMenthol<NextConfig extends object>(
  nextConfig: NextConfig = {} as NextConfig,
  options: MentholOptions = {},
): NextConfig {
  checkOptions(options);
  const complaint = tooOld("Next.js", nextVersion(), "15.0");
  if (complaint) printWarning({ message: complaint });
  const extend = (given: unknown): unknown => {
    if (typeof given === "function") return (...args: unknown[]) => extend(given(...args));
    return given instanceof Promise ? given.then(extend) : extended(given as Config, options);
  };
  return extend(nextConfig) as NextConfig;
}

function extended(config: Config, options: MentholOptions): Config {
  const constants = [
    ...Object.entries(config.env ?? {}).map(([name, value]) => [`process.env.${name}`, value] as const),
    ...Object.entries(config.compiler?.define ?? {}),
  ].filter(([, value]) => value !== undefined);
  const settings: Omit<Settings, "root"> = {
    ...options,
    identifiers: toPlain(options.identifiers ?? defaultIdentifiers(process.env.NODE_ENV)),
    grammar: process.env.NODE_ENV === "development" ? "now" : undefined,
    define: Object.fromEntries(constants.map(([name, value]) => [name, JSON.stringify(value)])),
  };
  // Next.js refuses options that JSON would change, as it does an `undefined`.
  const use = [{ loader: LOADER, options: JSON.parse(JSON.stringify(settings)) as object }];
  return {
    ...config,
    turbopack: withRules(config.turbopack ?? {}, use, nextVersion()),
    webpack(given, context) {
      const result = config.webpack ? config.webpack(given, context) : given;
      result.module!.rules!.push(
        {
          test: [STYLE_FILE, STYLESHEET_ID],
          enforce: "pre",
          sideEffects: true,
          use,
        },
        { test: COMPONENT_ID, exclude: NO_COMPONENT_ID, dependency: { not: ["url"] }, enforce: "pre", use },
      );
      return result;
    },
  };
}

function nextVersion(): string | undefined {
  try {
    return (createRequire(join(process.cwd(), "next.config.js"))("next/package.json") as { version: string })
      .version;
  } catch {
    // The app is in another folder than the command.
    return undefined;
  }
}
