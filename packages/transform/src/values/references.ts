import { atRulesOf, type Block, type Declaration, eachDeclaration } from "../tree.ts";

interface Setting {
  readonly block: Block;
  readonly atRules: readonly string[];
  readonly declarations: Declaration[];
}

function conditionsOf(block: Block): string[] {
  return atRulesOf(block).map((atRule) => atRule.trimEnd());
}

/** Finds what `@name` means at each place in a style. */
export class References {
  /** By property, then by the conditions that it is set under. */
  readonly #settings = new Map<string, Map<string, Setting>>();

  constructor(root: Block) {
    eachDeclaration(root, (declaration) => {
      const { block, property } = declaration;
      const atRules = conditionsOf(block).sort();
      const key = `${block.selector}{${atRules}`;
      let settings = this.#settings.get(property.name);
      if (!settings) this.#settings.set(property.name, (settings = new Map()));
      if (!settings.has(key)) settings.set(key, { block, atRules, declarations: [] });
      settings.get(key)!.declarations.push(declaration);
    });
  }

  names(): string[] {
    return [...this.#settings.keys()];
  }

  /**
   * The declarations of `name` under the same conditions as `from`, else under the most of them.
   * Of two that are as near, the one that the written nesting leads to wins.
   */
  find(name: string, from: Declaration, isEmpty: (declaration: Declaration) => boolean): Declaration[] {
    const settings = this.#settings.get(name);
    if (!settings) return [];
    const usable = (setting: Setting): Declaration[] =>
      setting.declarations.flatMap((declaration) => {
        const meant = declaration === from ? from.replaced : declaration;
        return meant && !isEmpty(meant) ? meant : [];
      });

    const atRules = conditionsOf(from.block);
    const exact = settings.get(`${from.block.selector}{${atRules.toSorted()}`);
    const same = exact ? usable(exact) : [];
    if (same.length > 0) return same;

    const chain: Block[] = [];
    for (let block: Block | undefined = from.block; block; block = block.parent) chain.unshift(block);
    const levels = chain.filter(({ condition }) => condition?.type !== "at-rule");
    const written = new Set(chain.map((block) => `${block.selector}{${conditionsOf(block).sort()}`));

    let best: Declaration[] = [];
    let bestScore = -1;
    for (const [key, setting] of settings) {
      if (!setting.atRules.every((atRule) => atRules.includes(atRule))) continue;
      const level = levels.findLastIndex((block) => covers(setting.block, block));
      const score = 2 * (level + setting.atRules.length) + Number(written.has(key));
      if (level < 0 || score < bestScore) continue;
      const found = usable(setting);
      if (found.length > 0) [best, bestScore] = [found, score];
    }
    return best;
  }
}

/** Whether `outer` styles every element that `inner` does, as `a, b` does for `a`. */
function covers(outer: Block, inner: Block): boolean {
  if (outer.selector === inner.selector) return true;
  if (outer.selectors.length < 2 || inner.selectors.length === 0) return false;
  const texts = new Set(outer.selectors.map(({ text }) => text));
  return inner.selectors.every(({ text }) => texts.has(text));
}
