import { css, cssVariant, fontFace, globalCss, keyframes } from "@menthol/css";
import { fuzz } from "@menthol/test-kit/fuzz";
import { transform } from "@menthol/transform";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "./compile.ts";
import { absentEntries, declaration, EVERYTHING, NOT_VANILLA, RIVALS, style } from "./generators/styles.ts";
import { opaque, quoted, values } from "./generators/values.ts";
import { assertSameCascade } from "./oracles/cascade.ts";
import { readSheet } from "./oracles/sheet.ts";
import { tokensOf } from "./oracles/well-formed.ts";
import { inWrittenOrder, type Meaning } from "./oracles/written-order.ts";

const anyStyle = style(EVERYTHING, 2);
const frame = style(EVERYTHING, 0).filter(({ meaning }) => !JSON.stringify(meaning).includes(' !important"'));

test("sugar equals its spelled-out form", () => {
  fc.assert(
    fc.property(anyStyle, absentEntries, ({ written, meaning }, nothing) => {
      const actual = compile(() => css({ ...nothing, ...written, ...NOT_VANILLA }));
      assertSameCascade(actual, inWrittenOrder(meaning, [".c0"]));
    }),
    fuzz(800),
  );
});

test("sugar works the same in a variant, a composition and a global rule", () => {
  const forms = [
    (written) => cssVariant({ only: written }),
    (written) => cssVariant({ only: 1 }, () => [false, [written], {}]),
    (written) => globalCss(css({}), written),
  ];
  fc.assert(
    fc.property(anyStyle, fc.constantFrom(...forms), ({ written, meaning }, form) => {
      assertSameCascade(
        compile(() => form({ ...written, ...NOT_VANILLA })),
        inWrittenOrder(meaning, [".c0"]),
      );
    }),
    fuzz(300),
  );
});

test("sugar works the same in keyframes, named or inline", () => {
  fc.assert(
    fc.property(frame, frame, (from, to) => {
      const frames = { from: from.written, "50%, to": to.written };
      const named = compile(() => {
        css({});
        css({ animationName: keyframes(frames) });
      });
      const inline = compile(() => {
        css({ animation: { Name: frames } });
      });
      const expected = inWrittenOrder(from.meaning, ["from"]) + inWrittenOrder(to.meaning, ["50%", "to"]);
      for (const sheet of [named, inline]) {
        const [, name, body, used] = /^@keyframes (\S+) \{\n([^]*)\n\}\n.*\n.*: (\S+);/.exec(sheet)!;
        expect(used).toBe(name);
        assertSameCascade(body!, expected);
      }
    }),
    fuzz(150),
  );
});

test("an inline font face equals a named one", () => {
  fc.assert(
    fc.property(fc.array(opaque, { minLength: 1, maxLength: 3 }), fc.nat(900), (src, fontWeight) => {
      const [inline, named] = [(face) => face, fontFace].map((define) => {
        const { entries } = readSheet(
          compile(() => css({ fontFamily$: [define({ src, fontWeight }), "serif"] })),
        );
        return entries.map(({ value }) => value.replaceAll(entries[2]!.value, "NAME"));
      });
      expect(inline).toEqual([src.join(", "), String(fontWeight), "NAME", "NAME, serif"]);
      expect(named).toEqual(inline);
    }),
    fuzz(100),
  );
});

/** Spaces at the end keep two keys for one condition apart. */
function blockForm(meaning: readonly Meaning[]): object {
  const block = {};
  meaning.forEach((item, i) => {
    if ("property" in item) block[item.property] = item.values;
    else if ("atRule" in item) block[item.atRule + " ".repeat(i)] = blockForm(item.inner);
    else
      (item.late ? (block.selectors ??= {}) : block)[item.selector + " ".repeat(i)] = blockForm(item.inner);
  });
  return block;
}

test("a property condition equals the block form", () => {
  fc.assert(
    fc.property(declaration(EVERYTHING, RIVALS[0]!, 3), ({ key, written, meaning }) => {
      assertSameCascade(
        compile(() => css({ [key]: written, ...NOT_VANILLA })),
        compile(() => css({ ...blockForm(meaning), ...NOT_VANILLA })),
      );
    }),
    fuzz(400),
  );
});

test("a reference is the nearest value of its property, with its unit and without `!important`", () => {
  const level = fc.record({ width: fc.option(values("px", undefined)), refersFirst: fc.boolean() });
  const keys = ["_hover", "@media (color)", "nav &", "@supports (gap: 0)", "[open]"];
  const path = fc.shuffledSubarray(keys);
  const levels = fc.array(level, { minLength: keys.length, maxLength: keys.length });
  fc.assert(
    fc.property(values("px", undefined), path, levels, (outermost, conditions, inner) => {
      const write = (depth: number, outer: readonly string[], spelledOut: boolean): object => {
        const { width, refersFirst } = inner[depth - 1] ?? { width: outermost };
        const nearest = width?.plain.map((text) => text.replace(/ !important$/, "")) ?? outer;
        const top = spelledOut
          ? nearest.map((text) => `${text} calc(${text === "0" ? "0px" : text} / 2)`)
          : "@width calc(@width / 2)";
        const own = refersFirst ? { top, width: width?.written } : { width: width?.written, top };
        const key = conditions[depth];
        return key ? { [key]: write(depth + 1, nearest, spelledOut), ...own } : own;
      };
      expect(compile(() => css(write(0, [], false)))).toBe(compile(() => css(write(0, [], true))));
    }),
    fuzz(300),
  );
});

