import { expect, test } from "vitest";
import { createProgress } from "./progress.ts";

function drawn(stream, times) {
  const written = [];
  let now = 0;
  const stderr = { ...stream, write: (text) => written.push(text.replace("\r\x1b[2K", "|")) };
  const progress = createProgress({ stderr, env: { NO_COLOR: "1" } }, () => now);
  times.forEach((time, index) => {
    now = time;
    progress.show("Compiling", index, times.length);
  });
  progress.clear();
  return written;
}

test("a long run draws a bar now and then, and erases it", () => {
  expect(drawn({ isTTY: true }, [0, 400, 410, 900])).toEqual([
    "|━━━━━─────────────── Compiling 1/4\r",
    "|━━━━━━━━━━━━━━━───── Compiling 3/4\r",
    "|",
  ]);
});

test("a short run, or one in a pipe, draws nothing", () => {
  expect(drawn({ isTTY: true }, [0, 100])).toEqual([]);
  expect(drawn({ isTTY: false }, [0, 5000])).toEqual([]);
});

test("the line never wraps", () => {
  expect(drawn({ isTTY: true, columns: 10 }, [400])).toEqual(["|Compiling\r", "|"]);
});
