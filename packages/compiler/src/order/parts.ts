import { basesOf } from "./bases.ts";
import { append, inOrder, isAfter, type Load, type Part, type SplitBuild } from "./split-build.ts";

export interface Arrangement<Sheet, File> {
  readonly parts: ReadonlyMap<File, readonly Part<Sheet, File>[]>;
  /** Where a sheet may precede its base, because a file could not be split. One for each such file. */
  readonly conflicts: readonly { readonly sheet: Sheet; readonly base: Sheet }[];
}

/** Says which files have to precede which, and cuts a file only where no order of whole files is right. */
export function arrange<Sheet, File>(build: SplitBuild<Sheet, File>): Arrangement<Sheet, File> {
  return new Arranger(build).arrange();
}

class Arranger<Sheet, File> {
  readonly #build: SplitBuild<Sheet, File>;
  readonly #bases: Map<Sheet, Sheet[]>;
  /** webpack may put a sheet in several. */
  readonly #filesOf = new Map<Sheet, File[]>();
  readonly #loadsOf = new Map<File, Load<Sheet, File>[]>();
  readonly #positions = new Map<Load<Sheet, File>, Map<Sheet, number>>();
  readonly #parts = new Map<File, Part<Sheet, File>[]>();
  readonly #partsOf = new Map<Sheet, Part<Sheet, File>[]>();
  readonly #conflicts = new Map<File, { sheet: Sheet; base: Sheet }>();
  readonly #present = new Map<Load<Sheet, File>, Set<Sheet>>();

  constructor(build: SplitBuild<Sheet, File>) {
    this.#build = build;
    this.#bases = basesOf(build.imports);
    for (const [file, sheets] of build.files) for (const sheet of sheets) append(this.#filesOf, sheet, file);
    for (const load of build.loads) {
      for (const file of load.files) append(this.#loadsOf, file, load);
      this.#positions.set(load, new Map(load.sheets.map((sheet, index) => [sheet, index])));
    }
  }

  arrange(): Arrangement<Sheet, File> {
    const { files, loads } = this.#build;
    const sheets = [...loads.flatMap((load) => load.sheets), ...this.#filesOf.keys()];
    for (const sheet of inOrder(sheets, (one) => this.#bases.get(one) ?? []))
      for (const file of this.#filesOf.get(sheet) ?? []) this.#place(sheet, file);
    for (const [file, parts] of this.#parts) {
      const positions = new Map(files.get(file)!.map((sheet, index) => [sheet, index]));
      for (const part of parts) part.sheets.sort((a, b) => positions.get(a)! - positions.get(b)!);
    }
    this.#putSharedFirst();
    return { parts: this.#parts, conflicts: [...this.#conflicts.values()] };
  }

  /** Its bases have their parts by now. */
  #place(sheet: Sheet, file: File): void {
    const canSplit = this.#build.canSplit(file);
    const bases = (this.#bases.get(sheet) ?? []).filter((base) => this.#filesOf.has(base));
    const ofFile = this.#loadsOf.get(file) ?? [];
    const uses = (load: Load<Sheet, File>): boolean => this.#positions.get(load)!.has(sheet);

    // A user's group can bring a sheet to a page that has no use for it, where its base would come later.
    const idle = ofFile.filter((load) => !uses(load));
    const missing = bases.find((base) => idle.some((load) => !this.#presentIn(load).has(base)));
    if (missing !== undefined && !canSplit) this.#conflicts.set(file, { sheet, base: missing });
    const isDetached = missing !== undefined && canSplit;
    const loads = isDetached ? ofFile.filter(uses) : ofFile;

    const earlier = new Map<Part<Sheet, File>, Sheet>();
    for (const base of bases) for (const part of this.#partsOf.get(base)!) earlier.set(part, base);
    for (const other of earlier.keys())
      if (other.file !== file && !loads.some((load) => other.loads.has(load))) earlier.delete(other);

    let part = this.#parts
      .get(file)
      ?.findLast((one) => one.loads.size === loads.length && loads.every((load) => one.loads.has(load)));
    for (const [other, base] of earlier) {
      if (!part || other === part || part.after.has(other) || !isAfter(other, part)) continue;
      if (canSplit) part = undefined;
      else {
        this.#conflicts.set(file, { sheet, base });
        earlier.delete(other);
      }
    }
    if (!part) {
      part = { file, sheets: [], loads: new Set(loads), isDetached, after: new Set() };
      append(this.#parts, file, part);
    }
    part.sheets.push(sheet);
    append(this.#partsOf, sheet, part);
    for (const other of earlier.keys()) if (other !== part) part.after.add(other);
  }

  /** The sheets that are sure to be in the document once `load` is. */
  #presentIn(load: Load<Sheet, File>): ReadonlySet<Sheet> {
    let present = this.#present.get(load);
    if (present) return present;
    present = new Set(load.files.flatMap((file) => this.#build.files.get(file)!));
    this.#present.set(load, present);
    const [first = [], ...others] = load.parents.map((parent) => this.#presentIn(parent));
    for (const sheet of first) if (others.every((other) => other.has(sheet))) present.add(sheet);
    return present;
  }

  /** Scripts settle an order too: each page that has `page.css.ts` may import a shared `reset.css.ts` before it. */
  #putSharedFirst(): void {
    const parts = [...this.#parts.values()].flat();
    const ours = new Set(parts.filter(({ sheets }) => sheets.some((sheet) => this.#build.isOurs(sheet))));
    const spans = new Map<Load<Sheet, File>, Map<Part<Sheet, File>, { first: number; last: number }>>();
    for (const load of this.#build.loads) {
      const ofLoad = new Map<Part<Sheet, File>, { first: number; last: number }>();
      load.sheets.forEach((sheet, last) => {
        for (const part of this.#partsOf.get(sheet) ?? [])
          if (part.loads.has(load)) ofLoad.set(part, { first: ofLoad.get(part)?.first ?? last, last });
      });
      spans.set(load, ofLoad);
    }
    for (const part of parts) {
      const users = [...part.loads].map((load) => spans.get(load)!).filter((ofLoad) => ofLoad.has(part));
      for (const shared of users[0]?.keys() ?? []) {
        if (shared.loads.size <= part.loads.size || part.after.has(shared)) continue;
        if (!ours.has(part) && !ours.has(shared)) continue;
        const isSettled =
          [...part.loads].every((load) => shared.loads.has(load)) &&
          users.every((ofLoad) => (ofLoad.get(shared)?.first ?? Infinity) < ofLoad.get(part)!.last);
        if (isSettled && !isAfter(shared, part)) part.after.add(shared);
      }
    }
  }
}

export function conflictMessage(sheet: string, base: string, cause: string): string {
  return `The CSS of ${sheet} may load before that of ${base}, which it has to follow.\n${cause}`;
}
