import { expect, test } from "vitest";
import { tooOld } from "./host-version.ts";

test.each(["5.4.21", "6.2.9", "0.9.0"])("%s is older than 6.3", (version) => {
  expect(tooOld("Vite", version, "6.3")).toBe(
    `Vite is at ${version}, but Menthol needs 6.3 or later.\nUpdate Vite.`,
  );
});

test.each(["6.3.0", "6.10.0", "10.0.0", "7.0.0-beta.1", "0.0.0-next.5", undefined])(
  "%s is not",
  (version) => {
    expect(tooOld("Vite", version, "6.3")).toBeUndefined();
  },
);
