import fs from "node:fs";
import Module from "node:module";
import { extname } from "node:path";
import { asCommonJs } from "./module-code.ts";
import { compileStyleFile, rewriteComponent, STYLE_EXTENSIONS, styleFileFor } from "./style-files.ts";

type Handler = (module: { _compile(code: string, file: string): void }, file: string) => void;

/** What `tsx` and `ts-node` hook too. Node has no other way before `registerHooks`. */
interface Internals {
  readonly _extensions: Record<string, Handler>;
  readonly prototype: { load(file: string, ...rest: unknown[]): void };
  _resolveFilename(specifier: string, parent: { filename?: string } | undefined, ...rest: unknown[]): string;
}

export function hookRequire(): void {
  const internals = Module as unknown as Internals;
  const { _extensions: handlers, _resolveFilename: resolve } = internals;
  internals._resolveFilename = function (specifier, parent, ...rest) {
    const file = parent?.filename && styleFileFor(specifier, parent.filename);
    return resolve.call(this, file || specifier, parent, ...rest);
  };
  const { load } = internals.prototype;
  internals.prototype.load = function (file, ...rest) {
    const text = rewriteComponent(file);
    const run = (): void => load.call(this, file, ...rest);
    return text === undefined ? run() : readingAs(file, text, run);
  };
  const value: Handler = (module, file) => {
    const compiled = compileStyleFile(file);
    if (compiled) module._compile(asCommonJs(compiled), file);
    else (handlers[extname(file)] ?? handlers[".js"]!)(module, file);
  };
  // The longest extension wins. Were these listed, `./card` would find `card.css.ts`.
  for (const extension of STYLE_EXTENSIONS)
    Object.defineProperty(handlers, extension, { value, writable: true, configurable: true });
}

/** A handler takes no text but reads the file, whether it is Node's own or that of `tsx`. Its one read gets `text`. */
function readingAs(file: string, text: string, run: () => void): void {
  const { readFileSync } = fs;
  const restore = (): void => void (fs.readFileSync = readFileSync);
  fs.readFileSync = ((...args: Parameters<typeof readFileSync>) => {
    if (args[0] !== file) return readFileSync(...args);
    restore();
    return args[1] ? text : Buffer.from(text);
  }) as typeof readFileSync;
  try {
    run();
  } finally {
    restore();
  }
}
