// Node's hooks for `import`. They serve both `register` and `registerHooks`. It is not a public interface.
import { fileURLToPath, pathToFileURL } from "node:url";
import { asCommonJs, asEsModule } from "./node/module-code.ts";
import { compileStyleFile, rewriteComponent, styleFileFor } from "./node/style-files.ts";

interface Context {
  readonly parentURL?: string | undefined;
  readonly source?: string;
  readonly conditions?: readonly string[];
}

type Next<Result> = (name: string, context: Context) => Result;

export function resolve<Result>(
  specifier: string,
  context: Context,
  next: Next<Result>,
): Result | { url: string; shortCircuit: true } {
  const { parentURL } = context;
  const file = parentURL?.startsWith("file:") && styleFileFor(specifier, fileURLToPath(parentURL));
  return file ? { url: pathToFileURL(file).href, shortCircuit: true } : next(specifier, context);
}

export function load<Result>(
  url: string,
  context: Context,
  next: Next<Result>,
): Result | { format: string; source: string; shortCircuit: true } {
  if (!url.startsWith("file:")) return next(url, context);
  const file = fileURLToPath(url);
  const module = compileStyleFile(file);
  if (!module) {
    // The last hook, which is Node's, takes this in place of the file. Those between then compile it as they would.
    const source = rewriteComponent(file);
    return next(url, source === undefined ? context : { ...context, source });
  }
  return context.conditions && [...context.conditions].includes("require")
    ? { format: "commonjs", source: asCommonJs(module), shortCircuit: true }
    : { format: "module", source: asEsModule(module), shortCircuit: true };
}
