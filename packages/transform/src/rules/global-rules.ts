import { inspectTree } from "../check/inspect-tree.ts";
import { Definitions, type Register } from "./definitions.ts";
import { describe } from "../model/input.ts";
import { AT_RULE_KINDS } from "../keys/at-rules.ts";
import { parseSelectorList } from "../keys/selectors.ts";
import type { Lexicon } from "../model/lexicon.ts";
import { fail } from "../errors/place.ts";
import { enterLayer, outsideClass } from "../read/enter.ts";
import { Reader } from "../read/reader.ts";
import type { SheetNode } from "../sheet/nodes.ts";
import { SheetReader } from "../sheet/sheet.ts";
import { scan, type Scanned } from "../text/scanner.ts";
import { type Block, rootBlock } from "../model/tree.ts";
import { Resolver } from "../values/resolver.ts";
import { hoist } from "../write/hoist.ts";
import { type GlobalRule, writeGlobals } from "../write/rules.ts";

/** These hold selectors, as in `globalCss("@media print", { nav: { ... } })`. */
const AROUND_RULES = new RegExp(`^(?:${AT_RULE_KINDS.join("|")})(?![\\w-])`, "i");

function parseOutermost(selector: unknown): Scanned[] {
  if (typeof selector !== "string") {
    fail(
      undefined,
      `${describe(selector)} is not a selector.`,
      "Pass a selector and a style, or one object of selectors.",
    );
  }
  // vanilla-extract's users write at-rules that hold declarations this way: `@page :first`.
  if (!selector.startsWith("@")) return parseSelectorList(selector, undefined);
  parseSelectorList(selector.slice(1), undefined);
  return [scan(selector, undefined)];
}

function write(
  root: Block,
  register: Register,
  lexicon: Lexicon | undefined,
  read: (reader: Reader, start: Block) => void,
): GlobalRule[] {
  const surroundings = outsideClass(lexicon);
  read(new Reader(surroundings), enterLayer(root, surroundings));
  new Resolver(root, new Definitions(register, lexicon).options(undefined)).resolveAll();
  inspectTree(root);
  return writeGlobals(hoist(root, true), root.selector || undefined);
}

/** The `globalStyle` calls that mean `style` under `selector`. */
export function writeGlobalRule(
  selector: unknown,
  style: unknown,
  register: Register,
  lexicon?: Lexicon,
): GlobalRule[] {
  if (typeof selector === "string" && AROUND_RULES.test(selector))
    return writeGlobalRules({ [selector]: style }, register, lexicon);
  const root = rootBlock(parseOutermost(selector), selector as string);
  return write(root, register, lexicon, (reader, start) => reader.readStyle(style, start, undefined));
}

/** The `globalStyle` calls that mean an object of selectors and at-rules. */
export function writeGlobalRules(rules: unknown, register: Register, lexicon?: Lexicon): GlobalRule[] {
  const root = rootBlock([], "");
  return write(root, register, lexicon, (reader, start) => reader.readGlobalRules(rules, start, undefined));
}

/** The CSS of `globalCss([...])`, which vanilla-extract has no form for. */
export function writeSheet(rules: readonly unknown[], register: Register, lexicon?: Lexicon): SheetNode[] {
  const reader = new Reader(outsideClass(lexicon));
  return new SheetReader(reader, new Definitions(register, lexicon), lexicon).readRules(rules, undefined);
}
