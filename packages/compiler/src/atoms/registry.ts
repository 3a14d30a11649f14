import { type AtomMaker, excerpt, fail, toCssName } from "@menthol/transform/syntax";
import type { CssBlock } from "../emit/blocks.ts";
import type { ClassIndex } from "../emit/class-index.ts";
import { emitCss } from "../emit/emit-css.ts";
import { Placeholders } from "../files/placeholders.ts";
import { checkOf, digest, spell } from "./names.ts";
import { printAtom } from "./print.ts";
import { covers, keyLength, levelsOf, type Reach, reachOf, WHOLE } from "./reach.ts";
import { type Cluster, type Setting, splitStyle } from "./split.ts";

interface Atom extends Readonly<Cluster> {
  readonly name: string;
  /** What it was named after. */
  readonly content: string;
  readonly css: string;
  readonly standsAlone: boolean;
  /** The first property that it sets under no condition. */
  readonly always: string | undefined;
}

/** The call that is running. */
export interface Caller {
  /** Tells its file from all others, in any package. */
  readonly file: string;
  readonly hasLabels: boolean;
  append(block: CssBlock): void;
  spare(identifier: string): void;
}

/** An address may be relative to the style file, and so mean something else in another. */
const ADDRESS = /(?:url|src|image|image-set)\(/i;
const ALWAYS = /^&(?::(?:before|after|first-line|first-letter)|::[\w-]+(?:\([^()]*\))?)*$/;

function holdsAlways({ conditions, selector }: Setting): boolean {
  return conditions.every((one) => one.startsWith("@layer")) && ALWAYS.test(selector);
}

/** Whether each of its rules is plainly its own, and can move: a layer's first mention ranks it. */
function standsAlone({ conditions, selector }: Setting): boolean {
  return !selector.includes("_-") && !conditions.some((one) => /^@(?:layer|scope)/i.test(one));
}

function labelOf({ element, settings }: Cluster): string {
  const words = `${element} ${toCssName(settings[0]!.key)}`.match(/[a-z]+/gi) ?? [];
  return words.join("-");
}

/** A later object of one array that has a property only under conditions adds those to the earlier value. */
function joinedWith(earlier: readonly Cluster[], later: Cluster): Cluster {
  if (later.settings.some(holdsAlways)) return later;
  const replaced = earlier.filter(
    ({ element, reach }) => element === later.element && covers(later.reach, reach),
  );
  return { ...later, settings: [...replaced, later].flatMap(({ settings }) => settings) };
}

/** Names the atoms of a build, and prints each once. */
export class AtomRegistry {
  readonly #classes: ClassIndex;
  readonly #isHot: boolean;
  readonly #byContent = new Map<string, Atom>();
  readonly #byName = new Map<string, Atom>();
  readonly #heads = new Map<string, { readonly head: string; readonly levels: number }>();
  /** What each short hash stands for. */
  readonly #meanings = new Map<string, string>();

  /** If `isHot`, an atom is named after its place, so that a new value changes no script. */
  constructor(classes: ClassIndex, isHot: boolean) {
    this.#classes = classes;
    this.#isHot = isHot;
  }

  makerFor(caller: Caller): AtomMaker {
    const append = (atoms: readonly Atom[], layers: readonly string[][] = []): string[] => {
      caller.append({ type: "atoms", atoms, layers });
      return atoms.map(({ name }) => name);
    };
    let rows = 0;
    return {
      split: (rules, identifier, isPinned) => {
        let live: Cluster[] = [];
        const layers: string[][] = [];
        for (const rule of rules) {
          const style = splitStyle(rule, identifier, this.#classes);
          const later = live.length > 0 ? style.clusters.map((one) => joinedWith(live, one)) : style.clusters;
          const isLeft = ({ element, reach }: Cluster): boolean =>
            !later.some((one) => one.element === element && covers(one.reach, reach));
          live = [...live.filter(isLeft), ...later];
          layers.push(...style.layers);
        }
        const place = isPinned || this.#isHot ? `${identifier} ${rows++}` : "";
        return append(
          live.map((cluster) => this.#atom(cluster, place, caller)),
          layers,
        );
      },
      spare: caller.spare,
      copy: (names, queries) => {
        const tag = this.#key("ranges", queries.join("\n"), 3);
        append(
          names.flatMap((name) => queries.map((query, n) => this.#copy(name, query, tag + n.toString(36)))),
        );
        return tag;
      },
      keyframes: (rule) => (this.#isHot ? undefined : append([this.#keyframes(rule, caller)])[0]),
      lost: (earlier, later) => this.#lost(earlier, later),
    };
  }

  #atom(cluster: Cluster, place: string, { file, hasLabels }: Caller): Atom {
    let shape = place;
    let values = "";
    for (const { conditions, selector, key, value } of cluster.settings) {
      shape += `${conditions.join("{")}{${selector}{${key}:`;
      values += `${typeof value === "string" ? value : JSON.stringify(value)};`;
    }
    let content = shape + values;
    let known = this.#byContent.get(content);
    if (!known && (ADDRESS.test(values) || Placeholders.mayBeIn(values))) {
      shape = file + shape;
      known = this.#byContent.get((content = file + content));
    }
    if (known) return known;
    const { head, levels } = this.#head(cluster.element, cluster.reach);
    const hash = this.#isHot ? digest(place, 7) : spell(shape, values);
    const name = `${hasLabels ? labelOf(cluster) : ""}_-${head}-${hash}`;
    return this.#keep(cluster, name, content, printAtom(cluster.settings, name, levels));
  }

  #copy(name: string, query: string, range: string): Atom {
    const original = this.#byName.get(name);
    if (!original) {
      fail(
        undefined,
        "a responsive recipe needs a copy of each atom for each range, but this one composes a class that is built already.",
        "Pass that class to cx() beside the recipe's result, or share the style object in its place.",
      );
    }
    const copy = `${name}-${range}`;
    const settings = original.settings.map((one) => ({
      ...one,
      conditions: [`@media ${query}`, ...one.conditions],
    }));
    return { ...original, name: copy, css: printAtom(settings, copy, levelsOf(original.reach)) };
  }

  #keyframes(rule: object, { file }: Caller): Atom {
    const frames = JSON.stringify(rule);
    const content = (ADDRESS.test(frames) ? file : "") + frames;
    const known = this.#byContent.get(content);
    if (known) return known;
    const name = `_-${checkOf("keyframes")}keyframes-${digest(content, 7)}`;
    const { css } = emitCss([{ type: "keyframes", name, rule }], this.#classes);
    return this.#keep({ element: "", reach: reachOf("all", undefined), settings: [] }, name, content, css);
  }

  #keep({ element, reach, settings }: Cluster, name: string, content: string, css: string): Atom {
    const always = settings.find(holdsAlways)?.key.trimEnd();
    const atom = {
      element,
      reach,
      settings,
      name,
      content,
      css,
      standsAlone: settings.every(standsAlone),
      always,
    };
    if (!this.#isHot) {
      const other = this.#byName.get(name);
      if (other) collide(content, other.content);
      this.#byContent.set(content, atom);
    }
    this.#byName.set(name, atom);
    return atom;
  }

  #head(element: string, reach: Reach): { head: string; levels: number } {
    const { family, sets, touches } = reach;
    const id = `${element} ${family} ${sets}`;
    let known = this.#heads.get(id);
    if (!known) {
      const bits = sets === WHOLE ? [] : [...new Set([sets, touches])].map((one) => one.toString(36));
      const keys = [
        this.#key("element", element, element ? 5 : 0),
        this.#key("family", family, keyLength(family)),
      ];
      const head = [...keys, ...bits].join("_");
      this.#heads.set(id, (known = { head: checkOf(head) + head, levels: levelsOf(reach) }));
    }
    return known;
  }

  #key(kind: string, text: string, length: number): string {
    if (length === 0) return "";
    const key = digest(text, length);
    const other = this.#meanings.get(kind + key) ?? text;
    if (other !== text) collide(text, other);
    this.#meanings.set(kind + key, text);
    return key;
  }

  #lost(earlier: readonly string[], later: readonly string[]): string | undefined {
    for (const name of later) {
      const atom = this.#byName.get(name);
      if (!atom || atom.always !== undefined) continue;
      for (const other of earlier) {
        const loser = this.#byName.get(other);
        const isReplaced = loser?.element === atom.element && covers(atom.reach, loser.reach);
        if (isReplaced && loser.always !== undefined) return loser.always;
      }
    }
    return undefined;
  }
}

function collide(one: string, other: string): never {
  return fail(
    undefined,
    `\`${excerpt(one)}\` and \`${excerpt(other)}\` have the same hash, so their atomic classes cannot be told apart.`,
    "Spell one of the two differently.",
  );
}
