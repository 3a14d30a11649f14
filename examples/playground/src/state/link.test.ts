import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { FIRST_DRAFT, readLink, writeLink } from "./link.ts";
import { SAMPLES } from "./samples.ts";

const draft = { files: { styles: 'css({ content: "+/=& 🌿 薄荷" });\n', markup: "<p>#%</p>" }, width: 480 };
const link = await writeLink(draft);
const packed = (text) => `#code=${deflateSync(text).toString("base64url")}`;

test("a draft comes back from its link, which needs no escapes", async () => {
  expect(link).toMatch(/^#width=480&code=[\w-]+$/);
  expect(await readLink(link)).toEqual(draft);
});

test("an unchanged sample is linked by its name", async () => {
  const { files } = SAMPLES.find(({ id }) => id === "recipe");
  expect(await writeLink({ files, width: undefined })).toBe("#example=recipe");
  expect(await readLink("#example=recipe")).toEqual({ files, width: undefined });
});

describe("links that people hold", () => {
  test("one with code opens", async () => {
    expect(
      await readLink("#width=480&code=eJyLVkouLtaoVijJL7BSMFSo1bSOyVPSUbIpsPPNzCux0S-wU4oFAMpGCr0"),
    ).toEqual({
      files: { styles: "css({ top: 1 });\n", markup: "<p>Mint</p>" },
      width: 480,
    });
  });

  test("no example has lost its name", () => {
    const released = `at-rules composition content design-tokens fallbacks global-rules important keyframes merges
    nested-properties properties pseudos recipe references responsive-recipe selectors slot-recipe theme tour
    variables variants`;
    expect(SAMPLES.map(({ id }) => id)).toEqual(expect.arrayContaining(released.split(/\s+/)));
  });
});

test.each(["", "#"])("%j is the first sample", async (hash) => {
  expect(await readLink(hash)).toBe(FIRST_DRAFT);
});

test.each([
  ["9", 200],
  ["1e9", 2560],
  ["400.4", 400],
  ["wide", undefined],
  ["-1", undefined],
])("the width %s is read as %s", async (written, width) => {
  expect((await readLink(`#width=${written}&example=tour`)).width).toBe(width);
});

test.each([
  ["cut short", link.slice(0, -8), "damaged"],
  ["cut before its code", "#width=4", "damaged"],
  ["changed", link.slice(0, 40) + (link[40] === "A" ? "B" : "A") + link.slice(41), "damaged"],
  ["not base64", "#code=%%%", "damaged"],
  ["not JSON", packed("css({})"), "damaged"],
  ["of another shape", packed('["a", 1]'), "damaged"],
  ["to no example", "#example=constructor", "does not exist"],
  ["too large", packed(JSON.stringify([" ".repeat(2_000_001), ""])), "more than 2 MB"],
])("refuses a link that is %s", async (_, hash, words) => {
  await expect(readLink(hash)).rejects.toThrow(words);
});
