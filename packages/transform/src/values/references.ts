import { trimEnd } from "../text/trim-end.ts";
import { atRulesOf, type Block, changesSelector, type Declaration, eachDeclaration } from "../model/tree.ts";

interface Setting {
  readonly key: string;
  /** Its place among those of its property. */
  readonly index: number;
  readonly block: Block;
  readonly atRules: readonly string[];
  readonly declarations: Declaration[];
}

/** Settings by one of their selectors, and then by each of their at-rules in sorted order. */
interface Trie {
  readonly settings: Setting[];
  readonly children: Map<string, Trie>;
}

function makeTrie(): Trie {
  return { settings: [], children: new Map() };
}

function trieOf(settings: Iterable<Setting>): Trie {
  const root = makeTrie();
  for (const setting of settings) {
    for (const { text } of setting.block.selectors) {
      let node = root;
      for (const step of [text, ...new Set(setting.atRules)]) {
        if (!node.children.has(step)) node.children.set(step, makeTrie());
        node = node.children.get(step)!;
      }
      node.settings.push(setting);
    }
  }
  return root;
}

/** Adds the settings from `node` down that need no at-rule but some of `atRules`. */
function collect(node: Trie | undefined, atRules: ReadonlySet<string>, found: Set<Setting>): void {
  if (!node) return;
  for (const setting of node.settings) found.add(setting);
  for (const atRule of atRules) collect(node.children.get(atRule), atRules, found);
}

function conditionsOf(block: Block): string[] {
  return atRulesOf(block).map(trimEnd);
}

/** Finds what `@name` means at each place in a style. */
export class References {
  readonly #declarations = new Map<string, Declaration[]>();
  /** By property, then by the conditions that it is set under. */
  readonly #settings = new Map<string, Map<string, Setting>>();
  /** By property. A search of all its settings for each reference would cost their square. */
  readonly #tries = new Map<string, Trie>();

  constructor(root: Block) {
    eachDeclaration(root, (declaration) => {
      const others = this.#declarations.get(declaration.property.name);
      if (others) others.push(declaration);
      else this.#declarations.set(declaration.property.name, [declaration]);
    });
  }

  has(name: string): boolean {
    return this.#declarations.has(name);
  }

  names(): string[] {
    return [...this.#declarations.keys()];
  }

  #settingsOf(name: string): Map<string, Setting> {
    let settings = this.#settings.get(name);
    if (settings) return settings;
    this.#settings.set(name, (settings = new Map()));
    for (const declaration of this.#declarations.get(name)!) {
      const { block } = declaration;
      const atRules = conditionsOf(block).sort();
      const key = `${block.selector}{${atRules}`;
      if (!settings.has(key))
        settings.set(key, { key, index: settings.size, block, atRules, declarations: [] });
      settings.get(key)!.declarations.push(declaration);
    }
    return settings;
  }

  /**
   * The declarations of `name` under the same conditions as `from`, else under the most of them.
   * Of two that are as near, the one that the written nesting leads to wins.
   */
  find(name: string, from: Declaration, isEmpty: (declaration: Declaration) => boolean): Declaration[] {
    const all = this.#declarations.get(name);
    if (!all) return [];
    const only = all.length === 1 ? all[0]! : undefined;
    if (only && !isOrReplaces(only, from) && only.block === from.block && !isEmpty(only)) return all;

    const settings = this.#settingsOf(name);
    const usable = (setting: Setting): Declaration[] =>
      setting.declarations.flatMap((declaration) => {
        const meant = isOrReplaces(declaration, from) ? from.replaced : declaration;
        return meant && !isEmpty(meant) ? meant : [];
      });

    const atRules = conditionsOf(from.block);
    const exact = settings.get(`${from.block.selector}{${atRules.toSorted()}`);
    const same = exact ? usable(exact) : [];
    if (same.length > 0) return same;

    const chain: Block[] = [];
    for (let block: Block | undefined = from.block; block; block = block.parent) chain.unshift(block);
    const levels = chain.filter(changesSelector);
    const written = new Set(chain.map((block) => `${block.selector}{${conditionsOf(block).sort()}`));

    if (!this.#tries.has(name)) this.#tries.set(name, trieOf(settings.values()));
    const { children } = this.#tries.get(name)!;
    const candidates = new Set<Setting>();
    for (const { selectors } of levels)
      if (selectors[0]) collect(children.get(selectors[0].text), new Set(atRules), candidates);

    let best: Declaration[] = [];
    let bestScore = -1;
    for (const setting of [...candidates].sort((a, b) => a.index - b.index)) {
      const level = levels.findLastIndex((block) => covers(setting.block, block));
      const score = 2 * (level + setting.atRules.length) + Number(written.has(setting.key));
      if (level < 0 || score < bestScore) continue;
      const found = usable(setting);
      if (found.length > 0) [best, bestScore] = [found, score];
    }
    return best;
  }
}

function isOrReplaces(declaration: Declaration, other: Declaration): boolean {
  let step: Declaration | undefined = declaration;
  while (step && step.part > other.part) step = step.replaced;
  return step === other;
}

/** Whether `outer` styles every element that `inner` does, as `a, b` does for `a`. */
function covers(outer: Block, inner: Block): boolean {
  if (outer.selector === inner.selector) return true;
  if (outer.selectors.length < 2 || inner.selectors.length === 0) return false;
  const texts = new Set(outer.selectors.map(({ text }) => text));
  return inner.selectors.every(({ text }) => texts.has(text));
}
