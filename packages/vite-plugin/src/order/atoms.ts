import type { Stylesheet } from "@menthol/compiler";
import {
  type Arrival,
  inOrder,
  joinAtoms,
  shareAtoms,
  sharedCss,
  takeAtoms,
} from "@menthol/compiler/stylesheets";
import type { Chunk } from "./chunks.ts";
import type { Plan } from "./plan.ts";

export interface AtomPlan {
  /** The new CSS of each module that had atoms. */
  readonly sheets: ReadonlyMap<string, string>;
  /** The atoms that get a file of their own, and the names of the chunks that link it. */
  readonly shared: { readonly css: string; readonly users: ReadonlySet<string> } | undefined;
}

/** A CSS file that is to be. */
interface File {
  readonly chunk: Chunk;
  readonly sheets: readonly string[];
}

/** By the chunks and not the modules, since a route loads no sheet that was shaken out of it. */
function arrivalsOf(
  chunks: Readonly<Record<string, Chunk>>,
  fileOf: ReadonlyMap<Chunk, File>,
): Arrival<File>[] {
  const named = (names: readonly string[]): Chunk[] => names.flatMap((name) => chunks[name] ?? []);
  const starts = new Map<Chunk, Arrival<File>[]>();
  for (const chunk of Object.values(chunks)) if (chunk.isEntry) starts.set(chunk, []);
  const arrivals: Arrival<File>[] = [];
  for (const [start, parents] of starts) {
    const loaded = inOrder([start], ({ imports }) => named(imports));
    const arrival = { files: new Set(loaded.flatMap((chunk) => fileOf.get(chunk) ?? [])), parents };
    arrivals.push(arrival);
    for (const lazy of loaded.flatMap(({ dynamicImports }) => named(dynamicImports))) {
      if (!starts.has(lazy)) starts.set(lazy, []);
      if (!lazy.isEntry) starts.get(lazy)!.push(arrival);
    }
  }
  return arrivals;
}

/** Leaves each atom once, at the end of a file. `splitting` says whether chunks have files, and can link one more. */
export function planAtoms(
  chunks: Readonly<Record<string, Chunk>>,
  plan: Plan,
  css: ReadonlyMap<string, string>,
  splitting: "none" | "fixed" | "free",
  generated: (id: string) => Stylesheet | undefined,
): AtomPlan {
  const files: File[] = [];
  /** A chunk that is cut in several may be loaded without some of them, so others cannot rely on it. */
  const fileOf = new Map<Chunk, File>();
  for (const chunk of Object.values(chunks)) {
    const planned = plan.get(chunk.fileName);
    const pieces = planned?.pieces ?? [{ sheets: chunk.moduleIds.filter((id) => css.has(id)) }];
    const own = pieces.map(({ sheets }) => ({ chunk, sheets }));
    const isLinked = !planned?.links || planned.links.includes(planned.pieces[0]!);
    if (own.length === 1 && isLinked) fileOf.set(chunk, own[0]!);
    files.push(...own);
  }

  const sheets = new Map<string, string>();
  const atoms = new Map<File, Set<string>>();
  for (const file of files) {
    for (const id of file.sheets) {
      const parts = takeAtoms(css.get(id)!, generated(id));
      if (parts.atoms.length === 0) continue;
      sheets.set(id, parts.rest);
      const own = atoms.get(file) ?? new Set();
      atoms.set(file, own);
      for (const text of parts.atoms) own.add(text);
    }
  }

  const arrivals =
    splitting === "none" ? [{ files: new Set(files), parents: [] }] : arrivalsOf(chunks, fileOf);
  const canShare = (file: File): boolean => splitting === "free" && fileOf.get(file.chunk) === file;
  const { kept, shared, users } = shareAtoms(atoms, arrivals, canShare);
  for (const [file, texts] of kept) {
    const last = file.sheets.findLast((id) => sheets.has(id))!;
    sheets.set(last, `${sheets.get(last)!}\n${joinAtoms(texts)}`);
  }
  if (shared.length === 0) return { sheets, shared: undefined };
  const inLoadOrder = new Set(arrivals.flatMap((arrival) => [...arrival.files]));
  const statementOf = ({ chunk }: File): string => plan.get(chunk.fileName)?.pieces[0]?.statement ?? "";
  const all = [...inLoadOrder].flatMap((file) => [
    statementOf(file),
    ...file.sheets.map((id) => css.get(id)!),
  ]);
  return {
    sheets,
    shared: { css: sharedCss(shared, all), users: new Set([...users].map(({ chunk }) => chunk.fileName)) },
  };
}
