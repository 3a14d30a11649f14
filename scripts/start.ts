// Builds the example app, and prints the CSS that each of its style files became.
import { join, relative } from "node:path";
import { styleText } from "node:util";
import { build, type Plugin } from "vite";

const root = join(import.meta.dirname, "../examples/vite");
const SUFFIX = ".menthol.css";

function paint(format: "bold" | "dim", text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(format, text) : text;
}

const sheets = new Map<string, string>();
const collect: Plugin = {
  name: "collect-stylesheets",
  enforce: "pre",
  transform(css, id) {
    if (id.endsWith(SUFFIX)) sheets.set(relative(root, id.slice(0, -SUFFIX.length)), css);
  },
};

// Outside the production mode, class names say which variable they came from.
await build({ root, mode: "development", plugins: [collect], logLevel: "warn" });

for (const [file, css] of [...sheets].sort()) console.log(`\n${paint("bold", `/* ${file} */`)}\n${css}`);
console.log(
  `\n${paint("bold", `Built examples/vite into examples/vite/dist, from ${sheets.size} style files.`)}`,
);
console.log(`To see the page and edit it live: ${paint("bold", "npm run example")}`);
