import type { RuntimeFn, SlotRuntimeFn } from "@menthol/css";
import type { Registered } from "./collect.ts";
import { escapeHtml } from "./markup.ts";
import { isIdentifier } from "./print-value.ts";

type Shape = Record<string, Record<string, string>>;
type Recipe = RuntimeFn<Shape, string>;
type SlotRecipe = SlotRuntimeFn<string, Shape, string>;

const MOST_SPECIMENS = 200;
const DEEPEST = 4;

const PROSE = [
  "<h1>A heading</h1>",
  '<p>A paragraph with <a href="#">a link</a>, <strong>strong words</strong> and <code>code</code>.</p>',
  "<ul><li>An item</li><li>Another item</li></ul>",
  '<p><input aria-label="A field" placeholder="A field"> <button>A button</button></p>',
];

/** Markup for styles that come with none: an element for each class, and some prose for global rules. */
export function writeGallery({ exports, blocks, classNames }: Registered, css: string): string {
  const exported = Object.entries(exports)
    .filter(([name]) => isIdentifier(name) && name !== "default")
    .flatMap(([name, value]) => specimensOf(value, name, classNames, 0));
  const atoms = blocks.flatMap((block) => (block.type === "atoms" ? block.atoms : []));
  // With no export to go by, the generated names themselves will do. An atom is only a part of a style.
  const plain = [...classesIn(css)]
    .filter((name) => exported.length === 0 || !isGenerated(name, classNames))
    .filter((name) => !atoms.some((atom) => name.startsWith(atom.name)));
  const specimens = [...exported, ...plain.map((name) => element(name, name))].slice(0, MOST_SPECIMENS);

  const hasGlobals = blocks.some(
    (block) => block.type === "sheet" || (block.type === "global" && /^[a-z*]/.test(block.selector)),
  );
  const list = ['<div style="display: grid; gap: 12px">', ...specimens.map((line) => `  ${line}`), "</div>"];
  return [
    ...(hasGlobals || specimens.length === 0 ? PROSE : []),
    ...(specimens.length > 0 ? list : []),
    "",
  ].join("\n");
}

/** A responsive recipe's copies add a number to a class. */
function isGenerated(name: string, classNames: ReadonlySet<string>): boolean {
  return classNames.has(name) || classNames.has(name.replace(/-\d+$/, ""));
}

function withoutAttributes(selector: string): string {
  return selector.replace(/\[[^\]]*\]?/g, (found) => (found.endsWith("]") ? "" : found));
}

function classesIn(css: string): Set<string> {
  const selectors = css.match(/^ *[^@\s].* \{$/gm) ?? [];
  return new Set(selectors.flatMap((line) => withoutAttributes(line).match(/(?<=\.)[A-Za-z_][\w-]*/g) ?? []));
}

function element(classes: string, label: string): string {
  return `<div class="${classes}">${escapeHtml(label)}</div>`;
}

function quote(text: string): string {
  return `'${text.replace(/['"\\\n]/g, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`)}'`;
}

function member(path: string, key: string): string {
  return isIdentifier(key) ? `${path}.${key}` : `${path}[${quote(key)}]`;
}

/** The call with no choice, then one for each option. */
function callsOf(path: string, { classNames }: Recipe): [call: string, label: string][] {
  const choices = Object.entries(classNames.variants).flatMap(([variant, options]) =>
    Object.keys(options).map((option): [string, string] => {
      const key = isIdentifier(variant) ? variant : quote(variant);
      const value = option === "true" || option === "false" ? option : quote(option);
      return [`${path}({ ${key}: ${value} })`, `${path} ${variant}: ${option}`];
    }),
  );
  return [[`${path}()`, path], ...choices];
}

function specimensOf(value: unknown, path: string, classNames: ReadonlySet<string>, depth: number): string[] {
  if (typeof value === "string")
    return classNames.has(value.split(" ")[0]!) ? [element(`\${${path}}`, path)] : [];
  if (typeof value === "function" && "classNames" in value)
    return callsOf(path, value as Recipe).map(([call, label]) => element(`\${${call}}`, label));
  if (typeof value === "function" && "slots" in value) {
    const { slots } = value as SlotRecipe;
    const [root, ...parts] = Object.keys(slots);
    return callsOf(path, slots[root!]!).map(([call, label]) => {
      const inner = parts.map((slot) => element(`\${${member(call, slot)}}`, slot)).join("");
      return `<div class="\${${member(call, root!)}}">${escapeHtml(label)}${inner}</div>`;
    });
  }
  if (typeof value !== "object" || value === null || depth === DEEPEST) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    specimensOf(inner, member(path, key), classNames, depth + 1),
  );
}