test("a reference finds the nearest value wherever that was written", () => {
  const path = fc.shuffledSubarray(["_hover", "@media (color)", "nav &", "@supports (gap: 0)", "@layer a"]);
  const depths = fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 1 });
  fc.assert(
    fc.property(path, depths, fc.nat(5), (keys, widths, from) => {
      const under = (depth: number, value: unknown) =>
        keys.slice(0, depth).reduceRight((inner, key) => ({ [key]: inner }), value);
      const set = widths.filter((depth) => depth <= keys.length);
      const nearest = Math.max(...set.filter((depth) => depth <= from));
      fc.pre(nearest >= 0);
      const write = (top: unknown) =>
        compile(() => css([...set.map((depth) => ({ width: under(depth, depth) })), under(from, { top })]));
      expect(write("@width")).toBe(write(nearest));
    }),
    fuzz(300),
  );
});

test("in a composition, each property keeps the last object's value for its conditions", () => {
  const vocabulary = {
    properties: [
      ["top", "top", "px"],
      ["$ink", "--ink", ""],
    ],
    selectors: { _hover: "&:hover", ":hover": "&:hover", "&:hover": "&:hover", "nav &": "nav &" },
    atRules: ["@media (color)", "@supports (gap: 0)"],
    richValues: false,
  } as const;
  // One at-rule inside itself is the same condition only once it has been joined.
  const doubles = (meaning, around = []) =>
    meaning.some(
      ({ atRule, inner = [] }) =>
        around.includes(atRule) || doubles(inner, atRule ? [...around, atRule] : around),
    );
  const part = style(vocabulary, 2).filter(({ meaning }) => !doubles(meaning));
  const valuesByPlace = (sheet: string) => {
    const places = {};
    for (const { conditions, selector, property, value } of readSheet(sheet).entries)
      (places[`${conditions} ${selector} ${property}`] ??= []).push(value);
    return Object.fromEntries(Object.entries(places).map(([place, held]) => [place, held.sort()]));
  };
  fc.assert(
    fc.property(fc.array(part, { minLength: 2, maxLength: 3 }), (parts) => {
      const alone = parts.map(({ meaning }) => valuesByPlace(inWrittenOrder(meaning, [".c0"])));
      const styles = [...parts.map(({ written }) => written), { top: undefined, ...NOT_VANILLA }];
      expect(valuesByPlace(compile(() => css(styles)))).toEqual(Object.assign({}, ...alone));
    }),
    fuzz(300),
  );
});

test("`%key` is the class of that sibling", () => {
  const names = fc.shuffledSubarray(["sm", "small", "sm-wide", "2xl", "a_b"], { minLength: 1 });
  const pattern = fc.constantFrom("# &", "&:has(#)", "#:hover > &, # + &", '&[title="50%sm"]:not(#)', "&#");
  fc.assert(
    fc.property(names, pattern, fc.nat(), (keys, selector, pick) => {
      const target = pick % keys.length;
      const write = (mention: string) =>
        compile(() =>
          cssVariant(
            Object.fromEntries(keys.map((key) => [key, { [selector.replaceAll("#", mention)]: { top: 1 } }])),
          ),
        );
      expect(write(`%${keys[target]}`)).toBe(write(`.c${target}`));
    }),
    fuzz(200),
  );
});

function deepFreeze<T>(input: T): T {
  if (typeof input === "object" && input !== null) Object.values(Object.freeze(input)).forEach(deepFreeze);
  return input;
}

test("the input is never changed, and gives the same result each time", () => {
  fc.assert(
    fc.property(anyStyle, anyStyle, (first, second) => {
      // Modules are strict, so writing to what is frozen throws.
      const parts = deepFreeze([first.written, second.written]);
      const body = () => [css(parts), css(parts[0]), globalCss("a", parts[1])];
      expect(compile(body)).toBe(compile(body));
      const result = deepFreeze(transform(parts[0]));
      expect(transform(parts[1], deepFreeze({ result }))).toEqual(transform(parts[1], { result }));
    }),
    fuzz(150),
  );
});

/** What a browser makes of each string and address. */
function textsIn(sheet: string): string[] {
  const texts = tokensOf(sheet)!.filter(
    ({ token: [type] }) => type === "string-token" || type === "url-token",
  );
  return texts.map(({ token }) => token[4].value);
}

test("text in strings and url() comes out as it went in", () => {
  const places = [
    (text) => ({ backgroundImage: `$a(${text}) ${text}!` }),
    (text) => ({ $held$: [text, "$a"], top: "-@left", left: text }),
    (text) => ({ content: text.replace(/^URL/, "url") }),
    (text) => ({ [`@supports (mask: ${text})`]: { "@supports (top: 0)": { top: 1 } } }),
  ];
  const keys = [
    (text) => ({ [`[title=${text}]`]: { _hover: { top: 1 } } }),
    (text) => ({ "@media print": { selectors: { [`[title=${text}] &`]: { top: 1 } } } }),
    (text) => ({ _hover: { [`@scope (&[title=${text}])`]: { top: 1 } } }),
  ];
  const cases = fc.oneof(
    fc.tuple(opaque, fc.constantFrom(...places)),
    fc.tuple(quoted, fc.constantFrom(...keys)),
  );
  fc.assert(
    fc.property(cases, ([text, place]) => {
      expect([...new Set(textsIn(compile(() => css(place(text)))))]).toEqual(textsIn(text));
    }),
    fuzz(1000),
  );
});

test("bare `content` is the text that was written", () => {
  const unit = fc.constantFrom("a", "$5", "@top", "!", " ", '"', "'", "\n", ";", "}", "/*", "é", "(", "f");
  fc.assert(
    fc.property(fc.string({ unit }), (rest) => {
      const text = `Go ${rest}`;
      expect(textsIn(compile(() => css({ content: text })))).toEqual([text]);
    }),
    fuzz(300),
  );
});
