import type { Files } from "@menthol/test-kit/project";
import fc from "fast-check";

interface Sheet {
  /** A `.css` file, which imports nothing. */
  readonly isPlain: boolean;
  /** Earlier sheets. */
  readonly imports: readonly number[];
  readonly layer: number | null;
}

interface Script {
  /** Sheets, and scripts that come later. */
  readonly imports: readonly (readonly ["sheet" | "script", number])[];
  readonly lazy: readonly number[];
}

/** An app whose first scripts are its pages. */
export interface SplitApp {
  readonly sheets: readonly Sheet[];
  readonly scripts: readonly Script[];
  readonly pages: number;
  /** Style files import their layers, or name those that each page declares, in a shared file or in its own. */
  readonly layers: "imported" | "shared" | "own";
  /** The sheets that the user's settings put in one chunk. */
  readonly grouped: readonly number[];
  /** For each visit, the scripts by how early they are asked for. */
  readonly visits: readonly (readonly number[])[];
}

const [SHEETS, SCRIPTS, LAYERS] = [8, 7, 3];

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, index) => from + index);
}

function some<T>(items: T[], most: number, least = 0): fc.Arbitrary<T[]> {
  const [minLength, maxLength] = [least, most].map((length) => Math.min(length, items.length));
  return fc.shuffledSubarray(items, { minLength, maxLength });
}

function sheetAt(index: number): fc.Arbitrary<Sheet> {
  return fc
    .record({
      isPlain: fc.nat(5).map((roll) => roll === 5),
      imports: some(range(0, index), 2),
      layer: fc.option(fc.nat(LAYERS - 1), { freq: 2 }),
    })
    .map((sheet) => (sheet.isPlain ? { isPlain: true, imports: [], layer: null } : sheet));
}

function scriptAt(index: number, pages: number): fc.Arbitrary<Script> {
  const later = range(Math.max(pages, index + 1), SCRIPTS);
  const sheets = range(0, SHEETS).map((one) => ["sheet", one] as const);
  const scripts = later.slice(-2).map((one) => ["script", one] as const);
  return fc.record({
    imports: index < pages ? some([...sheets, ...scripts], 2) : some([...sheets, ...scripts], 3, 1),
    lazy: index < pages ? some(later, 4, 2) : some(later, 1),
  });
}

export const splitApps: fc.Arbitrary<SplitApp> = fc.noBias(
  fc.integer({ min: 1, max: 3 }).chain((pages) =>
    fc.record({
      sheets: fc.tuple(...range(0, SHEETS).map(sheetAt)),
      scripts: fc.tuple(...range(0, SCRIPTS).map((index) => scriptAt(index, pages))),
      pages: fc.constant(pages),
      layers: fc.constantFrom("imported", "shared", "own"),
      grouped: some(range(0, SHEETS), 4, 1),
      visits: fc.array(some(range(0, SCRIPTS), SCRIPTS, SCRIPTS), { minLength: 3, maxLength: 3 }),
    }),
  ),
);

export function fileOf({ sheets }: SplitApp, index: number): string {
  return sheets[index]!.isPlain ? `sheet${index}.css` : `sheet${index}.css.js`;
}

/** Each two sheets compete for one custom property, and each two with layers for another. */
function contest(kind: "plain" | "layered" | "atom", a: number, b: number): string {
  return `--${kind}-${Math.min(a, b)}-${Math.max(a, b)}`;
}

function sheetCode(app: SplitApp, index: number): string {
  const { isPlain, imports, layer } = app.sheets[index]!;
  const claims = (kind: "plain" | "layered"): Record<string, string> =>
    Object.fromEntries(range(0, SHEETS).map((other) => [contest(kind, index, other), `sheet${index}`]));
  if (isPlain)
    return `.plain { ${Object.entries(claims("plain"))
      .map((claim) => claim.join(": "))
      .join("; ")} }`;
  const bases = imports.filter((one) => !app.sheets[one]!.isPlain).map((one) => `class${one}, `);
  const name = app.layers === "imported" ? `[layer${layer}]` : `layer${layer}`;
  const layered =
    layer === null ? "" : `, "@layer": { ${name}: { vars: ${JSON.stringify(claims("layered"))} } }`;
  // Each two sheets have one atom in common.
  const atoms = Object.fromEntries(range(0, SHEETS).map((other) => [contest("atom", index, other), "on"]));
  return `import { createCss, css } from "@menthol/css";
export const atoms${index} = createCss({ atomic: true }).css(${JSON.stringify(atoms)});
${layer !== null && app.layers === "imported" ? `import { layer${layer} } from "./layers.css.js";` : ""}
${imports.map((one) => importOf(app, one)).join("\n")}
export const class${index} = css([${bases.join("")}{ vars: ${JSON.stringify(claims("plain"))}${layered} }]);`;
}

