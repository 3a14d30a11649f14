import { join } from "node:path";
import { runNode } from "../harness/process.ts";
import type { Contender } from "../harness/suite.ts";
import { madeAtomic } from "../projects/atomic.ts";
import { type Files, writeFiles } from "../projects/files.ts";
import { hex, range } from "../projects/tokens.ts";
import { tools } from "../vite-build/tools.ts";

const STYLES = 300;

/** Eight properties, of which any two styles have the same six and each its own colour. */
const style = (i: number, hovered: (value: string) => string): string => `s${i}: {
  display: "flex", alignItems: "center", paddingTop: ${i % 9}, fontSize: ${10 + (i % 7)}, zIndex: ${i},
  color: ${hovered(hex(i))}, ${["width: 1, top: 0", "height: 1, left: 0", "order: 1, right: 0"][i % 3]} },`;

const styles = (hovered: (value: string) => string): string =>
  range(STYLES)
    .map((i) => style(i, hovered))
    .join("\n");

/** Merges `pairs` different pairs, `rounds` times over. As many other merges warm the JIT up. */
const loop = (pairs: number, rounds: number): string => `
const all = Object.values(styles);
let length = 0;
function run(first) {
  for (let round = 0; round < ${rounds}; round++)
    for (let pair = first; pair < first + ${pairs}; pair++)
      length += merge(all[pair % ${STYLES}], all[Math.floor(pair / ${STYLES})]).length;
}
run(${pairs});
const start = performance.now();
run(0);
const elapsed = performance.now() - start;
if (length === 0 || !merge(all[3], all[0]).endsWith(merge(all[0]).split(" ").at(-1)) || merge(all[3], all[0]).split(" ").length > 10)
  throw new Error("The later style has not replaced the earlier one.");
console.log((elapsed * 1000) / ${pairs * rounds});
`;

const projects: Record<string, (script: string) => Files> = {
  menthol: (script) =>
    madeAtomic({
      "src/styles.css.ts": `import { cssVariant } from "@menthol/css";
export const styles = cssVariant({ ${styles((value) => `{ base: "black", _hover: "${value}" }`)} });`,
      "src/main.ts": `import { cx as merge } from "@menthol/css/runtime";
import { styles } from "./styles.css";${script}`,
    }),
  stylex: (script) => ({
    "src/styles.ts": `import * as stylex from "@stylexjs/stylex";
export const styles = stylex.create({ ${styles((value) => `{ default: "black", ":hover": "${value}" }`)} });`,
    "src/main.ts": `import * as stylex from "@stylexjs/stylex";
import { styles } from "./styles";
const merge = (a, b) => stylex.props(a, b).className;${script}`,
  }),
};

/** Times the tool's merging of two styles, in a production build that Node runs. */
export function merges(tool: string, pairs: number, rounds: number): Contender {
  return async (workspace) => {
    writeFiles(workspace.dir, {
      ...projects[tool]!(loop(pairs, rounds)),
      ...tools[tool]!.config,
      "index.html": `<script type="module" src="/src/main.ts"></script>`,
      "package.json": `{ "type": "module" }`,
      "run.js": `import { readdirSync } from "node:fs";
globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };
await import("./dist/assets/" + readdirSync("dist/assets").find((file) => file.endsWith(".js")));`,
    });
    await runNode([join(workspace.app, "node_modules/vite/bin/vite.js"), "build"], workspace);
    return async () => ({ perMerge: Number(await runNode(["run.js"], workspace)) });
  };
}
