import { writeFiles } from "./projects/files.ts";
import { runNode } from "./harness/process.ts";
import type { Contender, Suite } from "./harness/suite.ts";
import { toolRatio } from "./harness/targets.ts";

interface Input {
  title: string;
  /** The source of the `i`th object. Each has a `zIndex` of `i`. */
  source: string;
}

const inputs: Record<string, Input> = {
  typical: {
    title: "Typical: a class of the design system",
    source: `{
      $partGap: (i % 5) + 1 + "px",
      gap: "$partGap",
      backgroundColor: "var(--c" + (i % 40) + ")",
      transition: { Property: "color", Duration: i + "ms" },
      _focusVisible: { outline: "2px solid #" + (100000 + i) + "!" },
      "[disabled]": { cursor: "not-allowed" },
      "@media screen and (min-width: 768px)": { fontSize: 14, _hover: { zIndex: i } },
    }`,
  },
  vanilla: {
    title: "The same class as a vanilla-extract object",
    source: `{
      vars: { "--part-gap": (i % 5) + 1 + "px" },
      gap: "var(--part-gap)",
      backgroundColor: "var(--c" + (i % 40) + ")",
      transitionProperty: "color",
      transitionDuration: i + "ms",
      ":focus-visible": { outline: "2px solid #" + (100000 + i) + " !important" },
      selectors: { "&[disabled]": { cursor: "not-allowed" } },
      "@media": { "screen and (min-width: 768px)": { fontSize: 14, ":hover": { zIndex: i } } },
    }`,
  },
  flat: {
    title: "Six plain declarations",
    source: `{ display: "flex", alignItems: "center", padding: i % 9, width: i + "px", color: "#" + (100000 + i), zIndex: i }`,
  },
};

const subjects = {
  menthol: `import { transform as subject } from "@menthol/transform";`,
  json: `const subject = (style) => JSON.parse(JSON.stringify(style));`,
};

// No object is seen twice, so that remembering results gains nothing. The first half warms the JIT up.
const script = (subject: string, source: string): string => `${subject}
const [BATCHES, SIZE] = [40, 1000];
let elapsed = 0;
for (let batch = 0; batch < BATCHES; batch++) {
  const first = batch * SIZE + 1;
  const styles = Array.from({ length: SIZE }, (_, k) => first + k).map((i) => (${source}));
  const start = performance.now();
  const results = styles.map((style) => subject(style));
  if (batch >= BATCHES / 2) elapsed += performance.now() - start;
  if (!JSON.stringify(results[0]).includes('"zIndex":' + first)) throw new Error("The result lacks a declaration.");
}
console.log((elapsed * 1000) / ((BATCHES / 2) * SIZE));
`;

function loop(subject: string, { source }: Input): Contender {
  return (workspace) => {
    writeFiles(workspace.dir, { "loop.mjs": script(subject, source) });
    return async () => ({ perObject: Number(await runNode(["loop.mjs"], workspace)) });
  };
}

const suite: Suite = {
  name: "transform",
  dependencies: {},
  tools: { menthol: "`transform()`", json: "JSON round trip" },
  floor: "json",
  metrics: { perObject: { label: "Time for each object", unit: "microseconds" } },
  sizes: [],
  timeoutSeconds: 30,
  scenarios: () =>
    Object.entries(inputs).map(([id, input]) => ({
      id,
      title: input.title,
      runs: 5,
      contenders: { menthol: loop(subjects.menthol, input), json: loop(subjects.json, input) },
    })),
  targets: [
    {
      label: "Typical object: `transform()` to a JSON round trip",
      atMost: 2,
      ratio: toolRatio("typical", "menthol", "json", "perObject"),
    },
  ],
};

export default suite;