function importOf(app: SplitApp, index: number): string {
  return `import ${app.sheets[index]!.isPlain ? "" : `{ atoms${index}, class${index} } from `}"./${fileOf(app, index)}";`;
}

function scriptCode(app: SplitApp, index: number): string {
  const { imports, lazy } = app.scripts[index]!;
  const statement = {
    imported: "",
    shared: `import "./layers.css.js";`,
    own: `import "./layers${index}.css.js";`,
  };
  const classes = imports.filter(([kind, one]) => kind === "sheet" && !app.sheets[one]!.isPlain);
  return `${index < app.pages ? statement[app.layers] : ""}
${imports.map(([kind, one]) => (kind === "sheet" ? importOf(app, one) : `import "./script${one}.js";`)).join("\n")}
document.body.className += [" plain", ${classes.map(([, one]) => `class${one}, atoms${one}`).join(", ")}].join(" ");
globalThis.routes = { ...globalThis.routes, ${lazy.map((one) => `${one}: () => import("./script${one}.js")`).join(", ")} };`;
}

export function filesOf(app: SplitApp): Files {
  const declare = (one: number): string =>
    `export const layer${one} = ${app.layers === "imported" ? "layer()" : `globalLayer("layer${one}")`};`;
  const layers = `import { globalLayer, layer } from "@menthol/css";\n${range(0, LAYERS).map(declare).join("\n")}`;
  const files: Files = { "layers.css.js": layers };
  for (const index of app.sheets.keys()) files[fileOf(app, index)] = sheetCode(app, index);
  for (const index of app.scripts.keys()) files[`script${index}.js`] = scriptCode(app, index);
  for (const index of range(0, app.pages)) {
    files[`layers${index}.css.js`] = layers;
    files[`page${index}.html`] =
      `<!doctype html><body><script type="module" src="/script${index}.js"></script>`;
  }
  return files;
}

function reach(starts: Iterable<number>, next: (index: number) => readonly number[]): Set<number> {
  const reached = new Set(starts);
  for (const index of reached) for (const other of next(index)) reached.add(other);
  return reached;
}

function imported({ scripts }: SplitApp, index: number, wanted: "sheet" | "script"): number[] {
  return scripts[index]!.imports.flatMap(([kind, one]) => (kind === wanted ? one : []));
}

/** One step of a visit: the script that is loaded, and then the winner of each contest that has to have one. */
export interface Step {
  readonly script: number;
  readonly winners: Record<string, string>;
}

export function stepsOf(app: SplitApp, page: number, preference: readonly number[]): Step[] {
  const basesOf = (index: number): Set<number> => reach([index], (one) => app.sheets[one]!.imports);
  const steps: Step[] = [];
  const asked = new Set<number>();
  for (let script: number | undefined = page; script !== undefined;) {
    const scripts: number[] = [...reach(asked.add(script), (one) => imported(app, one, "script"))];
    const sheets = new Set(
      scripts.flatMap((one) => imported(app, one, "sheet")).flatMap((one) => [...basesOf(one)]),
    );
    const winners: Step["winners"] = {};
    for (const sheet of sheets) {
      for (const base of basesOf(sheet)) winners[contest("plain", sheet, base)] = `sheet${sheet}`;
      for (const other of sheets) {
        const [strong, weak] = [app.sheets[sheet]!.layer, app.sheets[other]!.layer];
        if (strong !== null && weak !== null && strong > weak)
          winners[contest("layered", sheet, other)] = `sheet${sheet}`;
      }
    }
    for (const sheet of scripts.flatMap((one) => imported(app, one, "sheet")))
      for (const other of app.sheets[sheet]!.isPlain ? [] : range(0, SHEETS))
        winners[contest("atom", sheet, other)] = "on";
    steps.push({ script, winners });
    script = preference.find(
      (one) => !asked.has(one) && scripts.some((by) => app.scripts[by]!.lazy.includes(one)),
    );
  }
  return steps;
}
