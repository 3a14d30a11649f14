import type { CompilerOptions } from "@menthol/compiler";
import type { InputOptions } from "rolldown";

/** The constants and the settings for syntax that Rolldown gives the app's modules. */
export function constantsOf(
  { transform = {} }: InputOptions,
  platform: string | undefined,
  isMinified: boolean,
): Pick<CompilerOptions, "define" | "syntax"> {
  const { define = {}, jsx, decorator, typescript } = transform;
  const nodeEnv = platform === "browser" && {
    "process.env.NODE_ENV": isMinified ? '"production"' : '"development"',
  };
  // oxc knows no such wildcard, with which Vite makes the other members `undefined`.
  const named = Object.entries(define).filter(([key]) => !key.endsWith("*"));
  return {
    define: { ...nodeEnv, ...Object.fromEntries(named) },
    syntax: {
      ...(typeof jsx === "object" && { jsx: { ...jsx, refresh: false } }),
      ...(decorator && { decorator }),
      ...(typescript && { typescript }),
    },
  };
}
