import { expect, test } from "vitest";
import { barChart } from "./chart.ts";

test("bars are to scale from zero, and labels stay text", () => {
  const suite = {
    tools: { menthol: "Menthol", peer: "<b> & co", slow: "Slow" },
    metrics: { time: { unit: "seconds" } },
  };
  const outcomes = {
    menthol: { status: "measured", samples: [{ time: 1 }, { time: 90 }, { time: 2 }] },
    peer: { status: "measured", samples: [{ time: 7 }, { time: 9 }] },
    slow: { status: "timed out", reason: "over 60 s" },
  };
  const svg = barChart("Builds", suite, { app: { title: "App", outcomes } }, "time");
  const matches = (pattern) => Array.from(svg.matchAll(pattern), (match) => match[1]);
  expect(matches(/<rect class="(?:subject|peer)".* width="(\d+)"/g)).toEqual(["55", "220"]);
  expect(matches(/>(.*)<\/text>/g).join("|")).toBe(
    "Builds|App|Menthol|2.00 s|&#60;b&#62; &#38; co|8.00 s|Slow|timed out, over 60 s",
  );
});
