import { ClassIndex, type CssBlock, emitCss } from "@menthol/compiler/emitter";
import { canTie, overlaps, parseProperty, type Property } from "@menthol/transform/rules";
import type { Scanned } from "@menthol/transform/syntax";
import { blocksOf } from "./class-rules.ts";
import { comment, emptyObject, type Literal, type LiteralObject, WHOLE } from "./literal.ts";
import { type FlatRule, partsOf } from "./flatten.ts";
import type { Spelling } from "./spelling.ts";

/** Where a rule can go in the style of a class. */
export interface Fold {
  readonly owner: string;
  readonly keys: readonly string[];
  readonly spellings: readonly Spelling[];
}

/** A rule that follows the leading global ones. Without a fold, it stays global and comes after all classes. */
export interface Piece {
  readonly rule: FlatRule;
  /** Pieces of one rule have the same declarations, so their order does not matter. */
  readonly origin: object;
  fold: Fold | undefined;
}

/** The style of each class. `valueOf` may put something in the place of each value. */
export function foldStyles(
  pieces: readonly Piece[],
  valueOf: (spelling: Spelling, piece: number, index: number) => Literal = ({ value }) => value,
): Map<string, LiteralObject> {
  const styles = new Map<string, LiteralObject>();
  pieces.forEach(({ fold, rule }, piece) => {
    if (!fold) return;
    const isFirst = !styles.has(fold.owner);
    if (isFirst) styles.set(fold.owner, emptyObject());
    let holder = styles.get(fold.owner)!;
    const style = fold.keys.reduce(
      (outer, key) => ((holder = outer)[key] ??= emptyObject()) as LiteralObject,
      holder,
    );
    comment(holder, fold.keys.at(-1) ?? (isFirst ? WHOLE : fold.spellings[0]!.key), rule.comments);
    comment(
      style,
      "",
      rule.declarations.flatMap(({ after = [] }) => after),
    );
    fold.spellings.forEach((spelling, index) => {
      const { key } = spelling;
      const held = style[key];
      const value = valueOf(spelling, piece, index);
      Reflect.deleteProperty(style, key);
      style[key] = held === undefined ? value : [...[held].flat(), value];
      comment(style, key, rule.declarations[index]!.comments);
    });
  });
  return styles;
}

/** Compiles the classes with a mark in place of each value, to see where every declaration ends up. */
function emittedPositions(
  pieces: readonly Piece[],
  classes: readonly string[],
  breaks: ReadonlySet<string>,
): Map<string, number> {
  const styles = foldStyles(pieces, (_, piece, index) => `mark(${piece} ${index})`);
  const known = new ClassIndex();
  for (const name of classes) known.addClass(name);
  const blocks = classes.flatMap((name): CssBlock[] => [
    ...(breaks.has(name) ? [{ type: "sheet", nodes: [] } as const] : []),
    ...blocksOf(name, styles.get(name) ?? {}),
  ]);
  const marks = emitCss(blocks, known).css.matchAll(/: mark\((\d+ \d+)\);$/gm);
  return new Map(Array.from(marks, (match, position) => [match[1]!, position]));
}

/** To the transform a bare word may be a generated class. Here it is an element, and weighs as a pseudo-element does. */
function withCertainElements({ mask }: Scanned): Scanned {
  const text = mask.replace(/(?<![^\s>+~])(?=[a-z])/gi, "::");
  return { text, mask: text };
}

interface Placed {
  readonly piece: Piece;
  readonly target: Parameters<typeof canTie>[0];
  readonly value: string;
  readonly important: boolean;
  position: number;
}

/**
 * Folding moves rules. This finds each pair that has swapped although its order decides which one wins on
 * some element, and mends it: by a break between two classes if that will do, else by keeping the later
 * rule global. Returns the classes that need a break before them.
 */
export function keepCascade(pieces: readonly Piece[], classes: readonly string[]): Set<string> {
  const breaks = new Set<string>();
  const rank = new Map(classes.map((name, index) => [name, index]));
  const rankOf = ({ fold }: Piece): number => (fold ? rank.get(fold.owner)! : Infinity);

  for (let changed = true; changed;) {
    changed = false;
    const positions = emittedPositions(pieces, classes, breaks);
    const brokenAt: number[] = [];
    const earlier = new Map<string, { property: Property; placed: Placed[] }>();

    pieces.forEach((piece, index) => {
      const { selector, declarations } = piece.rule;
      const target = { selector, selectors: partsOf(selector).map(withCertainElements) };
      const ofPiece: Placed[] = [];
      declarations.forEach(({ property: name, value, important }, i) => {
        const property = parseProperty(name, undefined);
        if (!property) return;
        const placed = {
          piece,
          target,
          value,
          important,
          position: piece.fold ? (positions.get(`${index} ${i}`) ?? NaN) : Infinity,
        };
        for (const others of piece.fold ? earlier.values() : []) {
          if (!overlaps(others.property, property)) continue;
          for (const other of others.placed) {
            if (!(other.position > placed.position) || other.important !== important || !piece.fold) continue;
            const twins = other.piece !== piece && other.piece.origin === piece.origin;
            if (
              twins ||
              (others.property.name === property.name && other.value === value) ||
              !canTie(other.target, target)
            )
              continue;
            const [from, to] = [rankOf(other.piece), rankOf(piece)];
            changed = true;
            if (from >= to) piece.fold = undefined;
            else if (!brokenAt.some((place) => from < place && place <= to)) {
              brokenAt.push(to);
              breaks.add(piece.fold.owner);
            }
          }
        }
        if (!earlier.has(property.name)) earlier.set(property.name, { property, placed: [] });
        earlier.get(property.name)!.placed.push(placed);
        ofPiece.push(placed);
      });
      if (!piece.fold) for (const placed of ofPiece) placed.position = Infinity;
    });
  }
  return breaks;
}
