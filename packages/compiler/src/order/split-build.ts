/** What a page, or one `import()`, brings into the document. */
export interface Load<Sheet, File> {
  /** In the order in which its modules run, which is their order in dev. */
  readonly sheets: readonly Sheet[];
  /** They may hold more than `sheets`, if the user has grouped modules. */
  readonly files: readonly File[];
  /** One of these has come before it. A page has none. */
  readonly parents: readonly Load<Sheet, File>[];
}

/** How a bundler has spread the CSS modules of a build over files. */
export interface SplitBuild<Sheet, File> {
  readonly files: ReadonlyMap<File, readonly Sheet[]>;
  /** Each after its first parent. */
  readonly loads: readonly Load<Sheet, File>[];
  /** For each style module, the sheets that it imports. A sheet that another script imports is a list of its own. */
  readonly imports: readonly (readonly Sheet[])[];
  /** Whether a style file brings the sheet. The order among other sheets is the bundler's business. */
  isOurs(sheet: Sheet): boolean;
  canSplit(file: File): boolean;
  cssOf(sheet: Sheet): string;
}

/** What is to be one CSS file. Most files of the bundler are a single part. */
export interface Part<Sheet, File> {
  readonly file: File;
  readonly sheets: Sheet[];
  readonly loads: ReadonlySet<Load<Sheet, File>>;
  /** It is left out of those loads of `file` that have no use for it. */
  readonly isDetached: boolean;
  /** The parts that have to be in the document before it. */
  readonly after: Set<Part<Sheet, File>>;
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** The given items and all that they follow, each after those, and otherwise in the given order. */
export function inOrder<Item>(items: Iterable<Item>, follows: (item: Item) => Iterable<Item>): Item[] {
  const seen = new Set<Item>();
  const ordered: Item[] = [];
  const visit = (item: Item): void => {
    if (seen.has(item)) return;
    seen.add(item);
    for (const other of follows(item)) visit(other);
    ordered.push(item);
  };
  for (const item of items) visit(item);
  return ordered;
}

export function partsInOrder<Sheet, File>(parts: Iterable<Part<Sheet, File>>): Part<Sheet, File>[] {
  return inOrder(parts, ({ after }) => after);
}

export function isAfter<Sheet, File>(part: Part<Sheet, File>, other: Part<Sheet, File>): boolean {
  const earlier = new Set(part.after);
  for (const one of earlier) {
    if (one === other) return true;
    for (const next of one.after) earlier.add(next);
  }
  return false;
}
