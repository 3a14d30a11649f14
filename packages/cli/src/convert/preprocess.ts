// Sass and Less are compiled by the project's own copy, so that the result is the CSS that it has today.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { decode } from "@jridgewell/sourcemap-codec";
import { CommandError } from "../command.ts";

/** The CSS to convert, and the way back to what its author wrote. */
export interface Source {
  readonly css: string;
  readonly language?: string;
  readonly sourceLine?: (line: number) => number;
  /** The file and line to name for a line of `css`. */
  place(line: number, column?: number): string;
}

interface SourceMap {
  readonly sources: readonly string[];
  readonly mappings: string;
}

interface Compiled {
  readonly css: string;
  readonly map: SourceMap | undefined;
}

interface Mistake {
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

interface Preprocessor {
  readonly language: string;
  readonly packages: readonly string[];
  compile(library: never, text: string, file: string): Promise<Compiled>;
  /** Nothing for an error that is not about the stylesheet. */
  explain(error: never): Mistake | undefined;
}

interface Sass {
  compileString?(text: string, options: object): { css: string; sourceMap?: SourceMap };
  readonly NodePackageImporter?: new (folder: string) => object;
  readonly Logger?: { readonly silent: object };
}

interface Less {
  render(text: string, options: object): Promise<{ css: string; map?: string }>;
}

function packageFolders(file: string): string[] {
  const folders: string[] = [];
  for (let folder = file; folder !== (folder = dirname(folder));) folders.push(join(folder, "node_modules"));
  return folders.filter((folder) => existsSync(folder));
}

/** For webpack, `~` starts the name of a package. */
function inPackage(request: string, file: string): string | undefined {
  const [first, second] = request.slice(1).split("/");
  const name = first!.startsWith("@") ? `${first}/${second}` : first!;
  const folder = request.startsWith("~") && packageFolders(file).find((one) => existsSync(join(one, name)));
  return folder ? join(folder, request.slice(1)) : undefined;
}

function toPath(source: string, file: string): string {
  return source.startsWith("file:") ? fileURLToPath(source) : resolve(dirname(file), source);
}

const SASS: Preprocessor = {
  language: "Sass",
  packages: ["sass", "sass-embedded"],
  async compile(sass: Sass, text, file) {
    if (!sass.compileString)
      throw new CommandError("The project's `sass` is too old.\nUpdate it to 1.45 or later.");
    const findFileUrl = (request: string): URL | null => {
      const path = inPackage(request, file);
      return path ? pathToFileURL(path) : null;
    };
    const { css, sourceMap } = sass.compileString(text, {
      url: pathToFileURL(file),
      syntax: /\.sass$/i.test(file) ? "indented" : "scss",
      loadPaths: [dirname(file), ...packageFolders(file)],
      importers: [
        { findFileUrl },
        ...(sass.NodePackageImporter ? [new sass.NodePackageImporter(dirname(file))] : []),
      ],
      // What is deprecated in Sass no longer matters to a file that leaves it.
      logger: sass.Logger?.silent,
      charset: false,
      sourceMap: true,
    });
    return { css, map: sourceMap };
  },
  explain: ({
    span,
    sassMessage,
  }: {
    span?: { url?: URL; start: { line: number; column: number } };
    sassMessage: string;
  }) =>
    span && {
      file: span.url?.href,
      line: span.start.line + 1,
      column: span.start.column + 1,
      message: sassMessage,
    },
};

const LESS: Preprocessor = {
  language: "Less",
  packages: ["less"],
  async compile(less: Less, text, file) {
    const { css, map } = await less.render(text, {
      filename: file,
      paths: packageFolders(file),
      rewriteUrls: "all",
      sourceMap: { disableSourcemapAnnotation: true },
    });
    return { css, map: map ? (JSON.parse(map) as SourceMap) : undefined };
  },
  explain: ({
    filename,
    line,
    column,
    message,
  }: {
    filename?: string;
    line?: number;
    column: number;
    message: string;
  }) => (line ? { file: filename, line, column: column + 1, message } : undefined),
};

const BY_ENDING = new Map([
  [".scss", SASS],
  [".sass", SASS],
  [".less", LESS],
]);

export function plainCss(css: string, label: string): Source {
  return { css, place: (line, column) => `${label}:${line}${column ? `:${column}` : ""}` };
}

function loadLibrary({ language, packages }: Preprocessor, file: string, label: string): never {
  const require = createRequire(file);
  for (const name of packages) {
    if (packageFolders(file).some((folder) => existsSync(join(folder, name))) || process.versions.pnp)
      return require(name) as never;
  }
  throw new CommandError(
    `${label} is ${language}, which has to be compiled first, and the project has no \`${packages[0]}\` package.\nInstall it, as with \`npm install --save-dev ${packages[0]}\`, or convert the CSS that it compiles to.`,
  );
}

/** Nothing for a file that is neither Sass nor Less. */
export async function preprocess(
  text: string,
  file: string,
  labelOf: (file: string) => string,
): Promise<Source | undefined> {
  const preprocessor = BY_ENDING.get(extname(file).toLowerCase());
  if (!preprocessor) return undefined;
  const { language } = preprocessor;
  const library = loadLibrary(preprocessor, file, labelOf(file));
  const { css, map } = await preprocessor.compile(library, text, file).catch((error: unknown) => {
    const mistake = preprocessor.explain(error as never);
    if (!mistake) throw error;
    const place = `${labelOf(toPath(mistake.file ?? file, file))}:${mistake.line}:${mistake.column}`;
    throw new CommandError(
      `${place}  ${mistake.message}\n${language} cannot compile this. Mend it, then convert it again.`,
    );
  });
  const lines = decode(map?.mappings ?? "");
  const origin = (line: number): { source: string; line: number } => {
    // A line with no mapping belongs to the last that has one.
    let index = Math.min(line, lines.length) - 1;
    while (index > 0 && lines[index]!.length === 0) index--;
    const [, source, original = 0] = lines[index]?.[0] ?? [];
    return { source: source === undefined ? file : toPath(map!.sources[source]!, file), line: original + 1 };
  };
  return {
    css,
    language,
    sourceLine: (line) => origin(line).line,
    place: (line) => `${labelOf(origin(line).source)}:${origin(line).line}`,
  };
}
