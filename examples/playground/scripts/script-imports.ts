import { basename, join } from "node:path";
import { build, type Plugin, type Rolldown } from "vite";

const QUERY = "?script";

async function bundle(entry: string): Promise<Rolldown.OutputChunk> {
  const [result] = (await build({
    configFile: false,
    // PostCSS and the compiler's atoms import some of Node's modules, and do without all but one in a browser.
    logLevel: "error",
    resolve: { alias: { "node:crypto": join(import.meta.dirname, "../src/engine/sha1.ts") } },
    define: { "process.env.NODE_ENV": '"production"' },
    build: { write: false, reportCompressedSize: false, lib: { entry, name: "script", formats: ["iife"] } },
  })) as Rolldown.RolldownOutput[];
  return result!.output[0];
}

/**
 * `import address from "./x.ts?script"` bundles `x.ts` by itself, into a file that hands its text to
 * `loadScript`. Vite's own `?worker` would start the worker in the page's origin.
 */
export function scriptImports(): Plugin {
  return {
    name: "script-imports",
    enforce: "pre",
    load: {
      filter: { id: /\?script$/ },
      async handler(id) {
        const entry = id.slice(0, -QUERY.length);
        const { code, moduleIds } = await bundle(entry);
        const source = `document.currentScript.bundle = ${JSON.stringify(code)};\n`;
        let address: string;
        if (this.environment.mode === "dev") {
          for (const file of moduleIds) if (!/\0|node_modules|^__vite/.test(file)) this.addWatchFile(file);
          address = `data:text/javascript;charset=utf-8,${encodeURIComponent(source)}`;
        } else {
          const name = basename(entry).replace(/\..*/, ".js");
          address = `./${this.getFileName(this.emitFile({ type: "asset", name, source }))}`;
        }
        return `export default ${JSON.stringify(address)};`;
      },
    },
  };
}
