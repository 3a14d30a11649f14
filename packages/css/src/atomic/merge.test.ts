import { expect, test, vi } from "vitest";
import { cx } from "../runtime/cx.ts";
import { mergeAtoms } from "./install.ts";

const [RED, BLUE] = ["_-ms_j5zo-aaaaaaa", "color_-ms_j5zo-bbbbbbb12"];
const [BLOCK, INLINE] = ["_-xl_jgki_3_6f-aaaaaaa", "_-o2_jgki_o_70-aaaaaaa"];
mergeAtoms();

test.each([
  [[], ""],
  [["a", true, { b: true, c: 0 }, [{ "d e": "yes" }], 0, null, "a"], "a b d e a"],
  [[`card ${RED}`, [false, { [BLUE]: true }], "wide"], `card ${BLUE} wide`],
  [[BLUE, `${RED}\n${RED}`], RED],
  [[BLOCK, INLINE], `${BLOCK} ${INLINE}`],
  [["_-mt_j5zo-aaaaaaa", "_-mt_j5zo-bbbbbbb", "card_-is-expanded", "card_-is-selected"], undefined],
])("cx(...%j)", (classes, merged) => {
  expect(cx(...classes)).toBe(merged ?? classes.join(" "));
  // From the cache.
  expect(cx(...classes)).toBe(merged ?? classes.join(" "));
});

test("a chain of overlaps that is too long for the CSS warns", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const atom = (sets: number) => {
    const head = `_abcd_${sets.toString(36)}`;
    const sum = [...head].reduce((all, letter) => (all * 31 + letter.charCodeAt(0)) % 1259, 0);
    return `_-${(sum + 36).toString(36)}${head}-aaaaaaa`;
  };
  const chain = [96, 48, 24, 12, 6, 3].map(atom);
  expect(cx(chain.slice(1)).match(/-\d\b/g)).toEqual(["-4", "-3", "-2", "-1"]);
  expect(warn).not.toHaveBeenCalled();
  cx(chain);
  expect(warn).toHaveBeenCalledOnce();
});
