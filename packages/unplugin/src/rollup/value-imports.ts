/** An import of a compiled module: an asset's URL, or a function that the module calls at run time. */
export interface ValueImport {
  readonly name: string;
  readonly local: string;
  readonly specifier: string;
}

const VALUE_IMPORT = /import \{ (\S+) as (_import\d+) \} from (".*");\n/gy;

/** Splits the code of a compiled module into its imports and the rest. */
export function splitImports(code: string): [imports: ValueImport[], body: string] {
  const imports = Array.from(code.matchAll(VALUE_IMPORT), ([, name, local, specifier]) => ({
    name: name!,
    local: local!,
    specifier: JSON.parse(specifier!) as string,
  }));
  return [imports, code.replace(VALUE_IMPORT, "")];
}
